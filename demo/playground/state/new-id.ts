/** Unique across tabs and visits. `crypto.randomUUID()` is missing from a page that is not served over HTTPS. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((number) => number.toString(36)).join('');
}
