// The built stack beside a site's own style sheets, and across its pages and tabs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { surveyPageWideObjects } from '../released/in-page.mjs';
import { eventually, inEachBrowser, serve, WATCHER } from '../support/e2e.mjs';

const SCRIPT = '<script src="/dist/cdn/xl-all.js"></script>';
const SHEET = '<link rel="stylesheet" href="/dist/xl-stack.css">';
const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="300" height="100"/>')}`;
const TAGS = [
  'xl-stack',
  'x-layer',
  'p-layer',
  'xl-extrude',
  'xl-sensor-button',
  'xl-carousel',
  'xl-slide',
  'xl-scene',
  'xl-material',
  'xl-photo',
];

inEachBrowser('a stack on a site', (browser) => {
  let server;
  before(async () => (server = await serve()));
  after(() => server.close());

  function publish(path, html) {
    server.pages.set(path, { body: `<!doctype html>${html}` });
    return server.origin + path;
  }

  const shownTags = () =>
    browser.evaluate(() =>
      [...document.querySelectorAll('.hidden')]
        .filter((element) => getComputedStyle(element).display !== 'none')
        .map(({ localName }) => localName),
    );

  const UTILITIES = '<style>@layer utilities { .hidden { display: none } }</style>';
  for (const [name, head] of Object.entries({
    'before the upgrade': SHEET + UTILITIES,
    'before the upgrade, when the page names our layer first': `<style>@layer xl-stack;</style>${UTILITIES}${SHEET}`,
    'after the upgrade': SHEET + UTILITIES + SCRIPT,
  })) {
    it(`is hidden, like every element, by a rule in the author’s cascade layer ${name}`, async () => {
      const elements = TAGS.map((tag) => `<${tag} toggle class="hidden"></${tag}>`).join('');
      const paragraph = '<xl-stack><p class="hidden"><x-layer>Hi</x-layer></p></xl-stack>';
      await browser.open(publish('/hidden.html', head + elements + paragraph));
      assert.deepEqual(await shownTags(), []);
    });
  }

  it('lets a rule in the author’s cascade layer size a picture under fit="contain"', async () => {
    await browser.open(
      publish(
        '/contain.html',
        `<style>@layer utilities { .short { height: 20px } }</style>${SCRIPT}
        <xl-stack fit="contain" style="width: 150px"><img src="${PICTURE}"><img class="short" src="${PICTURE}"></xl-stack>`,
      ),
    );
    const heights = () => browser.evaluate(() => [...document.images].map(({ offsetHeight }) => offsetHeight));
    await eventually(async () => assert.deepEqual(await heights(), [50, 20]));
  });

  it('says that a stack inside an <svg> cannot work', async () => {
    await browser.open(publish('/svg.html', `<script>${WATCHER}</script>${SCRIPT}<svg><xl-stack></xl-stack></svg>`));
    assert.match(
      (await browser.evaluate(() => window.problems)).join('|'),
      /^<xl-stack> does nothing inside <svg>[^|]*$/,
    );
  });

  it('keeps the names that copies share in xl-stack.js, whose internal ones are shortened', async () => {
    await browser.open(publish('/shared.html', '<script src="/dist/cdn/xl-stack.js"></script><body>'));
    const now = await browser.evaluate(surveyPageWideObjects);
    const { page } = JSON.parse(readFileSync('test/released/0.2.0.json', 'utf8'));
    const subjects = Object.keys(page).filter((subject) => /^page-wide|another copy/.test(subject));
    assert.equal(subjects.length, 5);
    assert.deepEqual(
      subjects.flatMap((subject) => page[subject].filter((line) => !now[subject].includes(line))),
      [],
    );
  });

  // WebKit's driver has one tab.
  if (browser.name === 'webkit') return;

  const MOVING = `${SCRIPT}<xl-stack inputs="none" duration="0"><x-layer x-offset="40">Hi</x-layer></xl-stack>
    <script>
      document.querySelector('xl-stack').setPose({ x: 1 });
      addEventListener('pageshow', (event) => (window.wasCached = event.persisted));
    </script>`;
  const SWITCH = '<xl-sensor-button toggle></xl-sensor-button>';

  const expectTravel = (page, px) =>
    eventually(async () =>
      assert.equal(
        await page.evaluate(() => new DOMMatrix(getComputedStyle(document.querySelector('x-layer')).transform).e),
        px,
      ),
    );

  async function openMoving(html) {
    await browser.open(publish('/blank.html', ''));
    await browser.evaluate(() => localStorage.clear());
    await browser.page.goto(publish('/first.html', html));
    await expectTravel(browser.page, 40);
    return browser.page;
  }

  for (const [name, html] of Object.entries({ 'with a switch': MOVING + SWITCH, 'with none': MOVING })) {
    it(`follows the switch in another tab, on a page ${name}`, async () => {
      const page = await openMoving(html);
      const other = await page.browser().newPage();
      await other.goto(publish('/second.html', SCRIPT + SWITCH));
      for (const travelPx of [0, 40]) {
        await other.bringToFront();
        await other.click('xl-sensor-button');
        await page.bringToFront();
        await expectTravel(page, travelPx);
      }
      await other.close();
    });
  }

  // Chromium's driver leaves that cache on, and the test checks that it was used.
  if (browser.name === 'firefox') return;

  it('is still after Back from the back/forward cache, once motion was turned off', async () => {
    const page = await openMoving(MOVING + SWITCH);
    await page.goto(publish('/second.html', SCRIPT + SWITCH));
    await page.click('xl-sensor-button');
    await page.goBack();
    assert.equal(await page.evaluate(() => window.wasCached), true);
    await expectTravel(page, 0);
    const isOn = () => document.querySelector('xl-sensor-button').shadowRoot.querySelector('button').ariaChecked;
    assert.equal(await page.evaluate(isOn), 'false');
  });
});
