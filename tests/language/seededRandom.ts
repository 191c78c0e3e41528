/** A linear congruential generator, of which only the high bits are used. */
export function seededRandom(seed) {
  let state = BigInt(seed);
  const below = (limit) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(((state >> 32n) * BigInt(limit)) >> 32n);
  };
  return { below, pick: (items) => items[below(items.length)] };
}
