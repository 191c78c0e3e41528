import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteMap } from "../../src/core/pools/byteMap.ts";

const nearPageEdge = fc
  .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: -5, max: 5 }))
  .map(([page, offset]) => page * 4096 + offset);

test.each([1, 4])("a range visits what was set in it at multiples of %i, across blank pages", (unit) => {
  fc.assert(
    fc.property(fc.array(nearPageEdge), nearPageEdge, nearPageEdge, (places, start, end) => {
      const addresses = [...new Set(places.map((place) => place & -unit))].toSorted((a, b) => a - b);
      const map = new ByteMap();
      for (const address of addresses) map.set(address, address);
      const visited = [];
      map.forEachWithin(start, end - start, (item) => visited.push(item));
      expect(visited).toEqual(addresses.filter((address) => address >= start && address < end));
    }),
    { seed: 1 },
  );
});
