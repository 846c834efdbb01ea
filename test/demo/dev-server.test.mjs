import assert from 'node:assert/strict';
import { get } from 'node:https';
import { text } from 'node:stream/consumers';
import { after, it } from 'node:test';
import { build, createServer, resolveConfig } from 'vite';
import { classicScriptOptions } from '../../.tools/classic-script.mjs';
import { newFolder } from '../playground/user.mjs';

const server = await createServer({
  mode: 'phone',
  logLevel: 'warn',
  cacheDir: newFolder(),
  server: { host: '127.0.0.1', port: 0, watch: null },
  optimizeDeps: { noDiscovery: true },
});
await server.listen();
after(() => server.close());

/** Trusts only the server's own certificate, so this fails unless that is well formed, in date and names the host. */
function fetchText(path) {
  const options = { ca: server.config.server.https.cert, agent: false };
  return new Promise((resolve, reject) =>
    get(new URL(path, server.resolvedUrls.local[0]), options, (response) => resolve(text(response))).on(
      'error',
      reject,
    ),
  );
}

it('serves the demo over HTTPS in phone mode', async () => {
  assert.match(await fetchText('playground.html'), /<title>xl-stack: playground/);
});

it('opens the server to the network only in phone mode', async () => {
  const hostIn = async (mode) => (await resolveConfig({ mode }, 'serve')).server.host;
  assert.deepEqual([await hostIn('phone'), await hostIn('development')], [true, undefined]);
});

it('gives the playground the same script in development as a release has', async () => {
  const module = await fetchText('@id/__x00__virtual:classic-script');
  const { default: served } = await import(`data:text/javascript,${encodeURIComponent(module)}`);

  process.env.NODE_ENV = 'production';
  const options = classicScriptOptions('xl-stack', 'src/index.ts');
  const [{ output }] = await build({ ...options, resolve: {}, build: { ...options.build, write: false } });
  assert.match(served, /xl-stack/);
  assert.ok(served === output[0].code, 'the scripts differ');
});
