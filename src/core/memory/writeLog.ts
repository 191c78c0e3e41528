// The format of the log of writes: one row for each word written.

/** `place` packs the word's index, whether the write was housekeeping, and the shadow bits it flipped. */
export const WRITE_COLUMNS = ["place", "before", "after"] as const;
export type WriteColumn = (typeof WRITE_COLUMNS)[number];
export const SHADOW_BITS = 0b11111;
export const HOUSEKEEPING = 0b100000;
export const WORD_SHIFT = 6;
