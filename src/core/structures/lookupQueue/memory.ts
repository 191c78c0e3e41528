import type { Traced } from "../../trace/tracer.ts";

interface Surroundings extends Traced {
  memory: number[];
  words: number;
}

export type SystemMemory = ReturnType<typeof systemMemory>;

export function systemMemory({ memory, words }: Surroundings) {
  // System memory is one array of words.
  function read(address: number) {
    return memory[address];
  }

  // System memory is one array of words.
  function write(address: number, value: number) {
    memory[address] = value;
  }

  // An address is an index into the array.
  function isValid(address: number) {
    return address >= 0 && address < words;
  }

  return { read, write, isValid };
}
