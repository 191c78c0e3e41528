import fc from "fast-check";
import { expect, test } from "vitest";
import { AddressMap } from "../../src/core/memory/addressMap.ts";

const address = fc.oneof(
  fc.integer({ min: 4080, max: 4110 }),
  fc.constantFrom(-4, 0, 2 ** 27 - 4, 2 ** 27, 2 ** 32 + 4096),
);

test("an address map agrees with a Map, for unaligned and wild addresses too", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(address, fc.integer(), address)), (moves) => {
      const [map, model] = [new AddressMap(), new Map()];
      for (const [written, value, read] of moves) {
        map.set(written, value);
        model.set(written, value);
        expect([map.get(written), map.get(read)]).toEqual([value, model.get(read) ?? 0]);
      }
    }),
    { seed: 1 },
  );
});
