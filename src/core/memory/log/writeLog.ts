// The format of the log of writes: one row for each word written.

/** `place` packs the word's index, the two flags below, and the shadow bits that the write flipped. */
export const WRITE_COLUMNS = ["place", "before", "after"] as const;
export type WriteColumn = (typeof WRITE_COLUMNS)[number];
export const SHADOW_BITS = 0b11111;
/** The program made no such write. */
export const HOUSEKEEPING = 0b100000;
/** The row is a pointer's upper word, which stays 0. `before` and `after` are its provenance instead. */
export const ORIGIN = 0b1000000;
export const WORD_SHIFT = 7;
