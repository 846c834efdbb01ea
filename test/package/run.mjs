// `npm run test:package` packs the library and tests it as installed; `npm run test:package -- <files>` runs only those.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'xl-package-'));
process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
execFileSync('npm', ['pack', '--loglevel=warn', '--pack-destination', folder], { stdio: 'inherit' });

const chosen = process.argv.slice(2);
const all = readdirSync('test/package')
  .filter((file) => file.endsWith('.test.mjs'))
  .map((file) => `test/package/${file}`);
const { status } = spawnSync(process.execPath, ['test/support/run.mjs', ...(chosen.length > 0 ? chosen : all)], {
  stdio: 'inherit',
  env: { ...process.env, XL_PACKAGE_FOLDER: folder },
});
process.exit(status ?? 1);
