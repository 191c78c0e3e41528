import fc from "fast-check";
import { expect, test } from "vitest";
import { LoggedImage } from "../../src/core/memory/log/loggedImage.ts";
import { STACK_TOP } from "../../src/core/memory/pointer.ts";
import { forAll } from "../labs/script.ts";

const SIZE = 48;

test("writes, fills and overlapping copies act as on an array of bytes, and carry the gaps along", () => {
  const write = fc.noBias(fc.tuple(fc.nat(2), fc.nat(31), fc.nat(31), fc.nat(16), fc.integer()));
  forAll([fc.array(write, { maxLength: 20 })], (writes) => {
    const image = new LoggedImage();
    const bytes = Array(SIZE).fill(null);
    for (const [kind, to, from, size, value] of writes) {
      if (kind === 0) {
        image.putInt(STACK_TOP + to, value);
        bytes.splice(to, 4, ...new Uint8Array(Int32Array.of(value).buffer));
      } else if (kind === 1) {
        image.fill(STACK_TOP + to, size, value);
        bytes.fill(value & 0xff, to, to + size);
      } else {
        image.copy(STACK_TOP + to, STACK_TOP + from, size);
        bytes.copyWithin(to, from, from + size);
      }
    }
    const byteAt = (address) => (image.isSet(address, 1) ? image.view.getUint8(address) : null);
    expect(bytes.map((_, offset) => byteAt(STACK_TOP + offset))).toEqual(bytes);
  });
});

test("growing keeps what was written", () => {
  const image = new LoggedImage();
  image.putInt(STACK_TOP, 7);
  image.reserve(STACK_TOP + 2 ** 23);
  image.putInt(STACK_TOP + 2 ** 23 - 4, 8);
  expect([image.int(STACK_TOP), image.isSet(STACK_TOP, 4), image.int(STACK_TOP + 2 ** 23 - 4)]).toEqual([
    7,
    true,
    8,
  ]);
});
