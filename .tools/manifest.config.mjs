// How `npm run manifest` writes custom-elements.json and docs/reference.md.
import { writeFileSync } from 'node:fs';
import { readElements } from './elements.mjs';
import { kebabCase } from './names.mjs';
import { reference } from './reference.mjs';
import { settingsOf } from './source.mjs';

/** @import { Declaration, Manifest, Member, Module } from './elements.mjs' */

/**
 * A value as source text, which is how a manifest gives defaults. Angles are held in radians, but read best in degrees.
 * @param {unknown} value
 * @param {string} type
 * @returns {string}
 */
function toSource(value, type) {
  if (Array.isArray(value)) return `[${value.map((item) => toSource(item, type)).join(', ')}]`;
  if (typeof value === 'string') return `'${value}'`;
  const isAngle = typeof value === 'number' && value !== 0 && type.includes('Angle');
  if (!isAngle) return String(value);
  const degrees = (value * 180) / Math.PI;
  return `'${Number(degrees.toFixed(6))}deg'`;
}

/**
 * @param {Declaration} declaration
 * @param {string} path
 */
function addSettings(declaration, path) {
  for (const setting of settingsOf(path, declaration.name)) {
    const field = declaration.members?.find(({ name }) => name === setting.name);
    if (!field) continue;
    const name = setting.attribute ?? kebabCase(field.name);
    const type = { text: setting.type };
    const fallback = setting.fallback === undefined ? undefined : toSource(setting.fallback, setting.type);
    Object.assign(field, { type, attribute: name, default: fallback });
    declaration.attributes ??= [];
    declaration.attributes.push({
      name,
      fieldName: field.name,
      type,
      default: fallback,
      description: field.description,
    });
  }
}

/** Lists each `@setting(parser, default)` field as an attribute, as the analyzer does for Lit's `@property`. */
const settings = {
  name: 'settings',
  /** @param {{ moduleDoc: Module }} context */
  moduleLinkPhase({ moduleDoc }) {
    for (const declaration of moduleDoc.declarations) addSettings(declaration, moduleDoc.path);
  },
};

/** @param {Member} member */
const isPublic = (member) => member.description && !member.static && (member.privacy ?? 'public') === 'public';

/** @param {Module} module */
function keepPublicElements(module) {
  module.declarations = module.declarations.filter(({ tagName }) => tagName);
  module.exports = module.exports.filter(({ name }) => module.declarations.some((kept) => kept.name === name));
  for (const declaration of module.declarations) {
    declaration.members = declaration.members?.filter(isPublic);
    declaration.events = declaration.events?.filter(({ description }) => description);
  }
}

/** The manifest is the public API: elements only, without private members or Lit's life cycle, and by their built paths. */
const publicElementsOnly = {
  name: 'public-elements-only',
  /** @param {{ customElementsManifest: Manifest }} context */
  packageLinkPhase({ customElementsManifest: manifest }) {
    manifest.modules.forEach(keepPublicElements);
    const modules = manifest.modules
      .filter(({ declarations }) => declarations.length > 0)
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    const withBuiltPaths = JSON.stringify(modules).replace(/"\/?src\/([^"]+)\.[jt]s"/g, '"dist/$1.js"');
    manifest.modules = JSON.parse(withBuiltPaths);
  },
};

const referenceTables = {
  name: 'reference-tables',
  /** @param {{ customElementsManifest: Manifest }} context */
  packageLinkPhase({ customElementsManifest: manifest }) {
    writeFileSync('docs/reference.md', reference(readElements(manifest)));
  },
};

export default {
  globs: ['src/{elements,loading}/**/*.ts'],
  packagejson: false,
  plugins: [settings, publicElementsOnly, referenceTables],
};
