const MOST_NAMED = 4;

/** “a.png”, “b.png” and 3 more */
export function listOf(names: readonly string[]): string {
  const items = names.slice(0, MOST_NAMED).map((name) => `“${name}”`);
  if (names.length > MOST_NAMED) items.push(`${names.length - MOST_NAMED} more`);
  return new Intl.ListFormat('en-GB').format(items);
}
