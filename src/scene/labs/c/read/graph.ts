import type { Links } from "../../../../core/memory/types.ts";
import type { Snapshot } from "../../../read/snapshot.ts";
import { drawnAs, linkageOf } from "./linkage.ts";
import type { Objects } from "./objects.ts";

export const NONE = -1;

/** The nodes of a program, numbered densely so that a walk of ten thousand stays quick. */
export class Graph {
  readonly nodes: number[];
  readonly linkages: (Links | undefined)[];
  /** The nodes that stand for NULL in a tree. */
  readonly sentinels = new Set<number>();
  private readonly addresses: number[];
  /** It starts at the oldest block, so that a long history of dead ones takes no room. */
  private readonly byBlock: Int32Array;
  private readonly oldest: number;
  private readonly byAddress = new Map<number, number>();
  private readonly snapshot: Snapshot;

  constructor(snapshot: Snapshot, { parts, blocks }: Objects) {
    const { base, label, size } = snapshot.recording.blocks;
    const types = snapshot.recording.labels.map(({ type }) => type && drawnAs(type));
    const ofLabel = types.map(linkageOf);
    this.snapshot = snapshot;
    this.nodes = parts.map(({ node }) => node).concat(blocks);
    this.addresses = parts.map(({ address }) => address).concat(blocks.map((block) => base[block]));
    // A block that is too small for its type, as after `malloc(sizeof p)`, has no room for its links.
    const linkageOfBlock = (block: number) =>
      size[block] >= (types[label[block]]?.size ?? 0) ? ofLabel[label[block]] : undefined;
    this.linkages = parts.map(({ type }) => linkageOf(type)).concat(blocks.map(linkageOfBlock));
    const newest = blocks.reduce((most, block) => Math.max(most, block), 0);
    this.oldest = blocks.reduce((least, block) => Math.min(least, block), newest);
    this.byBlock = new Int32Array(newest - this.oldest + 1);
    blocks.forEach((block, index) => (this.byBlock[block - this.oldest] = parts.length + index + 1));
    parts.forEach(({ address }, index) =>
      this.byAddress.set(address + (this.linkages[index]?.entry ?? 0), index),
    );
    this.findSentinels();
  }

  /** The node whose start the pointer at this address holds. */
  target(at: number): number {
    const { memory } = this.snapshot;
    const block = memory.originAt(at);
    if (block === 0 || !(memory.shadow[at >> 2] & 1)) return NONE;
    const address = memory.words[at >> 2];
    const whole = (this.byBlock[block - this.oldest] ?? 0) - 1;
    if (whole >= 0 && this.addresses[whole] + (this.linkages[whole]?.entry ?? 0) === address) return whole;
    return this.snapshot.isLive(block) ? (this.byAddress.get(address) ?? NONE) : NONE;
  }

  follow(index: number, offset: number): number {
    return this.target(this.addresses[index] + offset);
  }

  /** Where a list's node keeps its `next`. Undefined for any other node. */
  nextOffset(index: number): number | undefined {
    return this.linkages[index]?.next;
  }

  /** The offsets of a tree's node's children. Empty for any other node. */
  childOffsets(index: number): number[] {
    return this.linkages[index]?.children ?? [];
  }

  /** No real child is both the left and the right of one node. */
  private findSentinels(): void {
    for (let index = 0; index < this.nodes.length; index++) {
      const offsets = this.childOffsets(index);
      const left = offsets.length === 2 ? this.follow(index, offsets[0]) : NONE;
      if (left !== NONE && left === this.follow(index, offsets[1])) this.sentinels.add(this.nodes[left]);
    }
  }
}
