import { writeFileSync } from 'node:fs';
import { reference } from './reference.mjs';

const kebabCase = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Lists each `@setting(parser, default)` field as an attribute, as the analyzer does for Lit's `@property`. */
function settings() {
  return {
    name: 'settings',
    analyzePhase({ ts, node, moduleDoc }) {
      if (!ts.isClassDeclaration(node)) return;
      const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.getText());
      for (const member of node.members) {
        const call = ts.getDecorators(member)?.find(({ expression }) => expression.expression?.getText() === 'setting');
        if (!call) continue;
        const field = declaration.members.find(({ name }) => name === member.name.getText());
        const fallback = call.expression.arguments[1]?.getText();
        Object.assign(field, { attribute: kebabCase(field.name), default: fallback });
        const { attribute: name, name: fieldName, type, description } = field;
        (declaration.attributes ??= []).push({ name, fieldName, type, default: fallback, description });
      }
    },
  };
}

/** The manifest is the public API: elements only, without private members or Lit's life cycle. */
function publicElementsOnly() {
  return {
    name: 'public-elements-only',
    packageLinkPhase({ customElementsManifest: manifest }) {
      for (const module of manifest.modules) {
        module.declarations = module.declarations.filter(({ tagName }) => tagName);
        module.exports = module.exports.filter(({ name }) => module.declarations.some((kept) => kept.name === name));
        for (const declaration of module.declarations) {
          declaration.members = declaration.members?.filter(
            (member) => member.description && !member.static && (member.privacy ?? 'public') === 'public',
          );
          declaration.events = declaration.events?.filter(({ description }) => description);
        }
      }
      manifest.modules = manifest.modules
        .filter(({ declarations }) => declarations.length > 0)
        .sort((a, b) => (a.path < b.path ? -1 : 1));
      const published = JSON.stringify(manifest.modules).replace(/"\/?src\/([^"]+)\.[jt]s"/g, '"dist/$1.js"');
      manifest.modules = JSON.parse(published);
    },
  };
}

const referenceTables = {
  name: 'reference-tables',
  packageLinkPhase: ({ customElementsManifest }) =>
    writeFileSync('docs/reference.md', reference(customElementsManifest)),
};

export default {
  globs: ['src/{elements,loading}/**/*.ts'],
  packagejson: false,
  plugins: [settings(), publicElementsOnly(), referenceTables],
};
