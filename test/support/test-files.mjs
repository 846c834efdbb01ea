// Which test files each command runs.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';

/** These have commands of their own, since they need the network or a server. */
const SEPARATE_SUITES = ['package', 'wordpress', 'model'];
const SITE_SUITES = ['demo', 'playground'];

const withSlashes = (path) => relative('.', path).replaceAll(sep, '/');
const suiteOf = (file) => file.split('/')[1];

export const runsInPage = (file) => file.endsWith('.ts');

export function testFilesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : testFilesIn(path);
    return /\.test\.(ts|mjs)$/.test(path) ? [path] : [];
  });
}

export const ALL_TESTS = testFilesIn('test').filter((file) => !SEPARATE_SUITES.includes(suiteOf(file)));

export const LIBRARY_TESTS = ALL_TESTS.filter((file) => !SITE_SUITES.includes(suiteOf(file)));

/** A group is every test file that has the group's name as a folder, or as its own name. */
function group(name) {
  return ALL_TESTS.filter((file) => file.split(/[/.]/).slice(1, -2).includes(name));
}

/** The test files for what was typed after the command: files, folders and groups. Ends the process on a mistake. */
export function chosenTests(choices) {
  const files = choices.flatMap((choice) => {
    const isPath = /[\\/]/.test(choice) && existsSync(choice);
    const path = withSlashes(choice);
    const found = !isPath ? group(choice) : statSync(path).isDirectory() ? testFilesIn(path) : [path];
    if (found.length > 0) return found;
    const groups = readdirSync('test/elements').filter((name) => !name.includes('.'));
    console.error(`No test matches "${choice}". Give a file, a folder or a group, such as ${groups.join(', ')}.`);
    process.exit(1);
  });
  return [...new Set(files)];
}
