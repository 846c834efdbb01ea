import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { PNG } from 'pngjs';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';
import { frames, layoutShifts, problemsIn, watched } from './pages.mjs';
import { app, bareProject, entries, run, tagsOf } from './projects.mjs';
import { MARKUP, missingPictures, STYLE } from './samples.mjs';

const SHEET = '<link rel="stylesheet" href="/xl-stack.css">';
const page = (head, body) => ({ body: watched(`<!doctype html><html><head>${head}${STYLE}</head><body>${body}`) });

const server = await serve(join(bareProject(), 'node_modules/xl-stack/dist'));
after(() => server.close());
server.pages.set('/sheet.html', page(SHEET, `<main>${MARKUP}</main>`));
server.pages.set('/no-sheet.html', page('', `<main>${MARKUP}</main>`));
server.pages.set('/script.html', page(`${SHEET}<script src="/cdn/xl-all.js"></script>`, `<main>${MARKUP}</main>`));
// A sandbox is the one way to turn scripts off that every engine offers.
server.pages.set(
  '/off.html',
  page('', '<iframe sandbox="allow-same-origin" src="/script.html" width="980" height="680"></iframe>'),
);

const inVueApp = createRequire(join(app('vue'), 'package.json'));
const vueApp = inVueApp('vue').createSSRApp({ template: MARKUP });
vueApp.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
const rendered = await inVueApp('vue/server-renderer').renderToString(vueApp);
server.pages.set('/vue.js', { body: readFileSync(inVueApp.resolve('vue/dist/vue.global.js')) });
server.pages.set(
  '/vue.html',
  page(`${SHEET}<script src="/cdn/xl-all.js"></script><script src="/vue.js"></script>`, `<main>${rendered}</main>`),
);

for (const entry of entries) {
  it(`${entry} imports in Node, and says nothing`, () => {
    assert.equal(run(bareProject(), process.execPath, '--input-type=module', '-e', `import '${entry}'`), '');
  });
}

it('has a sample of every tag', () => {
  assert.deepEqual(
    tagsOf('xl-stack/all').filter((tag) => !MARKUP.includes(`<${tag}`)),
    [],
  );
});

inEachBrowser('A page from a server', (browser) => {
  /** Where the layout puts everything. Transforms, which are the library's purpose, do not count. */
  const layout = () =>
    browser.evaluate(() =>
      // A slide's picture is larger than its frame once it can move.
      [...document.querySelectorAll('main :not(xl-slide > img)')].map((element) => {
        const box = [0, 0, element.offsetWidth, element.offsetHeight];
        for (let each = element; each; each = each.offsetParent) {
          box[0] += each.offsetLeft + (each.offsetParent?.clientLeft ?? 0);
          box[1] += each.offsetTop + (each.offsetParent?.clientTop ?? 0);
        }
        return {
          name: `${element.closest('article').title}: ${element.localName}`,
          box: box[2] + box[3] ? box : [0, 0, 0, 0],
        };
      }),
    );

  /** Loads the script into a page that is already drawn, and lists what moves. */
  async function loadLate(path) {
    await browser.open(server.origin + path);
    await frames(browser, 2);
    const before = await layout();
    await browser.evaluate(() =>
      new Promise((onload) =>
        document.head.append(Object.assign(document.createElement('script'), { src: '/cdn/xl-all.js', onload })),
      ).then(() => {}),
    );
    await frames(browser, 10);
    assert.ok(await browser.evaluate(() => document.querySelector('xl-stack').hasUpdated));
    const now = await layout();
    return before
      .map(
        ({ name, box }, i) =>
          box.some((px, side) => Math.abs(px - now[i].box[side]) > 1) && `${name} from ${box} to ${now[i].box}`,
      )
      .filter(Boolean);
  }

  it('keeps its layout when the script comes late, thanks to the style sheet', async () => {
    assert.notDeepEqual(await loadLate('/no-sheet.html'), []);
    assert.deepEqual(await loadLate('/sheet.html'), []);
    assert.deepEqual(await problemsIn(browser), []);
    if (isChromium(browser.name)) assert.deepEqual(await layoutShifts(browser), []);
  });

  it('shows every picture with scripts off', async () => {
    await browser.open(`${server.origin}/off.html`);
    assert.equal(await browser.evaluate(() => window[0].document.querySelector('xl-stack').shadowRoot), null);
    await eventually(async () => {
      assert.deepEqual(missingPictures(PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'))), []);
    });
  });

  it('hydrates in Vue with no mismatch, though every element has long been running', async () => {
    await browser.open(`${server.origin}/vue.html`);
    await frames(browser, 10);
    const lost = await browser.evaluate((template) => {
      const nodes = [...document.querySelectorAll('main *')];
      const app = window.Vue.createSSRApp({ template });
      app.config.compilerOptions.isCustomElement = (tag) => tag.includes('-');
      app.mount('main');
      return nodes.filter((node) => !node.isConnected).length;
    }, MARKUP);
    assert.deepEqual(await problemsIn(browser), []);
    assert.equal(lost, 0);
  });
});
