// At a release, `node test/released/record.mjs [checkout]` freezes what the built checkout offers. A record is never edited.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openDriver } from '../support/driver.mjs';
import { findBrowsers } from '../support/find-browsers.mjs';
import { surveyPackage, surveyPage } from './survey.mjs';

const root = resolve(process.argv[2] ?? '.');
const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const browser = await openDriver(findBrowsers()[0]);
try {
  const record = { package: await surveyPackage(root), page: await surveyPage(root, browser) };
  writeFileSync(new URL(`${version}.json`, import.meta.url), `${JSON.stringify(record, null, 2)}\n`, { flag: 'wx' });
} finally {
  await browser.close();
}
