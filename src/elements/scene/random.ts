const RANGE = 2 ** 32;
/** The range divided by the golden ratio. Being odd, it takes the counter through every value. */
const COUNTER_STEP = 0x9e3779b9;

/** A stream of numbers in 0…1 that depends only on `seed`: a counter, hashed by multiplying and shifting. */
export function randomStream(seed: string): () => number {
  let counter = 0;
  const nextBits = (): number => {
    counter = (counter + COUNTER_STEP) | 0;
    const mixedOnce = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    const mixedTwice = Math.imul(mixedOnce ^ (mixedOnce >>> 13), 0xc2b2ae35);
    return (mixedTwice ^ (mixedTwice >>> 16)) >>> 0;
  };
  for (const letter of seed) counter = nextBits() ^ letter.codePointAt(0)!;
  return () => nextBits() / RANGE;
}
