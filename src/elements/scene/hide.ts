import type { ThemeElement } from '../../formats/theme-keys.js';
import { tidy } from '../../shared/values.js';

/** Makes a test of whether the `hide` attribute names a line, or its kind in the singular or plural. */
export function hiddenBy(hide: string): (line: ThemeElement) => boolean {
  const words = new Set(hide.replace('character', 'char').split(/[ ,]/));
  // A name may hold spaces, so it is looked for as a run of whole words.
  const spacedWords = ` ${hide.replaceAll(',', ' ')} `;
  return ({ command, name }) => {
    const kind = command.replace('add_', '');
    return words.has(kind) || words.has(`${kind}s`) || spacedWords.includes(` ${tidy(name).toLowerCase()} `);
  };
}
