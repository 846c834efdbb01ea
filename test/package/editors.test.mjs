import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { it } from 'node:test';
import { elements, packageJson, project, readJson, tagsOf, tarball } from './projects.mjs';

// The library behind VS Code's own HTML completions.
const folder = project('editors', tarball, 'vscode-html-languageservice@5.5.0');
const require = createRequire(join(folder, 'package.json'));
const tags = tagsOf('xl-stack/all');
const names = (items) => items.map(({ name }) => name);

function completions(text) {
  const { getLanguageService, newHTMLDataProvider, TextDocument } = require('vscode-html-languageservice');
  const provider = newHTMLDataProvider('xl-stack', require('xl-stack/editors/vscode.html-data.json'));
  const service = getLanguageService({ useDefaultDataProvider: false, customDataProviders: [provider] });
  const document = TextDocument.create('page.html', 'html', 0, text);
  return service.doComplete(document, document.positionAt(text.length), service.parseHTMLDocument(document)).items;
}
const labels = (text) =>
  completions(text)
    .map(({ label }) => label)
    .filter((label) => !/^(!DOCTYPE$|data-)/.test(label));

it('VS Code completes every tag, attribute and choice', () => {
  assert.deepEqual(labels('<').sort(), tags);
  for (const { tagName, attributes = [] } of elements) assert.deepEqual(labels(`<${tagName} `), names(attributes));
  assert.deepEqual(labels('<parallax-stack response="'), ['linear', 'decelerate']);
  assert.deepEqual(labels('<xl-stack resets="'), ['false', 'true']);
  const attribute = (name) => completions('<accelerax-layer ').find(({ label }) => label === name);
  assert.equal(attribute('cover').textEdit.newText, 'cover');
  assert.match(attribute('lift').documentation.value, /^The layer's scale while.*Default: `1`$/s);
});

it('VS Code completes the scroll attributes on any tag', () => {
  assert.ok(completions('<img ').some(({ label }) => label === 'data-xl-parallax'));
  assert.deepEqual(labels('<p data-xl-reveal="'), ['fade', 'up', 'down', 'left', 'right', 'zoom']);
});

it('VS Code is told of each custom property once', () => {
  const { properties } = require('xl-stack/editors/vscode.css-data.json');
  assert.deepEqual(names(properties), [...new Set(elements.flatMap(({ cssProperties = [] }) => names(cssProperties)))]);
});

it('package.json leads JetBrains IDEs to web types for every tag', () => {
  const { version, contributions } = readJson(
    folder,
    'node_modules/xl-stack',
    require('xl-stack/package.json')['web-types'],
  );
  assert.equal(version, packageJson.version);
  assert.deepEqual(names(contributions.html.elements).sort(), tags);
  const stack = contributions.html.elements.find(({ name }) => name === 'parallax-stack');
  const response = stack.attributes.find(({ name }) => name === 'response');
  assert.deepEqual([response.default, response.value.type], ['linear', "'linear' | 'decelerate'"]);
  assert.ok(names(stack.js.events).includes('xl-move') && names(stack.js.properties).includes('sensorState'));
});
