// Runs jobs side by side, each with a display of its own, and ends with a summary.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { findProgram } from './find-browsers.mjs';

/** How many jobs run at once. XL_LANES overrides this. */
export const laneCount = (perCore = 1) => Number(process.env.XL_LANES) || Math.min(perCore * availableParallelism(), 4);

const OUTCOMES = ['passed', 'failed', 'skipped'];
const MOST_LINES_A_FAILURE = 40;

/** WebKitGTK has no headless mode, and headless Firefox needs a display for WebGL. */
async function openDisplay() {
  const path = findProgram('Xvfb');
  if (!path) return { env: {}, close() {} };
  // With -displayfd the server picks a free number itself, so two that start together cannot clash.
  const options = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp', '-noreset'];
  const server = spawn(path, options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const close = () => {
    process.off('exit', close);
    server.kill();
  };
  process.on('exit', close);
  for await (const number of server.stdout.iterator({ destroyOnReturn: false })) {
    return { env: { DISPLAY: `:${String(number).trim()}` }, close };
  }
  throw new Error('Xvfb did not start.');
}

/** Adds up the totals that reporter.mjs and Node's test runner print. */
function countTests(output) {
  const text = stripVTControlCharacters(output);
  const sum = (pattern) => [...text.matchAll(pattern)].reduce((total, [, count]) => total + Number(count), 0);
  return {
    passed: sum(/^\w+: (\d+) passed,/gm) + sum(/^ℹ pass (\d+)/gm),
    failed: sum(/^\w+: \d+ passed, (\d+) failed/gm) + sum(/^ℹ (?:fail|cancelled) (\d+)/gm),
    skipped: sum(/^\w+: \d+ passed, \d+ failed, (\d+) skipped/gm) + sum(/^ℹ skipped (\d+)/gm),
  };
}

/** Where Node's test runner or Web Test Runner starts to describe what failed, or else the end of the output. */
function describeFailure(output) {
  const lines = stripVTControlCharacters(output).trimEnd().split('\n');
  const start = lines.findIndex((line) => /^✖ failing tests:|^ *❌ /.test(line));
  return lines
    .slice(start < 0 ? -MOST_LINES_A_FAILURE : start)
    .slice(0, MOST_LINES_A_FAILURE)
    .join('\n');
}

/** A job that runs beside others holds its output back, and prints it in one piece. */
async function runJob({ name, command: [program, ...args], env }, isAlone) {
  const startMs = Date.now();
  const display = await openDisplay();
  console.log(`Started: ${name}`);
  const child = spawn(program, args, {
    stdio: ['ignore', 'pipe', 'pipe'],
    env: { ...process.env, ...display.env, ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text;
      if (isAlone) process.stdout.write(text);
    });
  }
  const abandon = () => {
    child.kill();
    if (!isAlone) console.log(`\n======== ${name} (unfinished) ========\n${output}`);
  };
  process.on('exit', abandon);
  // Not `close`: a browser that outlives a crashed job would hold the pipes open for ever.
  const drained = once(child, 'close');
  const [status] = await once(child, 'exit');
  await Promise.race([drained, once(AbortSignal.timeout(2000), 'abort')]);
  child.stdout.destroy();
  child.stderr.destroy();
  display.close();
  process.off('exit', abandon);
  if (!isAlone) console.log(`\n======== ${name} ========\n${output}`);
  const seconds = (Date.now() - startMs) / 1000;
  return { name, hasPassed: status === 0, seconds, output, ...countTests(output) };
}

function printSummary(results) {
  const countsOf = (result) =>
    OUTCOMES.filter((outcome) => result[outcome] > 0)
      .map((outcome) => `${result[outcome]} ${outcome}`)
      .join(', ');
  const width = Math.max(...results.map(({ name }) => name.length));
  console.log('\nSummary');
  for (const result of results) {
    const verdict = result.hasPassed ? 'ok    ' : 'FAILED';
    const time = `${result.seconds.toFixed(0)} s`.padStart(7);
    console.log(`  ${verdict} ${result.name.padEnd(width)} ${time}  ${countsOf(result)}`.trimEnd());
  }
  const totals = OUTCOMES.map((outcome) => `${results.reduce((sum, each) => sum + each[outcome], 0)} ${outcome}`);
  const failures = results.filter(({ hasPassed }) => !hasPassed).map(({ name }) => name);
  console.log(`${totals.join(', ')}.${failures.length > 0 ? ` Look at: ${failures.join(', ')}.` : ''}`);
}

/** Runs `{ name, command, env }` jobs in the order given, and sets the exit code. Put the longest first. */
export async function runJobs(jobs, lanes = laneCount()) {
  // A signal would otherwise end this process without its `exit` listeners, and leave jobs and displays running.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));
  const isAlone = lanes === 1 || jobs.length === 1;
  const waiting = jobs.entries();
  const results = [];
  async function runLane() {
    for (const [index, job] of waiting) results[index] = await runJob(job, isAlone);
  }
  await Promise.all(Array.from({ length: lanes }, runLane));
  const failures = results.filter(({ hasPassed }) => !hasPassed);
  // The cause may be thousands of lines up, and a CI service may keep only the end of the log.
  if (jobs.length > 1) {
    for (const { name, output } of failures)
      console.log(`\n======== Why ${name} failed ========\n${describeFailure(output)}`);
  }
  printSummary(results);
  if (failures.length > 0) process.exitCode = 1;
}
