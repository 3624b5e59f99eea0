import { readFileSync } from 'node:fs';
import { scenarioFile } from '../../../src/core/drills/scenario';
import { packs } from '../../packs';

export const shipped = packs.flatMap((pack) => {
  const file = scenarioFile.parse(
    JSON.parse(readFileSync(`public/protocols/${pack.id}/scenarios.json`, 'utf8')),
  );
  return Object.entries(file.scenarios).map(([id, scenario]) => ({ id, pack, scenario }));
});

/** Yellow at minute 0, unclear at 4, orange at 7, red at 16, a dead siren at 20, no answer at 24, cancelled at 32. */
export const cotopaxi = shipped.find(({ id }) => id === 'cotopaxi').scenario;
