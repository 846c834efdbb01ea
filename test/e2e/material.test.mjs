// <xl-material> through the built script, whose shader is minified.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { after, it } from 'node:test';
import { inEachBrowser, serve } from '../support/e2e.mjs';
import { expectGrey, grey } from '../support/grey.mjs';

const SAMPLES = 'demo/public/materials';
const site = await serve();
site.pages.set('/grey.png', { body: grey });
site.pages.set('/strict.html', {
  body: `<!doctype html><xl-material base="/grey.png" max-layers="4"><br><p></p></xl-material>
    <script src="/dist/cdn/xl-all.js"></script><script src="/dist/cdn/xl-all.js"></script>`,
  headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" },
});

after(() => site.close());

it('xl-stack/material imports in Node', async () => {
  assert.equal(typeof (await import('../../dist/material.js')).XlMaterial, 'function');
});

inEachBrowser('<xl-material> in the built script', (browser) => {
  it('draws under a strict CSP with the script loaded twice, and loads every sample with no warning', async () => {
    await browser.open(`${site.origin}/strict.html`);
    await expectGrey(browser, 50, 50, 214);
    const zips = readdirSync(SAMPLES).filter((file) => file.endsWith('.zip'));
    assert.equal(zips.length, 6);
    for (const zip of zips) {
      const [warnings, colours] = await browser.evaluate(async (url) => {
        const material = document.querySelector('xl-material');
        material.style.width = '64px';
        const warnings = await material.load(await (await fetch(url)).blob());
        const { data } = material.shadowRoot.querySelector('canvas').getContext('2d').getImageData(0, 0, 64, 64);
        return [warnings, new Set(new Uint32Array(data.buffer)).size];
      }, `/${SAMPLES}/${zip}`);
      assert.deepEqual(warnings, [], zip);
      assert.ok(colours > 500, `${zip} shows ${colours} colours`);
    }
  });
});
