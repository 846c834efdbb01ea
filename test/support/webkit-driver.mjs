import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';

// prettier-ignore
const KEY_CODES = {
  Tab: '\uE004', Enter: '\uE007', Shift: '\uE008', Control: '\uE009', Alt: '\uE00A', Escape: '\uE00C', Space: ' ',
  End: '\uE010', Home: '\uE011', ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014', ArrowDown: '\uE015',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function until(condition, failure) {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 600) throw new Error(failure);
    await delay(50);
  }
}

/** Drives WebKitGTK over WebDriver. See driver.mjs for the interface. */
export async function openWebKit({ name, path }, viewport) {
  const port = await freePort();
  const server = spawn(path, [`--port=${port}`, '--host=127.0.0.1'], { stdio: 'ignore' });
  process.once('exit', () => server.kill());
  let base = `http://127.0.0.1:${port}`;

  async function call(method, route, body) {
    const response = await fetch(base + route, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit ${route}: ${value.error}: ${value.message}`);
    return value;
  }

  await until(() => call('GET', '/status').catch(() => false), 'WebKitWebDriver did not start.');
  const { sessionId } = await call('POST', '/session', {
    capabilities: { alwaysMatch: { timeouts: { script: 120000 } } },
  });
  base += `/session/${sessionId}`;

  const act = (type, action) => call('POST', '/actions', { actions: [{ id: type, type, actions: [action] }] });
  const evaluate = (script, ...args) =>
    call('POST', '/execute/sync', { script: `return (${script})(...arguments)`, args });

  const [extraWidth, extraHeight] = await evaluate(() => [outerWidth - innerWidth, outerHeight - innerHeight]);
  await call('POST', '/window/rect', { width: viewport.width + extraWidth, height: viewport.height + extraHeight });

  return {
    name,
    async open(url) {
      await call('POST', '/url', { url });
      // Now and then the driver answers at `interactive`, before the page's modules have run.
      await until(() => evaluate(() => document.readyState === 'complete'), `${url} did not finish loading.`);
    },
    evaluate,
    mouseMove: (x, y) => act('pointer', { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }),
    mouseDown: () => act('pointer', { type: 'pointerDown', button: 0 }),
    mouseUp: () => act('pointer', { type: 'pointerUp', button: 0 }),
    keyDown: (key) => act('key', { type: 'keyDown', value: KEY_CODES[key] ?? key }),
    keyUp: (key) => act('key', { type: 'keyUp', value: KEY_CODES[key] ?? key }),
    async screenshot() {
      // The driver gives the last frame that was shown, which lacks whatever the page has changed since.
      await evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      return call('GET', '/screenshot');
    },
    async close() {
      await call('DELETE', '').finally(() => server.kill());
    },
  };
}
