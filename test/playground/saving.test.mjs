// Work is never lost: the browser's storage, project files, and undo.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { VERSION_1_DESIGN } from './frozen-design.mjs';
import { VERSION_1_LINK } from './frozen-link.mjs';
import { ARTWORK, BLUE, GREEN, looksOf, RED, SECRET } from './looks.mjs';
import { becomes, comesToMatch, file, plainPng, userOf } from './user.mjs';
import { inEachBrowser } from '../support/e2e.mjs';
import { useSite } from '../support/site.mjs';

const site = useSite();
const sky = (colour) => file('sky.png', plainPng(400, 200, colour));
const FROZEN_FILES = { 'pictures/1.png': plainPng(400, 200, BLUE), 'pictures/2.png': plainPng(9, 9, RED) };
const FROZEN_LOOK = [
  [50, 60, BLUE],
  [250, 70, [128, 0, 128]],
];
const projectOf = (json, files = FROZEN_FILES) => zipSync({ 'project.json': strToU8(json), ...files });

inEachBrowser('the playground', (browser) => {
  const user = userOf(browser);
  const { open, looksLike, rest, jpegOf } = looksOf(browser, user, site);
  const isSaved = () => becomes(user.saveStatus, 'Saved in this browser');
  const shows = (colour) => looksLike([[100, 60, colour]], 8);
  const listed = () =>
    browser.evaluate(() => [...document.querySelectorAll('.designs .name-box')].map(({ value }) => value));
  const warnsOnLeaving = () => browser.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

  async function startWith(path) {
    await open();
    await user.drop(path);
    await isSaved();
  }

  it('keeps a design through a reload, a sample, a link and a later visit, and lists it', async () => {
    await startWith(sky(RED));
    await user.enter('#set-depth', '60');
    await user.drop(sky(GREEN));
    await becomes(user.notice, 'Updated “sky.png”, and kept your tuning.');
    await isSaved();
    const code = await user.code();
    assert.match(code, /x-offset="-2.4%"/);
    await user.reload();
    await shows(GREEN);
    await user.click('Desert');
    await user.revisit(site.url(`playground.html#${VERSION_1_LINK}`));
    await user.revisit(site.url('playground.html'));
    assert.equal(await user.code(), code);

    await user.click('Designs');
    await user.enter('.designs .name-box', 'dawn');
    await user.click('Delete dawn');
    await becomes(listed, []);
    await user.click('Restore');
    await user.click('Open dawn');
    await shows(GREEN);
  });

  it('undoes a whole drag, and redoes it, by key', async () => {
    await startWith(sky(RED));
    const before = await user.code();
    const [x, y] = await user.find('#set-depth-slider');
    await browser.mouseMove(x, y);
    await browser.mouseDown();
    for (const px of [30, 60]) await browser.mouseMove(x + px, y);
    await browser.mouseUp();
    await comesToMatch(user.code, /x-offset="-(2\.[7-9]|3)/);
    const after = await user.code();
    await user.shortcut('Control', 'z');
    await becomes(user.code, before);
    await user.shortcut('Control', 'y');
    await becomes(user.code, after);
  });

  it('keeps both versions when two tabs edit one design', async () => {
    await startWith(sky(RED));
    // A frame has a connection and a store of its own, as a tab has, and every driver can reach it.
    await browser.evaluate(() =>
      document.body.append(Object.assign(document.createElement('iframe'), { id: 'tab', src: 'playground.html?tab' })),
    );
    const inOtherTab = () =>
      browser.evaluate(() => window.tab.contentDocument.querySelector('.save-status')?.textContent);
    await becomes(inOtherTab, 'Saved in this browser');
    await browser.evaluate(() => window.tab.contentDocument.querySelector('[aria-label="Remove sky.png"]').click());
    await becomes(inOtherTab, 'Saved in this browser');
    await user.enter('#set-depth', '60');
    await comesToMatch(user.notice, /changed in another tab.*“sky copy”/);
    await isSaved();
    await user.reload();
    await shows(RED);
    await user.click('Designs');
    await becomes(listed, ['sky copy', 'sky']);
    assert.match((await user.texts('.designs .save-status'))[1], /^0 layers/);
  });

  it('says once that the store is full, keeps working, and warns before the page is left', async () => {
    await startWith(sky(RED));
    assert.equal(await warnsOnLeaving(), false);
    await browser.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
    });
    await user.drop(sky(GREEN));
    await comesToMatch(user.notice, /storage is full/);
    await user.click('Dismiss');
    await user.enter('#set-depth', '60');
    await comesToMatch(user.code, /x-offset="-2.4%"/);
    await shows(GREEN);
    assert.deepEqual([await user.notice(), await user.saveStatus(), await warnsOnLeaving()], ['', 'Not saved', true]);
    await user.download('Save project', 'sky.xlstack');
    assert.equal(await warnsOnLeaving(), false);
    await user.reload();
    await shows(RED);
  });

  it('keeps designs in the tab where storage is refused', async () => {
    const refusal = `<script>IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError'); };</script>`;
    const body = readFileSync('demo/dist/playground.html', 'utf8').replace('<head>', `<head>${refusal}`);
    site.server.pages.set('/dist/refused.html', { body });
    await user.open(site.url('refused.html'));
    await user.drop(sky(RED));
    await comesToMatch(user.notice, /refuses to store designs/);
    await user.click('Desert');
    await user.click('Designs');
    await user.click('Open sky');
    await becomes(user.layers, ['sky.png']);
    assert.equal(await warnsOnLeaving(), true);
    await user.download('Save project', 'sky.xlstack');
  });

  it('splits a group after a reload, and takes a project to another computer with no metadata', async () => {
    await startWith(file('art.psd', ARTWORK));
    await user.reload();
    await user.click('Tree / left');
    await user.click('Split');
    await comesToMatch(user.notice, /^Split “Tree \/ left” into/);
    await user.drop(file('home.jpg', await jpegOf(plainPng(60, 40, GREEN))));
    await comesToMatch(user.notice, /^Added “home.jpg”/);
    const code = await user.code();
    const project = await user.download('Save project', 'art.xlstack');
    for (const bytes of Object.values(unzipSync(readFileSync(project)))) {
      for (const secret of [SECRET, '8BPS']) assert.ok(!Buffer.from(bytes).includes(secret));
    }
    await startWith(project);
    assert.deepEqual([await user.name(), await user.code()], ['art', code]);
  });

  it('opens a project of version 1, and is unharmed by damaged ones', async () => {
    const project = projectOf(VERSION_1_DESIGN);
    await startWith(file('old.xlstack', project));
    await user.drop(
      file('1.xlstack', project.subarray(0, 300)),
      file('2.xlstack', projectOf(VERSION_1_DESIGN, {})),
      file('3.xlstack', projectOf('{"version":2}')),
    );
    await comesToMatch(
      user.notice,
      /“1.xlstack”: it is damaged.*“pictures\/1.png” is missing.*needs a newer playground/,
    );
    assert.equal(await user.name(), 'Été 夏');
    await rest();
    await looksLike(FROZEN_LOOK);
  });

  it('opens a stored design of version 1, beside a damaged one', async () => {
    await open();
    await browser.evaluate(
      async (json, files) => {
        const database = await new Promise(
          (resolve) => (indexedDB.open('xl-stack.playground').onsuccess = ({ target }) => resolve(target.result)),
        );
        const transaction = database.transaction(['designs', 'files'], 'readwrite');
        transaction.objectStore('designs').put({ ...JSON.parse(json), id: 'a', revision: 'r', usedAt: 1 });
        transaction
          .objectStore('designs')
          .put({ version: 1, name: 'Bad', design: 7, id: 'b', revision: 's', usedAt: 2 });
        for (const [key, bytes] of files)
          transaction.objectStore('files').put({ type: 'image/png', bytes: new Uint8Array(bytes).buffer }, ['a', key]);
        await new Promise((resolve) => (transaction.oncomplete = resolve));
        database.close();
      },
      VERSION_1_DESIGN,
      Object.entries(FROZEN_FILES).map(([key, bytes]) => [key, [...bytes]]),
    );
    await user.revisit(site.url('playground.html'));
    assert.match(await user.notice(), /^Could not open “Bad”: it is damaged/);
    await user.click('Designs');
    await user.click('Open Été 夏');
    await rest();
    await looksLike(FROZEN_LOOK);
  });
});
