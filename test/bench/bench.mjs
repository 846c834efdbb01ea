import { serve } from '../support/e2e.mjs';
import { findBrowsers } from '../support/find-browsers.mjs';
import { launch } from '../support/puppeteer-driver.mjs';
import { alongPointerPath, openTab } from './tab.mjs';

const WARM_UP_STEPS = 40;
const MEASURED_STEPS = 120;

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Per step of input, not per frame: counting frames takes a frame callback, which hides what the compositor saves. */
async function measure(tab, name, { drive = alongPointerPath }) {
  let step = 0;
  const advance = async (steps) => {
    for (const end = step + steps; step < end; step++) await drive(tab, step);
  };
  await advance(WARM_UP_STEPS);
  const before = await tab.metrics();
  await advance(MEASURED_STEPS);
  const after = await tab.metrics();

  const picture = () =>
    tab.page.screenshot({ encoding: 'base64', captureBeyondViewport: false, optimizeForSpeed: true });
  const first = await picture();
  await advance(15);
  if (first === (await picture())) throw new Error(`${name} did not visibly move.`);

  const perStep = (metric) => (after[metric] - before[metric]) / MEASURED_STEPS;
  return {
    cpuMs: 1000 * perStep('TaskDuration'),
    scriptMs: 1000 * perStep('ScriptDuration'),
    styleMs: 1000 * perStep('RecalcStyleDuration'),
    layouts: perStep('LayoutCount'),
  };
}

/** What a file in workloads/ is given. */
export async function openBench({ rounds }) {
  const found = findBrowsers().find(({ name }) => name === 'chromium') ?? { name: 'shell' };
  const [browser, server] = await Promise.all([launch(found), serve()]);
  const bench = {
    rounds,
    excesses: [],
    version: () => browser.version(),
    /** A tab for a measurement of your own; see tab.mjs. Close it afterwards. */
    open: (contender) => openTab(browser, server, contender),

    /**
     * Measures contenders, by name, in turn in every round, and prints the medians per step.
     * A contender is `{ html, prepare?, setUp?, drive? }`. `drive(tab, step)` makes about one frame's worth of input,
     * and by default moves the mouse. Resolves to `{ cpuMs, scriptMs, styleMs, layouts }` by name.
     */
    async compare(title, contenders) {
      const entries = Object.entries(contenders).map(([name, contender]) => ({ name, contender, runs: [] }));
      for (let round = 0; round < rounds; round++) {
        for (const { name, contender, runs } of round % 2 ? entries.toReversed() : entries) {
          const tab = await bench.open(contender);
          runs.push(await measure(tab, name, contender));
          await tab.close();
        }
      }
      console.log(`\n${title}`);
      const results = {};
      for (const { name, runs } of entries) {
        const all = (key) => runs.map((run) => run[key]);
        results[name] = Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(all(key))]));
        const [cpu, script, style, layouts] = Object.values(results[name]).map((value) => value.toFixed(3));
        const spread = [Math.min, Math.max].map((end) => end(...all('cpuMs')).toFixed(3)).join('–');
        console.log(`  ${name.padEnd(34)} ${cpu} ms (${spread})  script ${script}  style ${style}  layouts ${layouts}`);
      }
      return results;
    },

    /** Prints a figure that has no limit. */
    report: (label, value) => console.log(`  ${label}: ${value}`),

    /** Prints a figure beside its limit, which guards against regression. Passing the limit fails the run. */
    limit(label, value, most) {
      const line = `  ${label}: ${Number(value.toFixed(2))} (limit ${most})`;
      if (!(value <= most)) bench.excesses.push(line);
      console.log(`${line} ${value <= most ? 'ok' : 'OVER'}`);
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
  return bench;
}
