// dist/cdn/xl.js, the one tag that loads any element.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import { readElements } from '../../.tools/elements.mjs';
import { eventually, inEachBrowser, serve, WATCHER } from '../support/e2e.mjs';
import { assertWithin, gzippedBytes } from '../support/size.mjs';

const TAGS = readElements().flatMap(({ tags }) => tags);
const STACK_TAGS = ['xl-stack', 'x-layer', 'p-layer', 'parallax-stack', 'accelerax-layer', 'parallax-layer'];
const SCRIPTS = readdirSync('dist/cdn', { recursive: true }).filter((path) => path.endsWith('.js'));
const LOADER = '<script type="module" src="/dist/cdn/xl.js"></script>';
const STACK = '<xl-stack><x-layer x-offset="100">Layer</x-layer></xl-stack>';
const CAROUSEL = '<xl-carousel aria-label="One"><xl-slide>Slide</xl-slide></xl-carousel>';

it('keeps xl.js within 2 kB gzipped', () => {
  const bytes = gzippedBytes('dist/cdn/xl.js');
  assert.ok(bytes <= 2000, `it is ${bytes} bytes`);
});

it('opens every built script with the notices of the code that it may hold, and ships their full texts', () => {
  const notices = /^\/\*![^]*?xl-stack authors \(MIT\)[^]*?Google LLC.*BSD-3-Clause[^]*?Arjun Barrett \(MIT\)\n \*\//;
  assert.ok(SCRIPTS.length > 3);
  const ownNotice = /^\/\*! Copyright .* xl-stack authors \(MIT\) \*\//;
  for (const path of SCRIPTS) {
    assert.match(
      readFileSync(`dist/cdn/${path}`, 'utf8').slice(0, 400),
      path === 'xl-scroll.js' ? ownNotice : notices,
      path,
    );
  }
  const texts = readFileSync('dist/cdn/LICENSES.txt', 'utf8');
  for (const folder of ['.', 'node_modules/lit', 'node_modules/fflate']) {
    assert.ok(texts.includes(readFileSync(`${folder}/LICENSE`, 'utf8').trim()), folder);
  }
});

inEachBrowser('the loader', (browser) => {
  let server;
  let otherOrigin;
  let pages = 0;
  before(async () => ([server, otherOrigin] = await Promise.all([serve(), serve()])));
  after(() => [server, otherOrigin].forEach((each) => each.close()));

  async function open(body, headers) {
    const path = `/${++pages}.html`;
    const head = `<!doctype html><meta charset="utf-8"><script nonce="n">${WATCHER}</script>`;
    server.pages.set(path, { body: head + body, headers });
    server.requests.length = 0;
    await browser.open(server.origin + path);
  }

  /** Serves the built scripts from a new folder, which no browser has cached. */
  function copyScripts(to, paths = SCRIPTS, headers = {}) {
    const folder = `/copy-${++pages}`;
    for (const path of paths) to.pages.set(`${folder}/${path}`, { body: readFileSync(`dist/cdn/${path}`), headers });
    return `${to.origin}${folder}/xl.js`;
  }

  const definedTags = () => browser.evaluate((tags) => tags.filter((tag) => customElements.get(tag)).sort(), TAGS);
  const expectDefined = (tags) => eventually(async () => assert.deepEqual(await definedTags(), tags.toSorted()));
  const problems = () => browser.evaluate(() => window.problems);
  const fetchedScripts = () => server.requests.filter((path) => path.endsWith('.js'));
  const add = (html) => browser.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), html);

  async function expectToMove() {
    await eventually(async () => {
      const travelPx = await browser.evaluate(() => {
        const stack = (document.querySelector('#host')?.shadowRoot ?? document).querySelector('xl-stack');
        stack.inputs = 'none';
        stack.setPose({ x: 0.5 });
        const [outer, inner] = [stack, stack.firstElementChild].map((element) => element.getBoundingClientRect());
        return Math.round(inner.x + inner.width / 2 - (outer.x + outer.width / 2));
      });
      assert.equal(travelPx, 50);
    });
    assert.deepEqual(await problems(), []);
  }

  it('moves a stack, and defines no other element', async () => {
    await open(LOADER + STACK);
    await expectToMove();
    await expectDefined(STACK_TAGS);
  });

  function downloadedBytes() {
    const sizes = fetchedScripts().map((path) => gzippedBytes(path.replace(/^\/copy-\d+/, 'dist/cdn')));
    assert.ok(sizes.length > 1);
    return sizes.reduce((sum, size) => sum + size);
  }

  it('downloads at most 38.5 kB in all for a page with one stack', async () => {
    await open(`<script type="module" src="${copyScripts(server)}"></script>${STACK}`);
    await expectDefined(STACK_TAGS);
    assertWithin(downloadedBytes(), 38_500);
  });

  it('downloads at most 11 kB in all for a page with only scroll effects', async () => {
    const revealed = '<p data-xl-reveal style="margin-top: 200vh">Far down</p>';
    await open(`<script type="module" src="${copyScripts(server)}"></script>${revealed}`);
    const opacity = () => getComputedStyle(document.querySelector('[data-xl-reveal]')).opacity;
    await eventually(async () => assert.equal(await browser.evaluate(opacity), '0'));
    assertWithin(downloadedBytes(), 11_000);
  });

  it('asks for all of an element’s chunks without waiting for the first', async () => {
    const allButTheStack = SCRIPTS.filter((path) => !path.includes('stack-'));
    await open(`<script type="module" src="${copyScripts(server, allButTheStack)}"></script>${STACK}`);
    const names = () => fetchedScripts().flatMap((path) => /chunks\/([a-z]+)-/.exec(path)?.[1] ?? []);
    await eventually(() => assert.deepEqual(names().toSorted(), ['base', 'core', 'pose', 'scrolling', 'stack']));
  });

  it('fetches nothing until a tag appears, however late or deep', async () => {
    // A form's fields hide the form's own properties of the same names.
    await open(`${LOADER}<form><input name="children"></form><svg><font-face/></svg><template>${STACK}</template>`);
    await add('<form><input name="children"></form> Text');
    assert.deepEqual(fetchedScripts(), ['/dist/cdn/xl.js']);
    await add(`<main><section>${STACK}</section></main>`);
    await expectToMove();
    await add(CAROUSEL);
    await expectDefined([...STACK_TAGS, 'xl-carousel', 'xl-slide']);
  });

  for (const [title, act] of [
    ['arrives', () => document.body.insertAdjacentHTML('beforeend', '<p data-xl-reveal>Late</p>')],
    ['is set on an element that was there', () => document.querySelector('p').setAttribute('data-xl-reveal', '')],
  ]) {
    it(`fetches the scroll effects, and no element, when one of their attributes ${title}`, async () => {
      await open(
        `<script type="module" src="${copyScripts(server)}"></script><div style="height: 2000px"></div><p>Text</p>`,
      );
      assert.equal(fetchedScripts().length, 1);
      await browser.evaluate(act);
      const opacity = () => getComputedStyle(document.querySelector('[data-xl-reveal]')).opacity;
      await eventually(async () => assert.equal(await browser.evaluate(opacity), '0'));
      assert.deepEqual(await definedTags(), []);
    });
  }

  it('knows every tag and alias', async () => {
    // Each frame has a registry of its own, so that no tag is defined thanks to another.
    const frames = TAGS.map((tag) => `<iframe srcdoc='${LOADER}<${tag}></${tag}>'></iframe>`);
    await open(frames.join(''));
    const missing = (tags) => tags.filter((tag, index) => !window[index].customElements.get(tag));
    await eventually(async () => assert.deepEqual(await browser.evaluate(missing, TAGS), []), 60000);
  });

  for (const [title, body, act] of [
    ['a declarative one', `<div id="host"><template shadowrootmode="open">${STACK}</template></div>`, () => {}],
    [
      'one that is filled later',
      '<div id="host"><template shadowrootmode="open"></template></div>',
      (html) => void (document.querySelector('#host').shadowRoot.innerHTML = html),
    ],
    [
      'that of a component which is defined later',
      '<late-card id="host"></late-card>',
      (html) =>
        customElements.define(
          'late-card',
          class extends HTMLElement {
            connectedCallback() {
              this.attachShadow({ mode: 'open' }).innerHTML = html;
            }
          },
        ),
    ],
  ]) {
    it(`looks into shadow roots: ${title}`, async () => {
      await open(LOADER + body);
      await browser.evaluate(act, STACK);
      await expectToMove();
    });
  }

  it('loads from its own folder on another origin, with a query, under a strict policy', async () => {
    const url = copyScripts(otherOrigin, SCRIPTS, { 'access-control-allow-origin': '*' });
    const policy =
      "default-src 'none'; script-src 'nonce-n'; require-trusted-types-for 'script'; trusted-types lit-html";
    const script = `<script type="module" nonce="n" src="${url}?ver=1"></script>`;
    const head = '<link rel="icon" href="data:,"><base href="/elsewhere/">';
    await open(head + script + STACK + CAROUSEL, { 'content-security-policy': `${policy}; img-src data:` });
    await expectDefined([...STACK_TAGS, 'xl-carousel', 'xl-slide']);
    await expectToMove();
    assert.deepEqual(fetchedScripts(), []);
  });

  it('leaves to a classic script what that defines, and adds elements that follow its stack', async () => {
    await open(`${LOADER}<script src="/dist/cdn/xl-stack.js"></script>${STACK}`);
    await expectToMove();
    assert.deepEqual(fetchedScripts().toSorted(), ['/dist/cdn/xl-stack.js', '/dist/cdn/xl.js']);
    await browser.evaluate(() => {
      const solid = '<xl-extrude tilt="120deg" perspective="0"><p style="width: 100px">Solid</p></xl-extrude>';
      document.querySelector('xl-stack').insertAdjacentHTML('beforeend', solid);
    });
    // Half a pose turns it by 60°.
    const widthPx = () => Math.round(document.querySelector('p').getBoundingClientRect().width);
    await eventually(async () => assert.equal(await browser.evaluate(widthPx), 50));
  });

  it('lets a classic script come after it', async () => {
    await open(LOADER + STACK);
    await expectToMove();
    await browser.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { src: '/dist/cdn/xl-all.js' }));
    });
    await expectDefined(TAGS);
    await expectToMove();
  });

  it('says once that a chunk is missing, and leaves the content', async () => {
    const allButTheBase = SCRIPTS.filter((path) => !path.includes('base-'));
    const sheet = '<link rel="stylesheet" href="/dist/xl-stack.css">';
    await open(
      `${sheet}<script type="module" src="${copyScripts(server, allButTheBase)}"></script>${STACK}${CAROUSEL}`,
    );
    await eventually(async () => assert.equal((await problems()).length, 1));
    await add(STACK + CAROUSEL);
    const shown = await browser.evaluate(async () => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      return document.body.innerText.split(/\s+/).filter(Boolean);
    });
    assert.deepEqual(shown, ['Layer', 'Slide', 'Layer', 'Slide']);
    const [message, ...others] = await problems();
    assert.match(message, /^xl\.js could not load (<xl-stack>, <xl-carousel>|<xl-carousel>, <xl-stack>).*"chunks"/);
    assert.deepEqual(others, []);
  });
});
