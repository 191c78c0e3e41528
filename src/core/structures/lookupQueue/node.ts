import { nil } from "../../memory/types.ts";
import type { Traced } from "../../trace/tracer.ts";
import type { Address, MemoryManager } from "./manager.ts";
import type { SystemMemory } from "./memory.ts";

export const ID = 0;
export const PREVIOUS = 1;
export const NEXT = 2;
export const SIZE = 3;
export const DATA = 4;

interface Surroundings extends Traced {
  system: SystemMemory;
  manager: MemoryManager;
  /** Gives the address back if that block is in use. */
  checked(a: Address): Address;
  /** Gives the index back if a block has that data word. */
  inBlock(i: number): number;
}

export type Nodes = ReturnType<typeof nodes>;

export function nodes({
  system,
  manager,
  checked,
  inBlock,
}: Surroundings) {
  // Allocate a node and fill it in.
  function record(id: number, data: number[]) {
    const node: Address = manager.malloc();
    if (node === nil) return nil;
    // It is on no list yet.
    setId(node, id);
    setPrevious(node, nil);
    setNext(node, nil);
    // The data follows the four header words.
    setDataSize(node, data.length);
    for (let i = 0; i < data.length; i++) {
      setData(node, i, data[i]);
    }
    return node;
  }

  // The id is word 0 of the block.
  function getId(a: Address) {
    return system.read(checked(a) + ID);
  }

  // The id is word 0 of the block.
  function setId(a: Address, id: number) {
    system.write(checked(a) + ID, id);
  }

  // The link back is word 1.
  function getPrevious(a: Address) {
    return system.read(checked(a) + PREVIOUS);
  }

  // The link back is word 1.
  function setPrevious(a: Address, to: Address) {
    system.write(checked(a) + PREVIOUS, to);
  }

  // The link forward is word 2.
  function getNext(a: Address) {
    return system.read(checked(a) + NEXT);
  }

  // The link forward is word 2.
  function setNext(a: Address, to: Address) {
    system.write(checked(a) + NEXT, to);
  }

  // Word 3 counts the data words.
  function getDataSize(a: Address) {
    return system.read(checked(a) + SIZE);
  }

  // Word 3 counts the data words.
  function setDataSize(a: Address, size: number) {
    system.write(checked(a) + SIZE, size);
  }

  // The data starts at word 4.
  function getData(a: Address, i: number) {
    return system.read(checked(a) + DATA + inBlock(i));
  }

  // The data starts at word 4.
  function setData(a: Address, i: number, v: number) {
    system.write(checked(a) + DATA + inBlock(i), v);
  }

  return {
    record,
    getId,
    setId,
    getPrevious,
    setPrevious,
    getNext,
    setNext,
    getDataSize,
    setDataSize,
    getData,
    setData,
  };
}
