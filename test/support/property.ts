import fc from 'fast-check';

// Seeded, so that a failure repeats.
fc.configureGlobal({ seed: 20261221, numRuns: 200 });

export { fc };

/** Any finite number from `min` to `max`, spread evenly; fast-check's own doubles crowd round zero. */
export const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);

export const forAll = (...args) => fc.assert(fc.property(...args));
export const forAllAsync = (...args) => fc.assert(fc.asyncProperty(...args));
