import type { ThemeLine } from '../../formats/theme/theme.js';
import { tidy } from '../../shared/values.js';

/** Makes a test of whether the `hide` attribute names a line, or its kind in the singular or plural. */
export function hiddenBy(hide: string): (line: ThemeLine<unknown>) => boolean {
  const wordList = hide.normalize().split(/[ ,]/);
  const words = new Set(wordList);
  const kinds = new Set(wordList.map((word) => word.replace('character', 'char')));
  const spacedWords = ` ${wordList.join(' ')} `;

  const isNamed = (name: string): boolean => {
    const typed = tidy(name).toLowerCase().normalize();
    // A name may hold spaces, and is then a run of whole words.
    return (
      typed.split(' ').every((word) => words.has(word)) && (words.has(typed) || spacedWords.includes(` ${typed} `))
    );
  };
  return ({ command, name, otherNames = [] }) => {
    const kind = command.replace('add_', '');
    return kinds.has(kind) || kinds.has(`${kind}s`) || [name, ...otherNames].some(isNamed);
  };
}
