// The attributes of the scroll effects. They belong to no element, so the manifest has no place for them.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

/** @import { Attribute } from './elements.mjs' */

const PATH = 'src/effects/attributes.ts';

/**
 * As the JSDoc of `ScrollEffectAttributes` describes them. `true` in a type means that the value may be left out.
 * @returns {Omit<Attribute, 'fieldName'>[]}
 */
export function readEffectAttributes() {
  const { statements } = ts.createSourceFile(PATH, readFileSync(PATH, 'utf8'), ts.ScriptTarget.Latest, true);
  const aliases = new Map(
    statements.filter(ts.isTypeAliasDeclaration).map(({ name, type }) => [name.text, type.getText()]),
  );
  const members = statements.filter(ts.isInterfaceDeclaration).flatMap(({ members }) => [...members]);
  return members.filter(ts.isPropertySignature).map((member) => {
    const [doc] = ts.getJSDocCommentsAndTags(member).filter(ts.isJSDoc);
    const fallback = doc?.tags?.find(({ tagName }) => tagName.text === 'default')?.comment;
    return {
      name: member.name.getText().slice(1, -1),
      description: String(doc?.comment).replace(/\s+/g, ' '),
      type: { text: String(member.type?.getText()).replace(/\w+/g, (name) => aliases.get(name) ?? name) },
      default: ts.getTextOfJSDocComment(fallback),
    };
  });
}
