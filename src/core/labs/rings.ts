import type { Explanation } from "../memory/fault.ts";
import type { Memory } from "../memory/memory.ts";
import type { Invariant } from "./lab.ts";

const NODE_BYTES = 8;
const FOUR_WRITES = "Unlinking a node takes two writes, one in each neighbour. Linking it in takes four.";

/** The multiqueue's invariant: every node is on one ring, each ring has one header, and `prev` mirrors `next`. */
export class Rings implements Invariant {
  private readonly memory: Memory;
  private readonly base: number;
  private readonly headers: number;
  private readonly slots: number;
  /** The slots that were written, or that a written link led to, since the last glance. */
  private readonly touched: number[] = [];

  constructor(memory: Memory, base: number, headers: number, elements: number) {
    this.memory = memory;
    this.base = base;
    this.headers = headers;
    this.slots = headers + elements;
  }

  readonly onWrite = (address: number, before: number): void => {
    if (!this.ignores(address)) this.touched.push(Math.floor((address - this.base) / NODE_BYTES), before);
  };

  ignores(address: number): boolean {
    return address < this.base || address >= this.base + this.slots * NODE_BYTES;
  }

  cost(): number {
    return this.slots;
  }

  glance(): boolean {
    const isUnmirrored = this.touched.some((slot) => this.isSlot(slot) && !this.isMirrored(slot));
    this.touched.length = 0;
    return isUnmirrored;
  }

  check(): Explanation | undefined {
    const isSeen = new Uint8Array(this.slots);
    for (let header = 0; header < this.headers; header++) {
      for (let slot = header; !isSeen[slot]; slot = this.next(slot)) {
        isSeen[slot] = 1;
        const next = this.next(slot);
        const isSound = this.isSlot(next) && this.prev(next) === slot;
        if (!isSound || (next < this.headers && next !== header)) return this.badLink(slot, header);
      }
    }
    const stray = isSeen.indexOf(0);
    if (stray < 0) return undefined;
    const message = `element ${stray - this.headers}, in \`queues[${stray}]\`, is on no queue.`;
    return this.at(stray, message, FOUR_WRITES);
  }

  private badLink(slot: number, header: number): Explanation {
    const next = this.next(slot);
    const link = `\`queues[${slot}].next\` is ${next}`;
    if (!this.isSlot(next)) {
      const fix = "A ring never ends: the newest node points back at its header.";
      return this.at(slot, `${link}, which is not a slot.`, fix);
    }
    const back = this.prev(next);
    if (back !== slot)
      return this.at(next, `${link}, but \`queues[${next}].prev\` is ${back}, not ${slot}.`, FOUR_WRITES);
    const message = `${link}, so queues ${header} and ${next} share one ring.`;
    return this.at(slot, message, "Each ring must close at its own header.");
  }

  private isMirrored(slot: number): boolean {
    const next = this.next(slot);
    const prev = this.prev(slot);
    return this.isSlot(next) && this.isSlot(prev) && this.prev(next) === slot && this.next(prev) === slot;
  }

  private isSlot(slot: number): boolean {
    return slot >= 0 && slot < this.slots;
  }

  private next(slot: number): number {
    return this.memory.words[(this.base >> 2) + slot * 2];
  }

  private prev(slot: number): number {
    return this.memory.words[(this.base >> 2) + slot * 2 + 1];
  }

  private at(slot: number, message: string, fix: string): Explanation {
    return { message, fix, address: this.base + slot * NODE_BYTES };
  }
}
