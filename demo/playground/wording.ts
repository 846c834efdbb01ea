const MOST_NAMED = 4;

/** “a.png”, “b.png” and 3 more */
export function listOf(names: readonly string[]): string {
  const items = names.slice(0, MOST_NAMED).map((name) => `“${name}”`);
  if (names.length > MOST_NAMED) items.push(`${names.length - MOST_NAMED} more`);
  return new Intl.ListFormat('en-GB').format(items);
}

export function weightOf(bytes: number): string {
  const kilobytes = Math.ceil(bytes / 1000);
  return kilobytes < 1000 ? `${kilobytes} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
