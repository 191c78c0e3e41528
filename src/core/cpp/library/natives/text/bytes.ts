import { reach } from "../../../../language/library/native.ts";
import type { Machine } from "../../../../language/run/machine.ts";
import type { Memory } from "../../../../memory/memory.ts";
import { Cost } from "../../../../memory/workMeter.ts";

// Moves counted runs of bytes between memory and JavaScript strings, one byte to a character.

const MOST_ARGUMENTS = 4096;

export function asText(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += MOST_ARGUMENTS)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + MOST_ARGUMENTS));
  return text;
}

/** A checked view of a range. It is good until the next allocation. */
export function viewBytes(machine: Machine, pointer: number, count: number): Uint8Array {
  const { memory } = machine;
  if (count === 0) return new Uint8Array();
  const address = reach(machine, pointer, count, "reads");
  memory.reads.read(address, count);
  return new Uint8Array(memory.words.buffer, address, count);
}

export function readBytes(machine: Machine, pointer: number, count: number): string {
  const bytes = viewBytes(machine, pointer, count);
  machine.memory.work.charge(count, Cost.searchedItem);
  return asText(bytes);
}

/** An unchecked write. It goes a word at a time where it can, since the recording keeps an entry for each write. */
export function putBytes(memory: Memory, address: number, bytes: string): void {
  memory.work.charge(bytes.length, Cost.searchedItem);
  for (let index = 0; index < bytes.length;) {
    if ((address + index) & 3 || bytes.length - index < 4) {
      memory.putByte(address + index, bytes.charCodeAt(index++));
      continue;
    }
    let word = 0;
    for (let byte = 0; byte < 4; byte++) word |= bytes.charCodeAt(index + byte) << (byte * 8);
    memory.putInt(address + index, word);
    index += 4;
  }
}
