// Through xl.js, the code-page tables are fetched only for a file that needs them.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { strToU8, zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { eventually, inEachBrowser, serve } from '../support/e2e.mjs';

const SCRIPTS = ['xl.js', ...readdirSync('dist/cdn/chunks').map((name) => `chunks/${name}`)];
const TABLES = SCRIPTS.filter((path) => readFileSync(`dist/cdn/${path}`, 'utf8').includes('shift_jis'));
const themeOf = (script) =>
  zipSync({ 'theme.txt': script, 'été.png': PNG.sync.write(new PNG({ width: 2, height: 2 })) });
const IN_UTF8 = themeOf(strToU8('floor name:été'));
const IN_WINDOWS_1252 = themeOf(Buffer.from('floor name:été', 'latin1'));

inEachBrowser('the code-page tables', (browser) => {
  let server;
  let pageCount = 0;
  before(async () => (server = await serve()));
  after(() => server.close());

  /** From a new folder, which the browser has not cached. */
  async function open(scripts) {
    const folder = `/copy-${++pageCount}`;
    for (const path of scripts) server.pages.set(`${folder}/${path}`, { body: readFileSync(`dist/cdn/${path}`) });
    const body = '<!doctype html><script type="module" src="xl.js"></script><xl-scene></xl-scene>';
    server.pages.set(`${folder}/page.html`, { body });
    server.requests.length = 0;
    await browser.open(`${server.origin}${folder}/page.html`);
    await eventually(async () => assert.ok(await browser.evaluate(() => Boolean(customElements.get('xl-scene')))));
  }

  const load = (zip) =>
    browser.evaluate(
      (bytes) =>
        document
          .querySelector('xl-scene')
          .load(new Uint8Array(bytes))
          .catch(({ code, message }) => `${code}: ${message}`),
      [...zip],
    );
  const hasFetchedTables = () => server.requests.some((path) => TABLES.some((file) => path.endsWith(file)));

  it('are fetched for a script in Windows-1252, and not for one in UTF-8', async () => {
    await open(SCRIPTS);
    assert.deepEqual(await load(IN_UTF8), []);
    assert.equal(hasFetchedTables(), false);
    assert.deepEqual(await load(IN_WINDOWS_1252), []);
    assert.equal(hasFetchedTables(), true);
  });

  it('are named as the cause when they cannot be fetched', async () => {
    await open(SCRIPTS.filter((path) => !TABLES.includes(path)));
    assert.match(await load(IN_WINDOWS_1252), /^network: theme\.txt: .*Windows code page.*could not be loaded.*UTF-8/);
    assert.deepEqual(await load(IN_UTF8), []);
  });
});
