import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { eventually, inEachBrowser, serve } from '../support/e2e.mjs';
import { expectTravel, pointAt, problemsIn, watched } from './pages.mjs';
import {
  copySources,
  entries,
  packageJson,
  project,
  readJson,
  run,
  scratch,
  tagsOf,
  tarball,
  writeFiles,
} from './projects.mjs';

const CORE_TAGS = ['accelerax-layer', 'p-layer', 'parallax-layer', 'parallax-stack', 'x-layer', 'xl-stack'];
const VITE = `vite@${readJson('package-lock.json').packages['node_modules/vite'].version}`;
const elementEntries = entries.filter((entry) => !entry.includes('/types/') && entry !== 'xl-stack/scroll');
const pageOf = (entry) => `${entry.replace('/', '-')}.html`;

/** A repository of the sources as they are now, committed or not. */
function gitUrl() {
  const folder = join(scratch, 'repository');
  copySources('.', folder);
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(
    folder,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--no-gpg-sign',
    '-m',
    'Test',
  );
  return `git+${pathToFileURL(folder)}`;
}

/** A Vite app with a page for each entry, which does nothing but import it. */
async function viteApp(name, source) {
  const folder = project(name, source, VITE);
  for (const entry of elementEntries) {
    writeFiles(folder, {
      [pageOf(entry)]: watched(`<!doctype html><html><head><link rel="icon" href="data:,"></head>
        <script type="module">import '${entry}';</script>
        <xl-stack style="width: 400px; height: 200px"><x-layer x-offset="80">Hello</x-layer></xl-stack>`),
    });
  }
  const build = { rolldownOptions: { input: elementEntries.map(pageOf) } };
  writeFiles(folder, { 'vite.config.js': `export default ${JSON.stringify({ build })};` });
  run(folder, 'node_modules/.bin/vite', 'build');
  const production = await serve(join(folder, 'dist'));
  after(() => production.close());

  const vite = await import(pathToFileURL(createRequire(join(folder, 'package.json')).resolve('vite')));
  const development = await vite.createServer({
    root: folder,
    logLevel: 'warn',
    server: { host: '127.0.0.1', port: 0 },
  });
  await development.listen();
  after(() => development.close());
  return {
    name,
    folder,
    origins: { production: production.origin, development: development.resolvedUrls.local[0].slice(0, -1) },
  };
}

const apps = [await viteApp('tarball', tarball), await viteApp('git', gitUrl())];
const allTags = tagsOf('xl-stack/all');

it('passes publint', () => void run('.', 'node_modules/.bin/publint', '--strict', tarball));

it('passes are-the-types-wrong', () => void run('.', 'node_modules/.bin/attw', '--profile=esm-only', tarball));

it('has types for every import under the old `node` resolution', () => {
  // The package is ES modules only, and editors read their files by path.
  const options = ['--ignore-rules', 'cjs-resolves-to-esm', '--entrypoints', ...entries, 'xl-stack/react'];
  run('.', 'node_modules/.bin/attw', tarball, ...options.map((option) => option.replace(/^xl-stack/, '.')));
});

it('installs the same files from git as from the tarball, and no framework', () => {
  const [fromTarball, fromGit] = apps.map(({ folder }) =>
    readdirSync(join(folder, 'node_modules/xl-stack'), { recursive: true }).sort(),
  );
  assert.deepEqual(fromGit, fromTarball);
  assert.ok(fromGit.includes('dist/cdn/xl-all.js'));
  const { packages } = readJson(apps[0].folder, 'package-lock.json');
  assert.deepEqual(
    Object.keys(packageJson.peerDependencies).filter((name) => packages[`node_modules/${name}`]),
    [],
  );
});

it('bundles no other element, and no zip reader, for `xl-stack`', () => {
  const dist = join(apps[0].folder, 'dist');
  const scriptsOf = (entry) =>
    readFileSync(join(dist, pageOf(entry)), 'utf8')
      .match(/assets\/[^"]+\.js/g)
      .map((path) => readFileSync(join(dist, path), 'utf8'))
      .join();
  // The last is one of fflate's messages.
  const signs = [...allTags.filter((tag) => !CORE_TAGS.includes(tag)), 'invalid block type'];
  const signsIn = (code) => signs.filter((sign) => code.includes(sign));
  assert.deepEqual(signsIn(scriptsOf('xl-stack/all')), signs);
  assert.deepEqual(signsIn(scriptsOf('xl-stack')), []);
});

inEachBrowser('A new Vite app', (browser) => {
  const registered = () => browser.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), allTags);

  for (const { name, origins } of apps) {
    for (const [mode, origin] of Object.entries(origins)) {
      it(`shows a moving stack in ${mode}, installed from ${name}`, async () => {
        await browser.open(`${origin}/${pageOf('xl-stack')}`);
        await eventually(async () => assert.deepEqual(await registered(), CORE_TAGS));
        for (const x of [0.5, -0.25]) {
          await pointAt(browser, 'xl-stack', x);
          await expectTravel(browser, 'x-layer', [80 * x]);
        }
        assert.deepEqual(await problemsIn(browser), []);
      });
    }
  }

  for (const entry of elementEntries) {
    it(`keeps the registrations of ${entry} in production`, async () => {
      const expected = tagsOf(entry);
      assert.ok(expected.includes(entry.replace(/^xl-stack(\/all)?$/, 'xl-stack/stack').replace('xl-stack/', 'xl-')));
      await browser.open(`${apps[0].origins.production}/${pageOf(entry)}`);
      assert.deepEqual(await registered(), expected);
      assert.deepEqual(await problemsIn(browser), []);
    });
  }
});
