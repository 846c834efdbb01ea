// `npm run bench` runs every file in workloads/; `npm run bench -- stack` runs one. XL_ROUNDS sets the rounds.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { openBench } from './bench.mjs';

const chosen = process.argv.slice(2);
const names = readdirSync(new URL('workloads', import.meta.url)).map((file) => file.replace('.mjs', ''));
const unknown = chosen.find((name) => !names.includes(name));
if (unknown) throw new Error(`There is no workload "${unknown}". Choose from: ${names.join(', ')}.`);

const bench = await openBench({ rounds: Number(process.env.XL_ROUNDS ?? 7) });
console.log(`${await bench.version()} on ${cpus().length} × ${cpus()[0].model}; ${bench.rounds} rounds`);
try {
  for (const name of chosen.length > 0 ? chosen : names) {
    await (await import(`./workloads/${name}.mjs`)).default(bench);
  }
} finally {
  await bench.close();
}
const { excesses } = bench;
console.log(
  excesses.length > 0 ? `\nOver their limits:\n${excesses.join('\n')}` : '\nEvery figure is within its limit.',
);
process.exitCode = Number(excesses.length > 0);
