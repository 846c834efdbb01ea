// Whatever a release offered must still be offered, with the same defaults. More may be added.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, it } from 'node:test';
import { surveyPackage, surveyPage } from '../released/survey.mjs';
import { inEachBrowser } from '../support/e2e.mjs';

const root = resolve('.');
const records = readdirSync('test/released')
  .filter((file) => file.endsWith('.json'))
  .map((file) => JSON.parse(readFileSync(`test/released/${file}`, 'utf8')));

function lost(released, now) {
  return Object.entries(released).flatMap(([subject, statements]) =>
    statements.filter((statement) => !now[subject]?.includes(statement)).map((statement) => `${subject}: ${statement}`),
  );
}

describe('what was released', () => {
  it('is noticed when it goes missing or changes its default, and not when more is added', () => {
    const released = { kept: ['a'], changed: ['duration = 250', 'b'], gone: ['c'] };
    const now = { kept: ['a', 'new'], changed: ['duration = 300', 'b'], added: ['d'] };
    assert.deepEqual(lost(released, now), ['changed: duration = 250', 'gone: c']);
    assert.ok(records.length > 0);
  });

  it('is still in the package: files, exports, types and the manifest', async () => {
    const now = await surveyPackage(root);
    for (const record of records) assert.deepEqual(lost(record.package, now), []);
  });
});

inEachBrowser('what was released', (browser) => {
  it('is still on the page: XL, tags, defaults, members, slots, parts and the page-wide objects', async () => {
    const now = await surveyPage(root, browser);
    for (const record of records) assert.deepEqual(lost(record.page, now), []);
  });
});
