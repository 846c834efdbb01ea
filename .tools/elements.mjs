// The elements as custom-elements.json describes them, for everything that is generated from it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/**
 * @typedef {object} Item An event, slot, part or CSS property.
 * @property {string} name
 * @property {string} description
 * @property {{ text: string }} [type]
 * @property {string} [default]
 *
 * @typedef {Item & { fieldName: string, type: { text: string } }} Attribute Its default is source text, such as `'none'`.
 *
 * @typedef {object} MemberDetails
 * @property {'field' | 'method'} kind
 * @property {string} [attribute]
 * @property {{ name: string }[]} [parameters]
 * @property {boolean} [readonly]
 * @property {boolean} [static]
 * @property {string} [privacy]
 *
 * @typedef {Item & MemberDetails} Member
 *
 * @typedef {object} ElementLists
 * @property {Attribute[]} attributes
 * @property {Member[]} members
 * @property {Item[]} events
 * @property {Item[]} slots
 * @property {Item[]} cssParts
 * @property {Item[]} cssProperties
 *
 * @typedef {{ name: string, tagName: string, description: string } & Partial<ElementLists>} Declaration
 * @typedef {{ path: string, declarations: Declaration[], exports: { name: string }[] }} Module
 * @typedef {{ modules: Module[] }} Manifest
 * @typedef {Declaration & ElementLists & { tags: string[] }} Element `tags` holds its own tag, then its aliases.
 */

/** The manifest names one tag per class. The others are registered as empty subclasses. */
const ALIAS = /define\('(?<tag>[^']+)', class extends (?<className>\w+)/g;

/**
 * The paths of the elements' files of one name, such as `preload.css`.
 * @param {string} name
 */
export function elementFiles(name) {
  return readdirSync('src/elements')
    .map((folder) => `src/elements/${folder}/${name}`)
    .filter((path) => existsSync(path));
}

/** @param {string} className */
function aliasesOf(className) {
  return elementFiles('register.ts')
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(ALIAS)])
    .flatMap(({ groups }) => (groups?.className === className && groups.tag ? [groups.tag] : []));
}

/**
 * The manifest's elements, with every list present.
 * @param {Manifest} manifest
 * @returns {Element[]}
 */
export function readElements(manifest = JSON.parse(readFileSync('custom-elements.json', 'utf8'))) {
  return manifest.modules
    .flatMap(({ declarations }) => declarations)
    .map((declaration) => {
      const { attributes = [], members = [], events = [], slots = [], cssParts = [], cssProperties = [] } = declaration;
      const tags = [declaration.tagName, ...aliasesOf(declaration.name)];
      return { ...declaration, attributes, members, events, slots, cssParts, cssProperties, tags };
    });
}
