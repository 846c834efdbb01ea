// The playground's snippets, pasted unchanged into real apps.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { runnerImport } from 'vite';
import { plainPng } from '../playground/user.mjs';
import { eventually, inEachBrowser, serve } from '../support/e2e.mjs';
import { expectTravel, pointAt, problemsIn, watched } from './pages.mjs';
import { app, run, writeFiles } from './projects.mjs';

const { snippet } = (await runnerImport('./demo/playground/export/snippets.ts', { logLevel: 'warn' })).module;

/** Each is both a file's name and its description. */
const TEXTS = [
  'plain',
  '{{ 1 + 1 }} {a} {#if b} }} {',
  '@if (a) { b } @let c = 1; @',
  `"double" 'single' \`tick\` \${1} \\n \\`,
  '<b>bold<script> &amp; &#123; & <!-- -->',
  '100% #1 ?a=b $& é 夜 🌙',
  "it's (1) ~!*",
];
const design = {
  heightPx: 300,
  attributes: { 'drag-duration': '0', resets: 'false', 'shares-sensors': '', 'tilt-range': '20deg' },
  layers: TEXTS.map((text, index) => ({
    tag: index % 2 ? 'p-layer' : 'x-layer',
    picture: { source: 'file', name: `${text}.png` },
    alt: index === 0 ? `${text} </script></template>` : text,
    widthPx: 40,
    attributes: { 'x-offset': `${10 * index}`, enable3d: 'false', lift: '1', ...(index === 0 && { cover: '' }) },
  })),
};

const page = (body) => `<!doctype html><html lang="en"><head><meta charset="utf-8"></head><body>${body}</body></html>`;
const VITE_PAGE = page('<div id="app"></div><script type="module" src="./main.js"></script>');
const VITE_BUILD = ['vite', 'build', 'snippet', '--config', 'vite.config.js', '--outDir', 'dist/browser'];
const PROJECTS = {
  Vue: {
    command: VITE_BUILD,
    files: {
      'Parallax.vue': snippet(design, 'Vue'),
      'main.js': `import { createApp } from 'vue'; import App from './Parallax.vue'; createApp(App).mount('#app');`,
      'index.html': VITE_PAGE,
    },
  },
  Svelte: {
    command: VITE_BUILD,
    files: {
      'Parallax.svelte': snippet(design, 'Svelte'),
      'main.js': `import { mount } from 'svelte'; import App from './Parallax.svelte'; mount(App, { target: app });`,
      'index.html': VITE_PAGE,
    },
  },
  Angular: {
    command: [
      ...['ng', 'build', '--browser=snippet/main.ts', '--index=snippet/index.html'],
      ...['--ts-config=snippet/tsconfig.json', '--output-path=snippet/dist'],
    ],
    files: {
      'parallax.ts': snippet(design, 'Angular'),
      'main.ts': `import { bootstrapApplication } from '@angular/platform-browser';
        import { Parallax } from './parallax';
        bootstrapApplication(Parallax);`,
      'tsconfig.json': '{ "extends": "../tsconfig.json", "include": ["*.ts"] }',
      'index.html': page('<app-parallax></app-parallax>'),
    },
  },
};

const origins = {};
for (const [format, { command, files }] of Object.entries(PROJECTS)) {
  const folder = app(format.toLowerCase());
  const images = TEXTS.map((text) => [`public/images/${text}.png`, plainPng(8, 8, [255, 0, 0])]);
  writeFiles(join(folder, 'snippet'), { ...files, ...Object.fromEntries(images) });
  assert.doesNotMatch(run(folder, 'npx', ...command), /warn/i);

  const built = join(folder, 'snippet/dist/browser');
  const server = await serve(built);
  after(() => server.close());
  server.pages.set('/index.html', { body: watched(readFileSync(join(built, 'index.html'), 'utf8')) });
  // The test server does not decode paths.
  for (const [path, body] of images)
    server.pages.set(`/images/${encodeURIComponent(path.split('/').at(-1))}`, { body });
  origins[format] = server.origin;
}

inEachBrowser('A snippet from the playground', (browser) => {
  for (const [format, origin] of Object.entries(origins)) {
    it(`moves in ${format}, and keeps text as text`, async () => {
      await browser.open(`${origin}/`);
      const images = () =>
        browser.evaluate(() => [...document.images].map(({ alt, naturalWidth }) => [alt, naturalWidth]));
      const expected = design.layers.map(({ alt }) => [alt, 8]);
      await eventually(async () => assert.deepEqual(await images(), expected));

      // WebKit keeps the mouse where the last test left it, and sends nothing for a move to the same place.
      await pointAt(browser, 'xl-stack', -0.5);
      await pointAt(browser, 'xl-stack', 0.5);
      await expectTravel(browser, 'xl-stack > *', [0, 5, 10, 15, 20, 25, 30]);
      const flags = await browser.evaluate(() => {
        const { resets, sharesSensors, firstElementChild: layer, offsetHeight } = document.querySelector('xl-stack');
        return [resets, sharesSensors, layer.cover, layer.enable3d, offsetHeight];
      });
      assert.deepEqual(flags, [false, true, true, false, 300]);
      assert.deepEqual(await problemsIn(browser), []);
    });
  }
});
