import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const CANDIDATES = {
  chromium: [
    process.env.CHROME_PATH,
    'chromium',
    'chromium-browser',
    'google-chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ],
  firefox: [
    process.env.FIREFOX_PATH,
    'firefox-esr',
    'firefox',
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ],
  webkit: ['WebKitWebDriver'],
};

export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .filter(Boolean)
    .flatMap((name) => (/[\\/]/.test(name) ? [name] : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path));
}

/**
 * The browsers to test in: those named in XL_BROWSERS (a missing one is an error), else all that are installed,
 * else `shell`, the headless Chromium that ships inside an npm package.
 */
export function findBrowsers() {
  const locate = (name) => ({ name, path: findProgram(...(CANDIDATES[name] ?? [])) });
  const wanted = process.env.XL_BROWSERS?.split(',').map(locate);
  const missing = wanted?.find(({ name, path }) => !path && name !== 'shell');
  if (missing) throw new Error(`XL_BROWSERS names ${missing.name}, which is not installed.`);
  const hasDisplay = process.env.DISPLAY || findProgram('Xvfb');
  const installed = Object.keys(CANDIDATES)
    .map(locate)
    .filter(({ name, path }) => path && (name !== 'webkit' || hasDisplay));
  return wanted ?? (installed.length > 0 ? installed : [{ name: 'shell' }]);
}

/** Unpacks the npm-shipped Chromium, with the system libraries and fonts it needs, into a private folder. */
export function unpackShell() {
  const archives = new URL('../../node_modules/@sparticuz/chromium/bin/', import.meta.url);
  if (!existsSync(archives) || process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No browser found. Install Chromium, Chrome or Firefox, or set CHROME_PATH.');
  }
  const folder = mkdtempSync(join(tmpdir(), 'xl-shell-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const inflate = (name) => brotliDecompressSync(readFileSync(new URL(name, archives)));
  const path = join(folder, 'chromium');
  writeFileSync(path, inflate('chromium.br'), { mode: 0o700 });
  for (const name of ['al2023', 'swiftshader', 'fonts']) {
    execFileSync('tar', ['-x', '-C', folder], { input: inflate(`${name}.tar.br`) });
  }
  mkdirSync(join(folder, 'cache'));
  const fontConfig = `<fontconfig><dir>${folder}/fonts</dir><cachedir>${folder}/cache</cachedir></fontconfig>`;
  writeFileSync(join(folder, 'fonts.conf'), fontConfig);
  return { path, env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder } };
}
