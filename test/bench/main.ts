import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { tidyAll, tidyRow } from './rig/tidy';
import type { Result, Row } from './row';
import { fanOut } from './rows/fan-out';
import { million } from './rows/million';
import { receipt } from './rows/receipt';
import { returning } from './rows/returning';
import { size } from './rows/size';
import { slowLink } from './rows/slow-link';
import { start, startWithHistory } from './rows/start';
import { tap } from './rows/tap';
import { upload } from './rows/upload';

const ROWS = [start, startWithHistory, tap, size, receipt, upload, slowLink, fanOut, returning, million];
const NAMES = ROWS.map(({ name }) => name);

/** A row that hangs ends the run, so that no load is ever left going. */
const MOST_MINUTES = 15;

function share(text: string) {
  if (!(Number(text) >= 0.01 && Number(text) <= 1)) throw new InvalidArgumentError('Give 0.01 to 1.');
  return Number(text);
}

function addRow(name: string, chosen: string[] = []) {
  if (!NAMES.includes(name)) throw new InvalidArgumentError(`The rows are ${NAMES.join(', ')}.`);
  return [...chosen, name];
}

let isStopping = false;

async function stopNow(why: string) {
  isStopping = true;
  console.error(why);
  await tidyAll();
  process.exit(1);
}

async function measure({ run, ...row }: Row, scale: number) {
  console.error(`Measuring ${row.name}…`);
  const watchdog = setTimeout(
    stopNow,
    MOST_MINUTES * 60_000,
    `${row.name} took over ${MOST_MINUTES} minutes.`,
  );
  const [load, began] = [loadavg()[0], performance.now()];
  const result: Partial<Result> & { error?: string } = await run(scale).catch((error) => {
    console.error(error);
    process.exitCode = 1;
    return { error: error.message.split('\n')[0] };
  });
  // The process is about to end, and must start nothing more.
  if (isStopping) await new Promise(() => undefined);
  if (result.measured) console.error(`  ${[result.measured, result.baseline].filter(Boolean).join(' | ')}`);
  await tidyRow();
  clearTimeout(watchdog);
  return { ...row, ...result, load, seconds: Math.round((performance.now() - began) / 1000) };
}

function table(results: Awaited<ReturnType<typeof measure>>[]) {
  const lines = results.map(({ what, reach, measured, baseline = '', met, error }) => {
    const verdict = met === undefined ? 'not judged' : met ? 'yes' : '**no**';
    return [what, reach, error ? `Failed: ${error}` : measured, baseline, verdict];
  });
  const head = ['What', 'Reach', 'Measured', 'Baseline', 'Met'];
  return [head, head.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const command = new Command('npm run bench --')
  .argument('[rows...]', `only these: ${NAMES.join(', ')}`, addRow)
  .option('--json', 'print JSON')
  .option('--scale <share>', 'this share of the phones, records and rounds, for a quick look', share, 1)
  .parse();
const { json, scale } = command.opts();
const chosen = command.args.length > 0 ? ROWS.filter(({ name }) => command.args.includes(name)) : ROWS;

for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stopNow('Stopped.'));
const rows = [];
for (const row of chosen) rows.push(await measure(row, scale));
await tidyAll();
// The reach is set for the full scale.
if (scale < 1) for (const row of rows) delete row.met;

const machine = {
  processor: cpus()[0]?.model.trim(),
  cores: availableParallelism(),
  gigabytes: Math.round(totalmem() / 2 ** 30),
  node: process.version,
};
const loads = rows.map(({ load }) => load);
const footer =
  `${machine.cores} cores of ${machine.processor}, ${machine.gigabytes} GB, Node ${machine.node}. ` +
  `Load average at the start of each row: ${Math.min(...loads).toFixed(1)} to ${Math.max(...loads).toFixed(1)}. ` +
  `${rows.reduce((sum, { seconds }) => sum + seconds, 0)} s in all${scale < 1 ? `, at ${scale} of the scale` : ''}.`;
console.log(json ? JSON.stringify({ machine, scale, rows }, null, 2) : `${table(rows)}\n\n${footer}`);
