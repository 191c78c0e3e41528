import type { Link, Row, Target } from "../model.ts";
import { ownerTone, type Tone } from "../palette.ts";
import type { Snapshot, Slot } from "./snapshot.ts";

/** The node after this one, or a negative number. */
export type Next = (node: number) => number;

/** How many nodes of a free list are worth a lecturer's space. */
export const FREE_LIMIT = 5;
/** Nodes in hand need a hue: in the dark theme, a plain node looks like a grey, free one. */
const IN_HAND: Tone = "teal";

/** Walks linked nodes into rows, so that each node lands in only one. */
export class Chains {
  private readonly owners: Uint8Array;
  private readonly tones: Tone[] = ["plain"];
  private readonly next: Next;

  /** Nodes are numbered below `limit`. */
  constructor(limit: number, next: Next) {
    this.owners = new Uint8Array(limit);
    this.next = next;
  }

  isFree(node: number): boolean {
    return this.owners[node] === 0;
  }

  toneOf(node: number): Tone {
    return this.tones[this.owners[node] ?? 0];
  }

  walk(start: number | undefined, tone: Tone, next = this.next): number[] {
    const { owners, tones } = this;
    if (tones.indexOf(tone, 1) < 0) tones.push(tone);
    const owner = tones.indexOf(tone, 1);
    const nodes = [];
    for (let node = start ?? -1; owners[node] === 0; node = next(node)) {
      owners[node] = owner;
      nodes.push(node);
    }
    return nodes;
  }

  /** The chains among those nodes that are in no row yet: each from its start, and rings from their first. */
  rest(nodes: number[], toneOf: (first: number) => Tone): number[][] {
    const left = nodes.filter((node) => this.isFree(node));
    const isPointedAt = new Uint8Array(left.length > 0 ? this.owners.length : 0);
    for (const node of left) isPointedAt[this.next(node)] = 1;
    const starts = [...left.filter((node) => !isPointedAt[node]), ...left];
    return starts.flatMap((start) => (this.isFree(start) ? [this.walk(start, toneOf(start))] : []));
  }

  /** A row for each variable that leads a list of its own. One that points into another's is left to be a tag. */
  ledBy(snapshot: Snapshot, slots: Slot[], follow: (address: number) => Target, huesTaken = 0): Row[] {
    return slots.flatMap((slot, index) => {
      const { name, address, type } = slot;
      const anchor: Link = { ...follow(address), address, size: type.size, role: "next" };
      const tone = ownerTone(huesTaken + index);
      const nodes = this.walk(anchor.node, tone);
      const keepsItsRow = anchor.node === undefined && snapshot.globals.includes(slot);
      return nodes.length > 0 || keepsItsRow
        ? [{ key: `variable ${address}`, label: name, anchor, tone, nodes }]
        : [];
    });
  }

  /** Rows for the nodes in use that no variable reaches: those still in an expression's hands, and those lost. */
  unreached(
    snapshot: Snapshot,
    nodes: number[],
    blockOf: (node: number) => number,
  ): { held: Row[]; lost: Row[] } {
    const isLost = (node: number) => snapshot.isLost(blockOf(node));
    const chains = this.rest(nodes, (first) => (isLost(first) ? "red" : IN_HAND));
    const held = chains
      .filter(([first]) => !isLost(first))
      .map((chain, index): Row => ({
        key: `held ${index}`,
        label: "in hand",
        tone: IN_HAND,
        isInHand: true,
        nodes: chain,
      }));
    const lost = chains
      .filter(([first]) => isLost(first))
      .map((chain, index): Row => {
        const note = index < 12 ? snapshot.lossNote(blockOf(chain[0])) : undefined;
        return { key: `lost ${chain[0]}`, label: "leaked", tone: "red", nodes: chain, note };
      });
    return { held, lost };
  }
}
