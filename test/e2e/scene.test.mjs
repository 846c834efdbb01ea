// <xl-scene> and the loader against real servers, through the built script.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { after, describe, it } from 'node:test';
import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { parseTheme } from '../../dist/scene.js';
import { eventually, inEachBrowser, serve } from '../support/e2e.mjs';

const SAMPLES = 'demo/public/scenes';
const samples = readdirSync(SAMPLES);
const red = PNG.sync.write({ width: 1, height: 1, data: Buffer.from([255, 0, 0, 255]) });
const zip = Buffer.from(zipSync({ 'theme.txt': strToU8('background name:red'), 'red.png': red }));

const site = await serve();
const strict = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const page = '<!doctype html><script src="/dist/cdn/xl-all.js"></script><xl-scene></xl-scene>';
site.pages.set('/open.html', { body: page });
site.pages.set('/strict.html', { body: page, headers: { 'content-security-policy': strict } });
site.pages.set('/red.zip', { body: zip });

/** Another origin. `routes` holds a body or a handler by path; `asked` and `dropped` list paths. */
const other = { routes: new Map(), asked: [], dropped: [] };
const otherServer = createServer((request, response) => {
  const path = decodeURIComponent(request.url.split('?')[0]);
  const route = other.routes.get(path);
  other.asked.push(request.url);
  response.on('close', () => response.writableEnded || other.dropped.push(path));
  if (!path.startsWith('/private')) response.setHeader('access-control-allow-origin', '*');
  response.setHeader('cache-control', 'no-store');
  if (typeof route === 'function') route(response);
  else response.writeHead(route ? 200 : 404).end(route);
}).listen(0, '127.0.0.1');
await once(otherServer, 'listening');
const origin = `http://127.0.0.1:${otherServer.address().port}`;
const route = (routes) => Object.entries(routes).forEach(([path, body]) => other.routes.set(path, body));

after(() => {
  site.close();
  otherServer.closeAllConnections();
  otherServer.close();
});

describe('the sample themes', () => {
  it('use every command, key and choice between them, and parse in Node', () => {
    const scripts = samples.map((name) => strFromU8(unzipSync(readFileSync(`${SAMPLES}/${name}`))['theme.txt']));
    assert.equal(scripts.length, 7);
    assert.deepEqual(parseTheme(scripts[0]).warnings, []);
    const lines = scripts.join('').split('\n');
    const expected = {
      background: 'name:',
      ceiling: 'name:',
      screen: 'name:',
      floor: 'ycollider:',
      add_sprite: `instances: variations: frames: duration: yposition:floor yposition:top yposition:bottom ydirection:-1
        xseparationmin: xseparationmax: yseparationmin: yseparationmax: layer:front xscroll: xanimation: xoffset:`,
      add_char: 'instances: frames: duration: speed: type:floor type:sine type:between between: xscroll:',
      add_particle: 'instances: variations: frames: duration: layer:back layer:front xscroll: xanimation: yanimation:',
    };
    for (const [command, keys] of Object.entries(expected)) {
      const used = lines.filter((line) => line.startsWith(`${command} `)).join(' ');
      for (const key of keys.split(/\s+/)) assert.ok(used.includes(` ${key}`), `${command} ${key}`);
    }
  });
});

inEachBrowser('<xl-scene> on a server', (browser) => {
  const open = (name = 'open') => browser.open(`${site.origin}/${name}.html`);
  const setSource = (src) =>
    browser.evaluate((src) => {
      const scene = document.querySelector('xl-scene');
      window.outcome = null;
      scene.addEventListener('xl-load', ({ warnings }) => {
        window.outcome = { name: scene.name, warnings: warnings.map(({ message }) => message) };
      });
      scene.addEventListener('xl-error', ({ code, message }) => (window.outcome = { code, message }));
      scene.src = src;
    }, src);
  async function load(src) {
    await setSource(src);
    return eventually(async () => (await browser.evaluate(() => window.outcome)) ?? assert.fail('still loading'));
  }
  async function expectFailure(src, code, message) {
    const outcome = await load(src);
    assert.equal(outcome.code, code, JSON.stringify(outcome));
    assert.match(outcome.message, message);
  }
  const expectRed = () =>
    eventually(async () => {
      const { data, width } = PNG.sync.read(Buffer.from(await browser.screenshot(), 'base64'));
      assert.deepEqual([...data.subarray(4 * (50 * width + 50)).subarray(0, 3)], [255, 0, 0]);
    });

  it('plays under a strict CSP with Trusted Types', async () => {
    await open('strict');
    assert.deepEqual(await load('/red.zip'), { name: 'red', warnings: [] });
    await expectRed();
  });

  it('plays every sample without a warning', async () => {
    await open();
    for (const file of samples) {
      assert.deepEqual(await load(`/${SAMPLES}/${file}`), { name: file.slice(0, -4).replace('_', ' '), warnings: [] });
    }
  });

  it('plays a folder, passing its query on and trying lower case', async () => {
    route({ '/Café_Noir/theme.txt': 'background name:Red#1?', '/Café_Noir/red#1?.png': red });
    await open();
    assert.deepEqual(await load(`${origin}/Café_Noir/?key=1`), { name: 'Café Noir', warnings: [] });
    assert.ok(other.asked.includes('/Caf%C3%A9_Noir/red%231%3F.png?key=1'));
    await expectRed();
  });

  it('plays a folder whose script is in a code page, or whose accents are decomposed', async () => {
    const script = (hex) => Buffer.concat([Buffer.from('background name:'), Buffer.from(hex, 'hex')]);
    const files = { e7e5ecebff: 'земля', '61f061e7': 'ağaç', d0a1b2dd: '小草', e974e9: 'été'.normalize('NFD') };
    await open();
    for (const [hex, name] of Object.entries(files)) {
      route({ [`/${hex}/theme.txt`]: script(hex), [`/${hex}/${name}.png`]: red });
      assert.deepEqual(await load(`${origin}/${hex}/`), { name: hex, warnings: [] });
    }
  });

  it('asks for nothing outside the folder, whatever the script names', async () => {
    const names = [
      '../red',
      '..\\red',
      '%2e%2e/red',
      '/red',
      'a/../../red',
      `"${origin}/red"`,
      `"//${origin.slice(7)}/red"`,
    ];
    const script = ['background name:in', ...names.map((name) => `screen name:${name}`)].join('\n');
    route({ '/jail/theme.txt': script, '/jail/in.png': red, '/red.png': red });
    await open();
    other.asked.length = 0;
    assert.equal((await load(`${origin}/jail/`)).warnings.length, names.length);
    assert.deepEqual(
      other.asked.filter((url) => !url.startsWith('/jail/')),
      [],
    );
  });

  it('takes a page served in place of an image for a missing image', async () => {
    route({
      '/app/theme.txt': 'background name:red\nscreen name:gone',
      '/app/red.png': red,
      '/app/gone.png': '<html>',
    });
    await open();
    assert.deepEqual((await load(`${origin}/app/`)).warnings, ['theme.txt, line 2: found no usable image "gone.png".']);
  });

  it('plays a folder whose server sends no CORS headers with a 404', async () => {
    const notFound = (response) => (
      response.removeHeader('access-control-allow-origin'),
      response.writeHead(404).end()
    );
    route({ '/cdn/theme.txt': 'background name:red', '/cdn/red.png': notFound, '/cdn/red_1.png': red });
    await open();
    assert.deepEqual(await load(`${origin}/cdn/`), { name: 'cdn', warnings: [] });
    await expectFailure(`${origin}/private/`, 'cross-origin', /^theme\.txt: /);
  });

  it('says what went wrong, and keeps the picture', async () => {
    route({
      '/page.zip': '<!doctype html><title>Sign in</title>',
      '/page/theme.txt': '<!doctype html><title>Sign in</title>',
      '/private.zip': zip,
      '/cut.zip': zip.subarray(0, -30),
      '/broken.zip': (response) => response.writeHead(500).end(),
      '/reset.zip': (response) =>
        response.writeHead(200, { 'content-length': 9000 }).write(zip, () => response.destroy()),
      '/private-down.zip': (response) => response.destroy(),
    });
    await open();
    await load('/red.zip');
    await expectFailure(`${origin}/page.zip`, 'html-page', /^page\.zip: .*HTML page/);
    await expectFailure(`${origin}/page/`, 'html-page', /^theme\.txt: .*HTML page/);
    await expectFailure(`${origin}/private.zip`, 'cross-origin', /^private\.zip: .*cross-origin/);
    await expectFailure(`${origin}/cut.zip`, 'truncated', /^cut\.zip: .*truncated/);
    await expectFailure(`${origin}/gone.zip`, 'missing-file', /^gone\.zip: .*404/);
    await expectFailure(`${origin}/gone/`, 'missing-file', /^gone: found no theme\.txt/);
    await expectFailure(`${origin}/broken.zip`, 'http', /500/);
    await expectFailure(`${origin}/reset.zip`, 'network', /^reset\.zip: /);
    await expectFailure(`${origin}/private-down.zip`, 'network', /failed/);
    await expectFailure('http://', 'network', /not a valid address/);
    await expectRed();
  });

  it('hangs up on a download that is over a limit, declared or not', async () => {
    route({
      '/huge.zip': (response) => response.writeHead(200, { 'content-length': 2 ** 28 + 1 }).write(Buffer.alloc(4096)),
      '/endless/theme.txt': (response) => response.write(Buffer.alloc(2 ** 21, '#')),
    });
    await open();
    other.dropped.length = 0;
    // Whether Firefox hangs up by itself depends on when the first bytes arrive, so one try would prove little.
    const huge = Array(10).fill('/huge.zip');
    for (const [index, path] of huge.entries())
      await expectFailure(`${origin}${path}?${index}`, 'limit-packed', /256 MB/);
    await expectFailure(`${origin}/endless/`, 'limit-text', /1 MB/);
    await eventually(() => assert.deepEqual(other.dropped.toSorted(), ['/endless/theme.txt', ...huge]));
  });

  it('goes by the true size of a compressed transfer', async () => {
    const body = gzipSync(Buffer.alloc(2 ** 21, '#'));
    const headers = { 'content-encoding': 'gzip', 'content-length': body.length };
    route({ '/squeezed/theme.txt': (response) => response.writeHead(200, headers).end(body) });
    await open();
    await expectFailure(`${origin}/squeezed/`, 'limit-text', /1 MB/);
  });

  it('hangs up on a slow download when a newer one starts', async () => {
    route({ '/slow.zip': (response) => response.write(Buffer.alloc(4096)) });
    await open();
    other.asked.length = other.dropped.length = 0;
    await setSource(`${origin}/slow.zip`);
    await eventually(() => assert.ok(other.asked.includes('/slow.zip')));
    assert.equal((await load('/red.zip')).name, 'red');
    await eventually(() => assert.deepEqual(other.dropped, ['/slow.zip']));
  });

  it('has its final box before the script runs', async () => {
    const body = '<!doctype html><link rel="stylesheet" href="/dist/xl-stack.css"><div style="width: 320px"><xl-scene>';
    site.pages.set('/bare.html', { body });
    await open('bare');
    const size = await browser.evaluate(() => {
      const { offsetWidth, offsetHeight } = document.querySelector('xl-scene');
      return [offsetWidth, offsetHeight];
    });
    assert.deepEqual(size, [320, 180]);
  });
});
