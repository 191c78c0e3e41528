import { misuse, native, reach, readString, variadic } from "../../../../language/library/native.ts";
import { format, listed } from "../../../../language/library/io/printf.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import type { BlockLabel } from "../../../../memory/blocks.ts";
import { Fault, plural } from "../../../../memory/fault.ts";
import { addressOf, blockOf } from "../../../../memory/pointer.ts";
import { ANY_POINTER, CHAR, STRING, ULONG, VOID } from "../../../../memory/types.ts";
import { putBytes, readBytes } from "./bytes.ts";
import { invalidateFrom, LOCAL, longSizes, SIZE } from "./characters.ts";

// Changes a `string`. As in libstdc++, it is a pointer to its characters, their count, and 16 bytes that hold
// either a short text or the capacity of the heap block with a long one.

const STRING_BYTES = 32;
const LOCAL_CAPACITY = 15;
const STORAGE: BlockLabel = { name: "string", type: CHAR, container: "string" };

/** A string, as read from memory. `self` points to it, and `data` to its characters. */
interface Text {
  self: number;
  data: number;
  size: number;
  capacity: number;
}

function textAt(machine: Machine, self: number): Text {
  const { memory, recorder } = machine;
  const address = reach(machine, self, STRING_BYTES, "uses");
  if (!memory.isSet(address, LOCAL))
    throw new Fault("uninitialised-read", {
      message: `\`${recorder.call.text}\` uses a \`string\` that was never constructed, or has been destroyed.`,
      fix: "Make an object that holds a `string` with `new`, since `malloc` runs no constructor.",
      address,
    });
  const data = memory.pointer(address);
  const capacity = addressOf(data) === address + LOCAL ? LOCAL_CAPACITY : memory.int(address + LOCAL) >>> 0;
  return { self, data, size: memory.int(address + SIZE) >>> 0, capacity };
}

function isLocal({ self, data }: Text): boolean {
  return addressOf(data) === addressOf(self) + LOCAL;
}

/** Gives a string new storage, which holds `bytes`. The old storage is left to the caller. */
function house(machine: Machine, self: number, bytes: string, capacity: number): void {
  const { memory } = machine;
  const address = addressOf(self);
  const data = capacity > LOCAL_CAPACITY ? memory.heap.allocate(capacity + 1, STORAGE) : self + LOCAL;
  if (capacity > LOCAL_CAPACITY) {
    memory.putLong(address + LOCAL, capacity);
    longSizes(machine).set(blockOf(data), bytes.length);
  }
  // A whole last word takes one write.
  const room = Math.max(capacity, LOCAL_CAPACITY) + 1 - bytes.length;
  putBytes(memory, addressOf(data), bytes + "\0".repeat(Math.min(4 - (bytes.length & 3), room)));
  memory.putPointer(address, data);
  memory.putLong(address + SIZE, bytes.length);
}

function release(machine: Machine, text: Text): void {
  if (isLocal(text) || text.data === 0) return;
  machine.memory.heap.free(text.data);
  longSizes(machine).delete(blockOf(text.data));
}

function relocate(machine: Machine, text: Text, bytes: string, capacity: number): void {
  if (isLocal(text)) invalidateFrom(machine, text.data, 0);
  house(machine, text.self, bytes, capacity);
  release(machine, text);
}

function grown({ capacity }: Text, wanted: number): number {
  return Math.max(wanted, 2 * capacity);
}

function construct(machine: Machine, self: number, bytes: string): void {
  reach(machine, self, STRING_BYTES, "writes");
  house(machine, self, bytes, bytes.length);
}

/** Puts bytes in place of at most `count` characters from `start` on. Every change of a string comes to this. */
export function splice(machine: Machine, self: number, start: number, count: number, bytes: string): void {
  const text = textAt(machine, self);
  const { data, size, capacity } = text;
  const from = Math.min(start, size);
  const end = Math.min(from + count, size);
  const rest = end < size ? bytes + readBytes(machine, data + end, size - end) : bytes;
  const newSize = from + rest.length;
  if (newSize > capacity)
    return relocate(machine, text, readBytes(machine, data, from) + rest, grown(text, newSize));
  const changed = newSize === size ? bytes : `${rest}\0`;
  putBytes(machine.memory, reach(machine, data + from, changed.length, "writes"), changed);
  if (newSize === size) return;
  machine.memory.putInt(addressOf(self) + SIZE, newSize);
  if (!isLocal(text)) longSizes(machine).set(blockOf(data), newSize);
  // A change at the end shifts nothing, and an iterator that it leaves outside is caught by the size.
  if (end < size) invalidateFrom(machine, data, from);
}

/** Makes one string what another was. Heap storage changes hands, and a short text is copied. */
function adopt(machine: Machine, self: number, source: Text, short: string): void {
  const { memory } = machine;
  if (isLocal(source)) return house(machine, self, short, short.length);
  memory.putPointer(addressOf(self), source.data);
  memory.putLong(addressOf(self) + SIZE, source.size);
  memory.putLong(addressOf(self) + LOCAL, source.capacity);
}

function shortText(machine: Machine, text: Text): string {
  return isLocal(text) ? readBytes(machine, text.data, text.size) : "";
}

function constructByMove(machine: Machine, self: number, other: number): void {
  const source = textAt(machine, other);
  reach(machine, self, STRING_BYTES, "writes");
  adopt(machine, self, source, shortText(machine, source));
  house(machine, other, "", 0);
}

function swap(machine: Machine, self: number, other: number): void {
  const [first, second] = [textAt(machine, self), textAt(machine, other)];
  const [firstShort, secondShort] = [shortText(machine, first), shortText(machine, second)];
  adopt(machine, self, second, secondShort);
  adopt(machine, other, first, firstShort);
}

function assignByMove(machine: Machine, self: number, other: number): void {
  const source = textAt(machine, other);
  if (isLocal(source)) splice(machine, self, 0, Infinity, shortText(machine, source));
  else swap(machine, self, other);
  splice(machine, other, 0, Infinity, "");
}

function reserve(machine: Machine, self: number, wanted: number): void {
  const text = textAt(machine, self);
  if (wanted > text.capacity)
    relocate(machine, text, readBytes(machine, text.data, text.size), grown(text, wanted));
}

function shrink(machine: Machine, self: number): void {
  const text = textAt(machine, self);
  if (!isLocal(text) && text.size < text.capacity)
    relocate(machine, text, readBytes(machine, text.data, text.size), text.size);
}

/** One character many times. A count that memory could never hold ends the run first. */
function repeated({ memory }: Machine, count: number, character: number): string {
  if (count > memory.view.byteLength) memory.heap.free(memory.heap.allocate(count, STORAGE));
  return String.fromCharCode(character & 0xff).repeat(count);
}

function fromCharacters(machine: Machine, pointer: number): string {
  if (pointer !== 0) return readString(machine, pointer);
  throw new Fault("null-dereference", {
    message: `\`${machine.recorder.call.text}\` makes a \`string\` from a null pointer.`,
    fix: 'Write `""` for an empty string. `0`, `NULL` and `nullptr` are not texts.',
  });
}

function badIndex({ recorder }: Machine, given: number, size: number): never {
  const index = given >= 2 ** 63 ? "a negative index" : `index ${given}`;
  throw new Fault("out-of-bounds", {
    message: `\`${recorder.call.text}\` asks for ${index}, but the string ${size === 0 ? "is empty" : `has only ${plural(size, "character")}`}.`,
    fix:
      given >= 2 ** 63
        ? "Test the index first. `size() - 1` of an empty string, and what a failed `find` gives, are both out of range."
        : "Keep the index below `size()`. Indexing does not add characters: use `+=`, or `resize` it first.",
  });
}

const SELF = ANY_POINTER;

export const STRINGS = [
  native("__string_make", VOID, [SELF, STRING, ULONG], (machine, self, data, size) =>
    construct(machine, self, readBytes(machine, data, size)),
  ),
  native("__string_from", VOID, [SELF, STRING], (machine, self, characters) =>
    construct(machine, self, fromCharacters(machine, characters)),
  ),
  native("__string_repeat", VOID, [SELF, ULONG, CHAR], (machine, self, count, character) =>
    construct(machine, self, repeated(machine, count, character)),
  ),
  native("__string_move", VOID, [SELF, SELF], constructByMove),
  native("__string_destroy", VOID, [SELF], (machine, self) => release(machine, textAt(machine, self))),
  native(
    "__string_splice",
    VOID,
    [SELF, ULONG, ULONG, STRING, ULONG],
    (machine, self, start, count, data, size) =>
      splice(machine, self, start, count, readBytes(machine, data, size)),
  ),
  native("__string_put", VOID, [SELF, ULONG, ULONG, STRING], (machine, self, start, count, characters) =>
    splice(machine, self, start, count, fromCharacters(machine, characters)),
  ),
  native(
    "__string_fill",
    VOID,
    [SELF, ULONG, ULONG, ULONG, CHAR],
    (machine, self, start, count, times, byte) =>
      splice(machine, self, start, count, repeated(machine, times, byte)),
  ),
  variadic("__string_format", VOID, [SELF, STRING], (machine, [self, template], extras) =>
    construct(machine, self, format(machine, readString(machine, template), listed(extras))),
  ),
  native("__string_take", VOID, [SELF, SELF], assignByMove),
  native("__string_swap", VOID, [SELF, SELF], swap),
  native("__string_reserve", VOID, [SELF, ULONG], reserve),
  native("__string_shrink", VOID, [SELF], shrink),
  native("__string_capacity", ULONG, [SELF], (machine, self) => textAt(machine, self).capacity),
  native("__string_bad_index", VOID, [ULONG, ULONG], badIndex),
  native("__string_is_empty", VOID, [], (machine) => {
    throw misuse(machine, "needs a character, but the string is empty", "Test `empty()` first.");
  }),
];
