// The manual on the site, and the checks that hold for every page of the site.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { unzipSync } from 'fflate';
import { eventually, inEachBrowser, isChromium, serve } from '../support/e2e.mjs';
import { DEMO_PAGES, MANUAL_PAGES, useSite } from '../support/site.mjs';

const site = useSite();
const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');
const MARKDOWN = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);
const scripts = () => unzipSync(readFileSync('demo/dist/downloads/xl.zip'));

it('lists every page of the manual on every page', () => {
  const [list] = /<nav id="contents".*<\/nav>/.exec(readFileSync('demo/dist/manual/stack.html', 'utf8'));
  const listed = [...list.matchAll(/href="(.*?)"/g)].map(([, address]) => `manual/${address}`);
  assert.deepEqual(listed.sort(), MANUAL_PAGES.toSorted());
});

it('runs in each frame the snippet that is printed beside it', () => {
  const unescape = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
  const examples = MANUAL_PAGES.flatMap((page) => [
    ...readFileSync(`demo/dist/${page}`, 'utf8').matchAll(/data-markup="([^"]*)"[^]*?<iframe src="([^"]*)"/g),
  ]);
  assert.ok(examples.length > 50);
  for (const [, markup, address] of examples) {
    const frame = readFileSync(`demo/dist/manual/${address}`, 'utf8');
    const lines = unescape(markup)
      .split('\n')
      .filter((line) => !/"\/?xl\//.test(line));
    assert.deepEqual(
      lines.filter((line) => !frame.includes(line)),
      [],
      address,
    );
  }
});

it('names only scripts and packages that the downloads have', () => {
  const offered = [...Object.keys(scripts()), ...readdirSync('demo/dist/downloads')];
  const named = [...MARKDOWN, 'demo/index.html'].flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(/(?:src|href)="\/?((?:xl|dist)\/[^"]+)"|(xl-stack-[\d.]+tgz)/g)].map(
      ([, script, tarball]) => [path, script ?? tarball],
    ),
  );
  assert.ok(named.length > 5);
  assert.deepEqual(
    named.filter(([, name]) => !offered.includes(name)),
    [],
  );
});

it('offers a package with everything that was built', () => {
  const tarball = readdirSync('demo/dist/downloads').find((name) => name.endsWith('.tgz'));
  const packed = execFileSync('tar', ['-tzf', `demo/dist/downloads/${tarball}`], { encoding: 'utf8' }).split('\n');
  const built = readdirSync('dist', { recursive: true }).filter((path) => /\.\w+$/.test(path));
  const expected = ['package.json', 'custom-elements.json', ...built.map((path) => `dist/${path}`)];
  assert.deepEqual(
    expected.filter((path) => !packed.includes(`package/${path}`)),
    [],
  );
});

inEachBrowser('the manual', (browser) => {
  it('runs a snippet beside its highlighted code, in a frame of its height', async () => {
    await browser.open(site.url('manual/recipes.html#a-layered-hero'));
    const measure = () => {
      const example = document.querySelector('#a-layered-hero ~ .example');
      const [frame, code] = [example.querySelector('iframe'), example.querySelector('pre')];
      example.scrollIntoView({ block: 'center' });
      return {
        frame: frame.getBoundingClientRect().toJSON(),
        code: code.getBoundingClientRect().toJSON(),
        colours: new Set([...code.querySelectorAll('span')].map((span) => getComputedStyle(span).color)).size,
        titleLeft: frame.contentDocument.querySelector('h1').getBoundingClientRect().left,
      };
    };
    const { frame, code, colours, titleLeft } = await eventually(async () => {
      const found = await browser.evaluate(measure);
      // The stack's 380 px, and the frame's padding.
      assert.equal(found.frame.height, 420);
      return found;
    });
    assert.ok(frame.right <= code.left + 1 || frame.bottom <= code.top, 'they overlap');
    assert.ok(colours >= 4);
    await eventually(async () => {
      for (const px of [40, 30]) await browser.mouseMove(Math.round(frame.right - px), Math.round(frame.top + 200));
      assert.ok((await browser.evaluate(measure)).titleLeft > titleLeft + 4);
    });
  });

  it('opens a frame that scrolls on its snippet, and says that it scrolls', async () => {
    await browser.open(site.url('manual/scroll-effects.html#an-element-that-drifts'));
    const measure = () => {
      const preview = document.querySelector('#an-element-that-drifts ~ .example .preview');
      const view = preview.firstElementChild.contentWindow;
      const { top, bottom } = view.document.querySelector('[data-xl-speed]').parentElement.getBoundingClientRect();
      return {
        isCentred: Math.abs(top + bottom - view.innerHeight) < 3,
        hint: getComputedStyle(preview, '::after').content,
      };
    };
    await eventually(async () =>
      assert.deepEqual(await browser.evaluate(measure), { isCentred: true, hint: '"Scroll in here"' }),
    );
  });

  it('finds an attribute by its name, and goes to its heading', async () => {
    await browser.open(site.url('manual/index.html'));
    await browser.evaluate(() => document.querySelector('.search input').focus());
    async function press(key) {
      await browser.keyDown(key);
      await browser.keyUp(key);
    }
    for (const key of 'intensity') await press(key);
    const first = await eventually(async () => {
      const { href, textContent } = await browser.evaluate(() => {
        const { href, textContent } = document.querySelector('.results:not([hidden]) a');
        return { href, textContent };
      });
      assert.match(textContent, /intensity/i);
      assert.match(href, /#.*intensity/);
      return href;
    });
    await press('Enter');
    await eventually(async () => assert.equal(await browser.evaluate(() => location.href), first));
  });

  it('gets a reader from xl.zip and the first snippet of Getting started to a moving page', async (test) => {
    const folder = await serve('demo/dist/art');
    test.after(() => folder.close());
    for (const [path, body] of Object.entries(scripts())) folder.pages.set(`/${path}`, { body });
    await browser.open(site.url('manual/getting-started.html'));
    folder.pages.set('/index.html', { body: await browser.evaluate(() => document.querySelector('pre').textContent) });

    await browser.open(`${folder.origin}/`);
    const read = () =>
      browser.evaluate(() => ({
        rocketPx: document.querySelector('x-layer:last-child').getBoundingClientRect().left,
        opacity: getComputedStyle(document.querySelector('[data-xl-reveal]')).opacity,
      }));
    await browser.mouseMove(500, 690);
    const atRest = await read();
    await eventually(async () => assert.equal((await read()).opacity, '0'));
    await browser.mouseMove(950, 280);
    await eventually(async () => assert.ok((await read()).rocketPx > atRest.rocketPx + 70));
    await browser.evaluate(() => scrollTo(0, 5000));
    await eventually(async () => assert.equal((await read()).opacity, '1'));
  });
});

inEachBrowser(
  'every page of the site',
  (browser) => {
    function layoutFaults() {
      const root = document.documentElement;
      const isCut = (element) => element.getBoundingClientRect().right > root.clientWidth + 1;
      const cut = [...document.querySelectorAll('.site-header a, .manual td')].filter(isCut);
      return [...(root.scrollWidth > root.clientWidth ? ['the page'] : []), ...cut.map((each) => each.textContent)];
    }

    for (const page of [...DEMO_PAGES, ...MANUAL_PAGES]) {
      it(`${page} fits each width, and passes axe`, async () => {
        await browser.open('about:blank');
        // Nothing is caught half faded, and nothing draws while axe works.
        await browser.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
        await browser.page.goto(site.url(page));
        for (const width of [1280, 820, 390]) {
          await browser.page.setViewport({ width, height: 700 });
          await eventually(async () =>
            assert.deepEqual(await browser.evaluate(layoutFaults), [], `cut at ${width} px`),
          );
        }
        await browser.evaluate(AXE);
        const violations = await browser.evaluate(async () => {
          const { violations } = await window.axe.run({ iframes: false, resultTypes: ['violations'] });
          return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
        });
        assert.deepEqual(violations, []);
      });
    }
  },
  isChromium,
);
