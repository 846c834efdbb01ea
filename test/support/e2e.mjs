// For tests that run in Node and drive whole pages.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { after, before, describe } from 'node:test';
import { setTimeout as delay } from 'node:timers/promises';
import { openDriver } from './driver.mjs';
import { findBrowsers } from './find-browsers.mjs';

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
};

/**
 * Serves a folder on loopback. Entries added to `pages`, as `{ body, headers }` by path, come first.
 * `requests` lists the paths asked for.
 */
export async function serve(folder = '.') {
  const pages = new Map();
  const requests = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const path = pathname.replace(/\/$/, '/index.html');
    requests.push(path);
    const body = pages.get(path)?.body ?? (await readFile(join(folder, path)).catch(() => undefined));
    const type = TYPES[extname(path)];
    const headers = { ...(type && { 'content-type': `${type}; charset=utf-8` }), ...pages.get(path)?.headers };
    response.writeHead(body !== undefined ? 200 : path === '/favicon.ico' ? 204 : 404, headers).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  // A file with no test for the chosen browsers may never close its server, and must still end.
  server.unref();
  const { port } = server.address();
  return {
    pages,
    requests,
    port,
    origin: `http://127.0.0.1:${port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** Declares a suite per browser. `define(browser)` gets a driver (see driver.mjs) that works once tests run. */
export function inEachBrowser(title, define, accepts = () => true) {
  for (const found of findBrowsers().filter(({ name }) => accepts(name))) {
    describe(`${title} (${found.name})`, () => {
      const browser = { name: found.name };
      before(async () => Object.setPrototypeOf(browser, await openDriver(found)));
      after(() => browser.close());
      define(browser);
    });
  }
}

export const isChromium = (name) => name === 'chromium' || name === 'shell';

/** Repeats assertions until they hold. */
export async function eventually(assertions, timeoutMs = 20000) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    try {
      return await assertions();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await delay(25);
    }
  }
}

/** A script that collects a page's warnings, errors and policy violations in `window.problems`. */
export const WATCHER = `problems = [];
  for (const level of ['warn', 'error']) console[level] = (message) => problems.push(String(message));
  addEventListener('error', (event) => problems.push(event.message));
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)));
  addEventListener('securitypolicyviolation', (event) => problems.push(event.violatedDirective));`;
