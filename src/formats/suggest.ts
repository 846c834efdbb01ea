const QUOTED_CHARACTERS = 60;

/** The fewest insertions, deletions and replacements that turn one word into the other. */
function editDistance(from: string, to: string): number {
  const row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    let diagonal = row[0]!++;
    for (let at = 1; at < row.length; at++) {
      const replaced = diagonal + Number(letter !== to[at - 1]);
      diagonal = row[at]!;
      row[at] = Math.min(replaced, diagonal + 1, row[at - 1]! + 1);
    }
  }
  return row.at(-1)!;
}

export function quote(word: string): string {
  return `"${word.slice(0, QUOTED_CHARACTERS)}"`;
}

/** Quotes a word that is not known, and offers the nearest of the lower-case `choices` if it is near enough. */
export function quoteWithGuess(word: string, choices: Iterable<string>): string {
  const typed = word.slice(0, QUOTED_CHARACTERS).toLowerCase();
  let tooFar = 2 + Math.floor(typed.length / 4);
  let guess = '';
  for (const choice of choices) {
    if (Math.abs(choice.length - typed.length) > tooFar + 2) continue;
    // "sprite" is far from "add_sprite" in letters, but not in meaning.
    const distance = choice.endsWith(`_${typed}`) ? 1 : editDistance(typed, choice);
    if (distance > 0 && distance < tooFar) [tooFar, guess] = [distance, ` (did you mean ${quote(choice)}?)`];
  }
  return quote(word) + guess;
}
