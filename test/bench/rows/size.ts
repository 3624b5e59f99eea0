import { BUDGET_KB, weigh } from '../../../scripts/weigh.js';
import { whole, type Row } from '../row';

export const size: Row = {
  name: 'size',
  what: 'JavaScript for the first screen; everything precached',
  reach: `${BUDGET_KB.firstScreen} kB; ${BUDGET_KB.precache} kB, compressed`,
  async run() {
    const { firstScreen, precache } = weigh();
    const both = (method: 'gzip' | 'brotli') =>
      `${whole(firstScreen[method])} kB; ${whole(precache[method])} kB`;
    return {
      measured: `Brotli, as served: ${both('brotli')}. With gzip: ${both('gzip')}`,
      met: firstScreen.gzip <= BUDGET_KB.firstScreen && precache.brotli <= BUDGET_KB.precache,
      figures: {
        firstScreenKb: { gzip: firstScreen.gzip, brotli: firstScreen.brotli },
        precacheKb: { gzip: precache.gzip, brotli: precache.brotli },
      },
    };
  },
};
