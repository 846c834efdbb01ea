// Projects that depend on the packed library, in the temporary folder that run.mjs makes outside the checkout.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

export const scratch = process.env.XL_PACKAGE_FOLDER ?? assert.fail('Run this with `npm run test:package -- <file>`.');
export const packageJson = readJson('package.json');
export const tarball = join(scratch, `xl-stack-${packageJson.version}.tgz`);
/** Every specifier that gives JavaScript and needs no framework installed. */
export const entries = Object.entries(packageJson.exports)
  .filter(([path, target]) => /\.js$/.test(target.default ?? target) && path !== './react')
  .map(([path]) => path.replace('.', 'xl-stack'));
export const elements = readJson('custom-elements.json').modules.flatMap(({ declarations }) => declarations);

// The outer npm's variables would point an inner one at the checkout, and its PATH would lend it our tools.
const inherited = Object.fromEntries(
  Object.entries(process.env)
    .filter(([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST_CONTEXT)/.test(name))
    .map(([name, value]) => [name, name === 'PATH' ? value.replace(/[^:]*node_modules\/\.bin:/g, '') : value]),
);
export const env = {
  ...inherited,
  NEXT_TELEMETRY_DISABLED: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
};

export function attempt(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (error) throw error;
  return { hasPassed: status === 0, output: stripVTControlCharacters(stdout + stderr) };
}

/** Runs a command that must succeed, and returns what it printed. */
export function run(cwd, command, ...args) {
  const { hasPassed, output } = attempt(cwd, command, ...args);
  assert.ok(hasPassed, `${command} ${args.join(' ')} failed in ${cwd}:\n${output}`);
  return output;
}

export const install = (cwd, ...packages) => run(cwd, 'npm', 'install', '--no-audit', '--include=dev', ...packages);

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** The code blocks under a heading of docs/frameworks.md, by the path that each gives in its first comment. */
export function filesInManual(heading) {
  const [, section] = readFileSync('docs/frameworks.md', 'utf8').split(`\n## ${heading}\n`);
  const blocks = [...section.split('\n## ')[0].matchAll(/```\w+\n([^]*?)```/g)].map(([, code]) => code);
  return Object.fromEntries(blocks.map((code) => [/^(?:\/\/|\/\*|<!--) (\S+)/m.exec(code)[1], code]));
}

/** Copies what a clone would have. */
export function copySources(from, to) {
  cpSync(from, to, { recursive: true, filter: (path) => !/^(node_modules|dist|\.git)$/.test(basename(path)) });
}

/** An empty project with `packages` installed. Test files that ask for the same name share it. */
export function project(name, ...packages) {
  const folder = join(scratch, name);
  if (existsSync(join(folder, 'node_modules/xl-stack'))) return folder;
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  install(folder, ...packages);
  return folder;
}

/** A project that has the library and nothing else. */
export const bareProject = () => project('bare', tarball);

/** A copy of an app from demo/frameworks/, with its locked dependencies and the packed library. */
export function app(name) {
  const folder = join(scratch, 'demo/frameworks', name);
  if (existsSync(join(folder, 'node_modules/xl-stack'))) return folder;
  for (const path of [`demo/frameworks/${name}`, 'demo/frameworks/shared', 'demo/public/art']) {
    copySources(path, join(scratch, path));
  }
  install(folder, `xl-stack@file:${tarball}`);
  return folder;
}

/** The tags that importing `specifier` registers. */
export function tagsOf(specifier) {
  const script = `
    const tags = [];
    globalThis.customElements = { get() {}, define: (tag) => tags.push(tag) };
    await import('${specifier}');
    console.log(JSON.stringify(tags.sort()));`;
  return JSON.parse(run(bareProject(), process.execPath, '--input-type=module', '-e', script));
}
