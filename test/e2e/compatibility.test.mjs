// Safari 15 and Firefox 115 may lose the motion, but never the page.
import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { unguardedApis } from '../compatibility/apis.mjs';
import { OLD_BROWSER } from '../compatibility/old-browser.mjs';
import { syntaxTooNew } from '../compatibility/syntax.mjs';
import { MARKUP, missingPictures, STYLE } from '../package/samples.mjs';
import { eventually, inEachBrowser, serve, WATCHER } from '../support/e2e.mjs';

describe('syntax', () => {
  it('is old enough in every built script and module', () => {
    const paths = readdirSync('dist', { recursive: true }).filter((path) => path.endsWith('.js'));
    assert.ok(['index.js', join('cdn', 'xl-all.js'), join('cdn', 'xl.js')].every((path) => paths.includes(path)));
    const faultsOf = (path) => syntaxTooNew(readFileSync(`dist/${path}`, 'utf8')).map((fault) => `${path}: ${fault}`);
    assert.deepEqual(paths.flatMap(faultsOf), []);
  });

  for (const [code, fault] of [
    ['class A { static { a(); } }', /initialization_blocks/],
    ['/(?<=a)b/', /lookbehind/],
    ['new RegExp(`(?<!${a})b`)', /lookbehind/],
    ['/[a--b]/v', /newer than ES2022/],
    ['import a from "a" with { type: "json" }', /newer than ES2022/],
    ['class A { static a = 1; #b; #c() { this.#b ??= /(?<name>a)[(?<=]/; } }', /^$/],
  ]) {
    it(`is judged rightly in ${code}`, () => assert.match(syntaxTooNew(code).join(), fault));
  }
});

describe('newer APIs', () => {
  it('are guarded wherever the library uses them', () => {
    const unguarded = unguardedApis(['src/all.ts', 'src/hosts/loader/xl.ts']);
    assert.deepEqual(unguarded, []);
  });

  it('are noticed without a guard, and only then', (test) => {
    const folder = mkdtempSync(join(tmpdir(), 'xl-apis-'));
    test.after(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'sample.ts');
    writeFileSync(
      path,
      `[1].at(-1);
      Object.hasOwn({}, 'a');
      structuredClone(1);
      new CSSStyleSheet();
      document.body.shadowRoot!.adoptedStyleSheets.push();
      CSS.registerProperty({ name: '--a', inherits: false });
      document.createElement('div').attachInternals();
      globalThis.reportError?.(1);
      if ('OffscreenCanvas' in window) new OffscreenCanvas(1, 1);
      if (typeof requestIdleCallback === 'function') requestIdleCallback(() => {});
      try { AbortSignal.timeout(1); } catch {}
      ({ toSorted() {} }).toSorted();
      new ResizeObserver(() => 'a'.replaceAll('a', 'b'));`,
    );
    assert.deepEqual(
      unguardedApis([path]).map((line) => line.split(': ')[1]),
      [
        'javascript.builtins.Array.at',
        'javascript.builtins.Object.hasOwn',
        'api.structuredClone',
        'api.CSSStyleSheet.CSSStyleSheet',
        'api.ShadowRoot.adoptedStyleSheets',
        'api.CSS.registerProperty_static',
        'api.HTMLElement.attachInternals',
      ],
    );
  });
});

inEachBrowser('without anything newer than the oldest browsers', (browser) => {
  let server;
  before(async () => (server = await serve()));
  after(() => server.close());

  async function open(script, markup) {
    const head = `<!doctype html><meta charset="utf-8"><script>${WATCHER};${OLD_BROWSER}</script>${STYLE}`;
    server.pages.set('/old.html', { body: `${head}${script}<main>${markup}</main>` });
    await browser.open(`${server.origin}/old.html`);
    const isReady = () => [...document.querySelectorAll('main *')].every((each) => each.matches(':defined'));
    await eventually(async () => assert.ok(await browser.evaluate(isReady)));
    await browser.evaluate(async () => {
      for (const stack of document.querySelectorAll('xl-stack')) stack.setPose({ x: 0.01 });
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
    });
  }

  const pixels = async () => PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
  const problems = () => browser.evaluate(() => window.problems);
  const CLASSIC = '<script src="/dist/cdn/xl-all.js"></script>';

  for (const script of [CLASSIC, '<script type="module" src="/dist/cdn/xl.js"></script>']) {
    it(`shows the content of every element, with ${/xl[\w-]*\.js/.exec(script)}`, async () => {
      await open(script, MARKUP);
      const left = await browser.evaluate(() => [
        typeof document.adoptedStyleSheets,
        typeof CSS.registerProperty,
        typeof ElementInternals,
        typeof [].at,
      ]);
      assert.deepEqual(left, Array(4).fill('undefined'));
      assert.deepEqual(await problems(), []);
      await eventually(async () => assert.deepEqual(missingPictures(await pixels()), []));
    });
  }

  it('keeps layers stacked, at their offsets, and with no glare at rest', async () => {
    const box = (color, size) => `<div style="width: ${size}px; height: ${size}px; background: ${color}"></div>`;
    await open(
      CLASSIC,
      `<xl-stack inputs="none" style="width: 200px">
        <x-layer glare>${box('#00f', 200)}</x-layer>
        <p-layer x-offset="30">${box('#0f0', 100)}</p-layer>
        <x-layer x-offset="30" offset="30 0">${box('#f00', 20)}</x-layer>
      </xl-stack>`,
    );
    await browser.evaluate(() => document.querySelector('xl-stack').setPose(null));
    await eventually(async () => {
      const { data, width } = await pixels();
      const colorAt = (x, y) => data.toString('hex', 4 * (y * width + x), 4 * (y * width + x) + 3);
      const seen = [colorAt(30, 100), colorAt(100, 100), colorAt(130, 100), colorAt(100, 220)];
      assert.deepEqual(seen, ['0000ff', '00ff00', 'ff0000', 'ffffff']);
    });
    assert.deepEqual(await problems(), []);
  });
});
