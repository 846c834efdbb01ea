const QUOTED_CHARACTERS = 60;

/** The fewest insertions, deletions and replacements that turn one word into the other, if fewer than `tooFar`. */
function editDistance(from: string, to: string, tooFar: number): number {
  // The distances from the letters of `from` seen so far to each beginning of `to`.
  let previous = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (const letter of from) {
    const current = [previous[0]! + 1];
    for (let at = 0; at < to.length; at++) {
      const byReplacing = previous[at]! + (letter === to[at] ? 0 : 1);
      const byDeleting = previous[at + 1]! + 1;
      const byInserting = current[at]! + 1;
      current.push(Math.min(byReplacing, byDeleting, byInserting));
    }
    if (Math.min(...current) >= tooFar) return tooFar;
    previous = current;
  }
  return previous[to.length]!;
}

function nearestChoice(typed: string, choices: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let tooFar = 2 + Math.floor(typed.length / 4);
  for (const choice of choices) {
    if (Math.abs(choice.length - typed.length) > tooFar + 2) continue;
    // "sprite" is far from "add_sprite" in letters, but not in meaning.
    const distance = choice.endsWith(`_${typed}`) ? 1 : editDistance(typed, choice, tooFar);
    if (distance > 0 && distance < tooFar) {
      nearest = choice;
      tooFar = distance;
    }
    if (tooFar === 1) break;
  }
  return nearest;
}

export function quote(word: string): string {
  return `"${word.slice(0, QUOTED_CHARACTERS)}"`;
}

/** Quotes a word that is not known, and offers the nearest of the lower-case `choices` if it is near enough. */
export function quoteWithGuess(word: string, choices: Iterable<string>): string {
  const guess = nearestChoice(word.slice(0, QUOTED_CHARACTERS).toLowerCase(), choices);
  return guess === undefined ? quote(word) : `${quote(word)} (did you mean ${quote(guess)}?)`;
}
