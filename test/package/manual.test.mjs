// Nuxt and Astro, with no file but those that docs/frameworks.md prints.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, it } from 'node:test';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';
import { boxOf, expectScrollEffects, expectTravel, layoutShifts, pointAt, problemsIn, watched } from './pages.mjs';
import {
  attempt,
  copySources,
  env,
  filesInManual,
  install,
  run,
  scratch,
  tagsOf,
  tarball,
  writeFiles,
} from './projects.mjs';

/** Asks Nuxt's own server for the page. */
async function renderNuxt(folder) {
  const socketPath = join(scratch, 'nuxt.sock');
  const options = { cwd: folder, env: { ...env, NITRO_UNIX_SOCKET: socketPath }, stdio: 'ignore' };
  const server = spawn(process.execPath, ['.output/server/index.mjs'], options);
  try {
    const [response] = await eventually(() => once(get({ socketPath, path: '/', agent: false }), 'response'), 60000);
    return await text(response);
  } finally {
    server.kill();
  }
}

const FRAMEWORKS = {
  Nuxt: {
    build: ['npx', 'nuxt', 'build'],
    check: ['npx', 'nuxt', 'typecheck'],
    publicFolder: '.output/public',
    render: renderNuxt,
    casesFile: 'app/components/Cases.vue',
    wrap: (lines) => `<script setup lang="ts">defineProps<object>()</script><template>\n${lines}\n</template>`,
    wrong: ['<x-layer :x-offset="true" />', '<xl-stack @xl-move="$event.index" />'],
  },
  Astro: {
    build: ['npx', 'astro', 'build'],
    check: ['npx', 'astro', 'check'],
    publicFolder: 'dist',
    render: (folder) => readFileSync(join(folder, 'dist/index.html'), 'utf8'),
    casesFile: 'src/components/Cases.astro',
    wrap: (lines) => `<Fragment>\n${lines}\n</Fragment>`,
    wrong: ['<x-layer x-offset={true} />', '<x-layer drive={{ rotateY: { x: 1 } }} />', '<x-layer xOffset={5} />'],
  },
};

const RIGHT = [
  ...tagsOf('xl-stack/all').map((tag) => `<${tag} id="a" class="b" />`),
  '<x-layer x-offset="2rem" lift="1.06" x-rotation="10deg" drive="scale: x * 1" cover glare shadow="8" />',
  '<xl-stack shares-pointer="false" duration="0.5s" preset="deep" />',
];
const WRONG = ['<xl-stack preset="steep" />', '<p-layer lift="high" />', '<accelerax-layer x-rotation="10px" />'];

/** The folder of test/package/ by that name holds what the framework's own starter gives, with versions locked. */
async function start(name, { build, publicFolder, render }) {
  const folder = join(scratch, name.toLowerCase());
  copySources(`test/package/${name.toLowerCase()}`, folder);
  install(folder, tarball);
  writeFiles(folder, { ...filesInManual(name), 'public/planet.svg': readFileSync('demo/public/art/planet.svg') });
  run(folder, ...build);

  const html = await render(folder);
  const server = await serve(join(folder, publicFolder));
  after(() => server.close());
  server.pages.set('/index.html', { body: watched(html) });
  server.pages.set('/unscripted.html', { body: html.replace(/<script[^]*?<\/script>/g, '') });
  return { folder, html, server };
}

const sites = {};
for (const [name, framework] of Object.entries(FRAMEWORKS)) sites[name] = await start(name, framework);

for (const [name, { check, casesFile, wrap, wrong }] of Object.entries(FRAMEWORKS)) {
  it(`${name} sends the tags and their content from the server`, () => {
    assert.match(sites[name].html, /<xl-stack[^>]*>\s*<x-layer x-offset="40"[^>]*>\s*<img [^>]*alt="Planet"/);
  });

  it(`${name} refuses each wrong attribute, and nothing else`, () => {
    const lines = [...WRONG, ...wrong, ...RIGHT];
    writeFiles(sites[name].folder, { [casesFile]: wrap(lines.join('\n')) });
    const { hasPassed, output } = attempt(sites[name].folder, ...check);
    const refused = [...output.matchAll(/^(\S+?)[(:](\d+)[,:]\d+\)?:? (?:- )?error/gm)].map(([, file, number]) =>
      file.endsWith(casesFile) ? lines[number - 2] : `${file}:${number}`,
    );
    assert.deepEqual(new Set(refused), new Set([...WRONG, ...wrong]), output);
    assert.ok(!hasPassed);
  });
}

inEachBrowser('As the manual says', (browser) => {
  const layout = async () => [await boxOf(browser, 'xl-stack'), await boxOf(browser, 'output')];
  const isAlive = () => browser.evaluate(() => document.querySelector('xl-stack').hasUpdated);

  for (const [name, { server }] of Object.entries(sites)) {
    it(`${name} comes to life with no warning and no layout shift`, async () => {
      await browser.open(`${server.origin}/unscripted.html`);
      assert.ok(!(await isAlive()));
      const fromServer = await layout();

      await browser.open(`${server.origin}/`);
      await eventually(async () => assert.ok(await isAlive()));
      assert.deepEqual(await layout(), fromServer);
      if (isChromium(browser.name)) assert.deepEqual(await layoutShifts(browser), []);

      await eventually(async () => {
        // Again and again, since the app's listener comes only with hydration.
        for (const x of [0.4, 0.5]) await pointAt(browser, 'xl-stack', x);
        assert.equal(await browser.evaluate(() => document.querySelector('output').value), '0.5');
      });
      await expectTravel(browser, 'x-layer', [20]);
      assert.deepEqual(await problemsIn(browser), []);
    });
  }

  it('Nuxt runs the scroll attributes with no warning', async () => {
    await browser.open(`${sites.Nuxt.server.origin}/`);
    await expectScrollEffects(browser);
    assert.deepEqual(await problemsIn(browser), []);
  });

  it('Nuxt would report a mismatch', async (test) => {
    const { html, server } = sites.Nuxt;
    const withoutStack = html.replace(/<xl-stack[^]*<\/xl-stack>/, '<!---->');
    server.pages.set('/index.html', { body: watched(withoutStack) });
    test.after(() => server.pages.set('/index.html', { body: watched(html) }));
    await browser.open(`${server.origin}/`);
    await eventually(async () => assert.match((await problemsIn(browser)).join(), /hydration/i));
  });
});
