// The built site on an origin of its own, so with empty storage, and a loopback server in place of Hugging Face.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { serve } from '../support/e2e.mjs';

const HUGGING_FACE = 'https://huggingface.co';
/** The size and hash of each published file, as the minifier writes them. */
const PINNED_FILE = /\d{8},(["'`])[0-9a-f]{64}\1/g;

/** Points the playground's script at `origin`, where it expects `model` in place of every published file. */
function redirectScripts(site, origin, model) {
  const pin = `${model.length},"${createHash('sha256').update(model).digest('hex')}"`;
  const scripts = readdirSync('demo/dist/assets')
    .filter((name) => name.endsWith('.js'))
    .map((name) => [`/dist/assets/${name}`, readFileSync(`demo/dist/assets/${name}`, 'utf8')])
    .filter(([, text]) => text.includes(HUGGING_FACE));
  assert.equal(scripts.length, 1);
  const [[path, text]] = scripts;
  assert.equal(text.match(PINNED_FILE).length, 3);
  site.pages.set(path, { body: text.replaceAll(HUGGING_FACE, origin).replace(PINNED_FILE, pin) });
}

/**
 * Both servers close when the test ends. `host.answer(response)` may be replaced, and `host.requests` lists what was
 * asked for.
 */
export async function siteWithModelHost(test, model) {
  const host = { requests: [], answer: (response) => response.end(model) };
  const server = createServer((request, response) => {
    host.requests.push(`${request.method} ${request.url}`);
    response.setHeader('access-control-allow-origin', '*').setHeader('cache-control', 'no-store');
    host.answer(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const site = await serve('demo');
  test.after(() => {
    site.close();
    server.closeAllConnections();
    server.close();
  });
  redirectScripts(site, origin, model);
  // Whatever goes wrong, the page can reach nothing else.
  const headers = { 'content-security-policy': `connect-src 'self' blob: data: ${origin}` };
  site.pages.set('/dist/playground.html', { headers });
  return { site, host, url: `${site.origin}/dist/playground.html` };
}
