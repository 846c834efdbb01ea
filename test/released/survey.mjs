// Lists what a built checkout offers, as short statements by subject. A release's list is frozen beside this file.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { eventually, serve } from '../support/e2e.mjs';
import { provokeEvents, surveyElements, surveyGlobal, surveyPageWideObjects } from './in-page.mjs';

/** Markup in which every slot and part is drawn that can be without a visitor. */
const SAMPLES = `
  <xl-stack inputs="none"><x-layer glare>X</x-layer><p-layer glare>P</p-layer></xl-stack>
  <xl-carousel navigation pagination autoplay><xl-slide>One</xl-slide><xl-slide>Two</xl-slide></xl-carousel>
  <xl-extrude layers="5">Solid</xl-extrude>
  <xl-sensor-button toggle></xl-sensor-button>
  <xl-scene></xl-scene>
  <xl-material></xl-material>`;

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const elementsOf = (root) => readJson(root, 'custom-elements.json').modules.flatMap((module) => module.declarations);

/** The entries that register elements, as [specifier, file] pairs. */
function entriesOf(root) {
  return Object.entries(readJson(root, 'package.json').exports)
    .map(([path, target]) => [path, target.default ?? target])
    .filter(([, target]) => /^\.\/dist\/[\w-]+\.js$/.test(target))
    .map(([path, target]) => [path.replace('.', 'xl-stack'), resolve(root, target)]);
}

function surveyFiles(root) {
  const exports = Object.entries(readJson(root, 'package.json').exports)
    .map(([path, target]) => [path, target.default ?? target])
    .filter(([, file]) => existsSync(join(root, file)))
    .map(([path, file]) => `exports ${path} as ${file}`);
  const scripts = readdirSync(join(root, 'dist/cdn')).map((name) => `has dist/cdn/${name}`);
  return { package: [...exports, ...scripts] };
}

async function surveyValues(root) {
  const survey = {};
  for (const [specifier, file] of entriesOf(root)) {
    const exports = Object.entries(await import(pathToFileURL(file)));
    survey[`import '${specifier}'`] = exports.map(([name, value]) => `${typeof value} ${name}`);
  }
  return survey;
}

/** Each entry's type names, and each type's choices or public members. */
function surveyTypes(root) {
  const entries = entriesOf(root).map(([specifier, file]) => [specifier, file.replace(/js$/, 'd.ts')]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] },
  );
  const checker = program.getTypeChecker();
  const isOurs = (declaration) => !declaration.getSourceFile().fileName.includes('/node_modules/');
  const isPublic = (declaration) =>
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);

  function describe(type) {
    if (type.isUnion()) return type.types.filter((each) => each.isStringLiteral()).map(({ value }) => `'${value}'`);
    // An element's members are those that the manifest lists; the class has more, which are the library's own.
    if (type.getProperty('attachShadow')) return [];
    return type
      .getProperties()
      .filter(({ name, declarations = [] }) => !name.includes('#') && declarations.every(isOurs))
      .filter(({ declarations = [] }) => declarations.every(isPublic))
      .map(({ name }) => `.${name}`);
  }

  const survey = {};
  for (const [specifier, file] of entries) {
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    survey[`import type '${specifier}'`] = exports.map(({ name }) => name);
    for (const symbol of exports) {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      if (target.flags & ts.SymbolFlags.Type) {
        survey[`type ${symbol.name}`] = describe(checker.getDeclaredTypeOfSymbol(target));
      }
    }
  }
  return survey;
}

function surveyManifest(root) {
  const signature = ({ kind, name }) => (kind === 'method' ? `${name}()` : name);
  const describe = ({ attributes = [], members = [], events = [], slots = [], cssParts = [], cssProperties = [] }) => [
    ...attributes.map(({ name, fieldName }) => `attribute ${name} for ${fieldName}`),
    ...members.filter(({ attribute }) => !attribute).map((member) => `member ${signature(member)}`),
    ...events.map(({ name, type }) => `event ${name}: ${type.text}`),
    ...slots.map(({ name }) => `slot "${name}"`),
    ...cssParts.map(({ name }) => `part ${name}`),
    ...cssProperties.map((property) => [`property ${property.name}`, property.default].filter(Boolean).join(' = ')),
  ];
  return Object.fromEntries(elementsOf(root).map((element) => [`documented <${element.tagName}>`, describe(element)]));
}

/** The documented CSS properties that the script really names. */
function surveyNames(root) {
  const words = new Set(readFileSync(join(root, 'dist/cdn/xl-all.js'), 'utf8').match(/[\w-]+/g));
  const names = elementsOf(root).flatMap(({ cssProperties = [] }) => cssProperties);
  return { 'names in xl-all.js': [...new Set(names.map(({ name }) => name))].filter((name) => words.has(name)) };
}

/** What can be learnt without a browser. */
export async function surveyPackage(root) {
  const values = await surveyValues(root);
  return { ...surveyFiles(root), ...values, ...surveyTypes(root), ...surveyManifest(root), ...surveyNames(root) };
}

/** Makes every documented event happen, and lists how each reached the document. */
async function surveyEvents(root, browser) {
  const types = [...new Set(elementsOf(root).flatMap(({ events = [] }) => events.map(({ name }) => name)))];
  await browser.evaluate(provokeEvents, types);
  const heard = () => browser.evaluate(() => [...window.heard].sort());
  const hearAll = async () => {
    for (const x of [50, 500]) await browser.mouseMove(x, 50);
    await browser.evaluate(() => {
      dispatchEvent(Object.assign(new Event('deviceorientation'), { alpha: 0, beta: 45, gamma: 0 }));
      document.querySelector('#provoked').recenter();
    });
    const lines = await heard();
    assert.ok(types.every((type) => lines.some((line) => line.startsWith(`${type} `))));
  };
  // One that never comes is left out, for the comparison to name.
  await eventually(hearAll).catch(() => {});
  return { events: await heard() };
}

/** What the classic scripts give a page. `browser` is a driver: see support/driver.mjs. */
export async function surveyPage(root, browser) {
  const server = await serve(root);
  const recordTags = `tags = [];
    const { define } = customElements;
    customElements.define = (tag, ...rest) => (tags.push(tag), define.call(customElements, tag, ...rest));`;
  const survey = {};
  try {
    for (const script of ['xl-stack.js', 'xl-all.js']) {
      const body = `<!doctype html><script>${recordTags}</script><script src="/dist/cdn/${script}"></script>${SAMPLES}`;
      server.pages.set(`/${script}.html`, { body });
      await browser.open(`${server.origin}/${script}.html`);
      survey[script] = await browser.evaluate(surveyGlobal);
    }
    Object.assign(survey, await browser.evaluate(surveyElements, elementsOf(root)));
    Object.assign(survey, await browser.evaluate(surveyPageWideObjects));
    Object.assign(survey, await surveyEvents(root, browser));
  } finally {
    server.close();
  }
  return survey;
}
