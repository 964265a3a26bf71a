import fc from 'fast-check';

/** A whole number. */
export const between = (min, max) => fc.integer({ min, max });

/** Any of 1001 evenly spaced numbers. */
export const spanning = (low, high) => between(0, 1000).map((part) => low + ((high - low) * part) / 1000);
