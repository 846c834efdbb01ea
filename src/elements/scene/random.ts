/** A stream of numbers in 0…1 that depends only on `seed`: a counter, stirred by multiplying and shifting. */
export function randomStream(seed: string): () => number {
  let state = 0;
  const next = (): number => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  for (const letter of seed) state = (next() * 2 ** 32) ^ letter.codePointAt(0)!;
  return next;
}
