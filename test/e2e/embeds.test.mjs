// The built scripts, in the pages that CMSs and plain HTML put them in.
import assert from 'node:assert/strict';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { eventually, inEachBrowser, isChromium, serve, WATCHER } from '../support/e2e.mjs';

const CORE = '<script src="/dist/cdn/xl-stack.js"></script>';
const ALL = '<script src="/dist/cdn/xl-all.js"></script>';
const ART = '<svg width="100" height="100"><rect width="100" height="100" fill="teal"/></svg>';
const STACK = `<xl-stack><x-layer x-offset="100" y-offset="40">${ART}</x-layer><p-layer x-offset="-20">${ART}</p-layer></xl-stack>`;
const LAYOUT = 'body { margin: 0 } xl-stack { width: 600px; height: 400px }';
const HEAD =
  '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/layout.css"><script src="/watcher.js"></script>';

const WORDPRESS_BREAKS = `<p>${CORE}</p><p><xl-stack><br />
  <x-layer x-offset=&#8221;100&#8243; y-offset=&#8221;40&#8243;><br />
  ${ART}<br />
  </x-layer><br />
  <p-layer x-offset=&#8221;&#8211;20&#8243;>${ART}</p-layer><br />
  </xl-stack></p><style>p { margin: 0 }</style>`;
const WORDPRESS_PARAGRAPHS = STACK.replaceAll(/<[xp]-layer.*?<\/[xp]-layer>/g, '\n<p>$&</p>\n').replace(
  '</xl',
  '<p></p></xl',
);
const AGGRESSIVE_THEME = `<style>
  * { margin: 0; box-sizing: border-box; position: relative; transform: none !important; transition: all 0.2s }
  div, i, slot { display: inline; padding: 30px; border: 5px solid }
  svg { max-width: 100%; height: auto }</style>`;

const inspect = () => ({
  problems: window.problems,
  state: document.querySelector('xl-stack').sensorState,
  centres: [...document.querySelectorAll('xl-stack svg')].flatMap((art) => {
    const [box, stack] = [art, art.closest('xl-stack')].map((element) => element.getBoundingClientRect());
    return [box.x + box.width / 2 - stack.x - 300, box.y + box.height / 2 - stack.y - 200].map(
      (px) => Math.round(px) + 0,
    );
  }),
});

inEachBrowser('embedding', (browser) => {
  let server;
  let otherOrigin;
  let pages = 0;
  before(async () => {
    [server, otherOrigin] = await Promise.all([serve(), serve()]);
    server.pages.set('/layout.css', { body: LAYOUT }).set('/watcher.js', { body: WATCHER });
  });
  after(() => [server, otherOrigin].forEach((each) => each.close()));

  function publish(body, headers) {
    server.pages.set(`/${++pages}.html`, { body: HEAD + body, headers });
    return `${server.origin}/${pages}.html`;
  }

  const expectToFollowMouse = (look = () => browser.evaluate(inspect)) =>
    eventually(async () => {
      // Again and again, since a move that comes before the script has run is heard by no one.
      for (const x of [449, 450]) await browser.mouseMove(x, 100);
      const { centres, problems } = await look();
      assert.deepEqual({ centres, problems }, { centres: [50, -20, -10, 0], problems: [] });
    });

  for (const [name, body] of Object.entries({
    'with the script before the markup': CORE + STACK,
    'with the script after it': STACK + CORE,
    'with the script deferred': CORE.replace('src', 'defer src') + STACK,
    'with both scripts': CORE + STACK + ALL + CORE,
    'with the breaks and curly quotes that WordPress adds': WORDPRESS_BREAKS,
    'with the paragraphs that WordPress adds': CORE + WORDPRESS_PARAGRAPHS,
    'when inserted by innerHTML': `${CORE}<main></main><script>onload = () => (document.querySelector('main').innerHTML = '${STACK}')</script>`,
    'under a theme with aggressive CSS': AGGRESSIVE_THEME + CORE + STACK,
  })) {
    it(`moves ${name}`, async () => {
      await browser.open(publish(body));
      await expectToFollowMouse();
    });
  }

  it('lets the second script’s elements follow the first script’s stack, and keeps both sets of exports', async () => {
    await browser.open(
      publish(
        `${CORE}${ALL}<xl-stack inputs="none"><xl-extrude tilt="60deg" perspective="0">${ART}</xl-extrude></xl-stack>`,
      ),
    );
    const exported = await browser.evaluate(() => {
      const stack = document.querySelector('xl-stack');
      stack.setPose({ x: 1 });
      return [typeof window.XL.zMatrix4, stack instanceof window.XL.XlStack];
    });
    assert.deepEqual(exported, ['function', true]);
    const width = () => Math.round(document.querySelector('svg').getBoundingClientRect().width);
    await eventually(async () => assert.equal(await browser.evaluate(width), 50));
  });

  it('moves under a strict Content-Security-Policy with Trusted Types', async () => {
    const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
    const others = `<xl-stack preset="deep" broadcast><x-layer glare shadow>Card</x-layer><b>Plain</b></xl-stack>
      <xl-sensor-button toggle></xl-sensor-button><xl-extrude>Solid</xl-extrude><xl-scene></xl-scene><xl-material></xl-material>
      <xl-carousel aria-label="Two" navigation pagination><xl-slide>One</xl-slide><xl-slide>Two</xl-slide></xl-carousel>`;
    await browser.open(publish(ALL + STACK + others, { 'content-security-policy': policy }));
    await expectToFollowMouse();
  });

  it('reads curly quotes on a page in Windows-1252, from a server that names no encoding', async () => {
    const headers = { 'content-type': 'text/javascript' };
    server.pages.set('/bare.js', { body: readFileSync('dist/cdn/xl-all.js'), headers });
    const body = WORDPRESS_BREAKS.replace('/dist/cdn/xl-stack.js', '/bare.js');
    await browser.open(publish(body, { 'content-type': 'text/html; charset=windows-1252' }));
    await expectToFollowMouse();
    const turn = () => Object.assign(document.querySelector('x-layer'), { zRotation: '180°' }).zRotation;
    assert.equal(await browser.evaluate(turn), Math.PI);
  });

  it('moves in a plain file opened from disk', async (test) => {
    const folder = mkdtempSync(join(tmpdir(), 'xl-file-'));
    test.after(() => rmSync(folder, { recursive: true }));
    copyFileSync('dist/cdn/xl-stack.js', join(folder, 'xl-stack.js'));
    const page = `<!doctype html><style>${LAYOUT}</style><script>${WATCHER}</script><script src="xl-stack.js"></script>${STACK}`;
    writeFileSync(join(folder, 'page.html'), page);
    await browser.open(pathToFileURL(join(folder, 'page.html')).href);
    await expectToFollowMouse();
  });

  for (const allow of ['', 'accelerometer; gyroscope; magnetometer']) {
    it(`follows the pointer in a cross-origin iframe ${allow ? 'with' : 'without'} allow, and tells the truth about sensors`, async () => {
      const framed = publish(
        `${CORE}${STACK}<script>setInterval(() => parent.postMessage((${inspect})(), '*'), 50)</script>`,
      );
      otherOrigin.pages.set('/host.html', {
        body: `<!doctype html><script>onmessage = ({ data }) => (window.framed = data)</script><body style="margin: 0">
          <iframe src="${framed}" allow="${allow}" style="width: 700px; height: 450px; border: 0"></iframe>`,
      });
      await browser.open(`${otherOrigin.origin}/host.html`);
      const look = () => browser.evaluate(() => window.framed);
      await expectToFollowMouse(look);

      if (browser.name === 'chromium') {
        await browser.devtools('DeviceOrientation.setDeviceOrientationOverride', { alpha: 0, beta: 45, gamma: 0 });
        await browser.page.reload();
      }
      // Firefox has no permissions policy to ask, and desktop WebKit has no sensors.
      const truth = { chromium: 'active', shell: 'unavailable', firefox: 'waiting', webkit: 'unavailable' }[
        browser.name
      ];
      await eventually(async () =>
        assert.equal((await look()).state, !allow && isChromium(browser.name) ? 'blocked' : truth),
      );
    });
  }

  it(
    'is insecure over plain HTTP, and the pointer works',
    { skip: browser.name === 'webkit' && 'needs request interception' },
    async () => {
      await browser.open(publish(''));
      // Loopback counts as secure, so the browser is handed the local server's answers under another name.
      await browser.page.setRequestInterception(true);
      browser.page.on('request', async (request) => {
        const response = await fetch(server.origin + new URL(request.url()).pathname);
        await request.respond({
          contentType: response.headers.get('content-type') ?? undefined,
          body: await response.text(),
        });
      });
      await browser.page.goto(publish(CORE + STACK).replace(server.origin, 'http://plain.test'));
      await expectToFollowMouse();
      assert.equal(await browser.evaluate(() => document.querySelector('xl-stack').requestSensors()), 'insecure');
    },
  );
});
