// Prints what a phone downloads, and fails if that is over budget. Run it after a build.
import { BUDGET_KB, weigh } from './weigh.js';

function check(title, weight, method, budget) {
  const { gzip, brotli, files } = weight;
  console.log(
    `${title}: ${gzip.toFixed(1)} kB with gzip and ${brotli.toFixed(1)} kB with brotli, in ${files.length} files ` +
      `(at most ${budget} kB with ${method})`,
  );
  const isOver = weight[method] > budget;
  if (isOver) process.exitCode = 1;
  for (const file of isOver || process.argv.includes('--files') ? files.slice(0, 25) : []) {
    console.log(`${file[method].toFixed(1).padStart(8)}  ${file.name}`);
  }
}

const { firstScreen, precache } = weigh();
check('JavaScript for the first screen', firstScreen, 'gzip', BUDGET_KB.firstScreen);
// As `chaski serve` sends it to every browser that can install the app.
check('Everything precached', precache, 'brotli', BUDGET_KB.precache);
