import { ADDRESS_MASK, blockAtWord } from "../../../core/memory/pointer.ts";
import { type CType, isChar, typeName } from "../../../core/memory/types.ts";
import type { Row } from "../../model.ts";
import type { Moment } from "../../read/moment.ts";
import { type Linkage, linkageOf } from "./linkage.ts";
import { inlinedTexts } from "./texts.ts";
import { isMatrixRow, type Things } from "./things.ts";

export interface Shapes {
  rows: Row[];
  /** The types whose two links turned out to be a list's `prev` and `next`. */
  doubled: Set<Linkage>;
  /** The strings that are written inside their owners, and are no nodes of their own. */
  inlined: Set<number>;
}

const NONE = -1;
const MOST_IN_ONE_COLUMN = 6;

/** The drawable nodes, numbered densely so that a walk of ten thousand stays quick. */
class Graph {
  readonly nodes: number[];
  readonly linkages: (Linkage | undefined)[];
  private readonly addresses: number[];
  private readonly byBlock: Int32Array;
  private readonly byAddress = new Map<number, number>();
  private readonly moment: Moment;

  constructor(moment: Moment, { parts, blocks }: Things) {
    const { base, label } = moment.recording.blocks;
    const ofLabel = moment.recording.labels.map(({ type }) => linkageOf(type));
    this.moment = moment;
    this.nodes = parts.map(({ node }) => node).concat(blocks);
    this.addresses = parts.map(({ address }) => address).concat(blocks.map((block) => base[block]));
    this.linkages = parts
      .map(({ type }) => linkageOf(type))
      .concat(blocks.map((block) => ofLabel[label[block]]));
    this.byBlock = new Int32Array((blocks.at(-1) ?? 0) + 1);
    blocks.forEach((block, index) => (this.byBlock[block] = parts.length + index + 1));
    parts.forEach(({ address }, index) => this.byAddress.set(address, index));
  }

  /** The node whose start the pointer at this offset holds. */
  follow(index: number, offset: number): number {
    const { words, shadow } = this.moment.memory;
    const word = (this.addresses[index] + offset) >> 2;
    if (!(shadow[word] & 1) || words[word + 1] === 0) return NONE;
    const address = words[word] & ADDRESS_MASK;
    const block = blockAtWord(words, word);
    const whole = (this.byBlock[block] ?? 0) - 1;
    if (whole >= 0 && this.addresses[whole] === address) return whole;
    return this.moment.isLive(block) ? (this.byAddress.get(address) ?? NONE) : NONE;
  }

  /**
   * Two children that point back at each other are a doubly linked list, whatever they are called.
   * A rotating tree has one such pair for a moment, so the pairs must outnumber the other links.
   */
  doubledLinkages(): Set<Linkage> {
    const votes = new Map<Linkage, number>();
    this.linkages.slice(0, 256).forEach((linkage, index) => {
      if (linkage?.children.length !== 2) return;
      linkage.children.forEach((offset, side) => {
        const other = this.follow(index, offset);
        if (other === NONE || other === index) return;
        const isAnswered = this.follow(other, linkage.children[1 - side]) === index;
        votes.set(linkage, (votes.get(linkage) ?? 0) + (isAnswered ? 1 : -2));
      });
    });
    return new Set([...votes].flatMap(([linkage, vote]) => (vote > 0 ? linkage : [])));
  }
}

/** Lists, rings, trees and buckets, and then whatever is left in rows of its own kind. */
export function rowsOf(moment: Moment, things: Things): Shapes {
  const graph = new Graph(moment, things);
  const { nodes, linkages } = graph;
  const doubled = graph.doubledLinkages();
  const nextOffset = (linkage: Linkage) =>
    linkage.next ?? (doubled.has(linkage) ? linkage.children[1] : undefined);
  const isTaken = new Uint8Array(nodes.length);
  const isPointedAt = new Uint8Array(nodes.length);
  linkages.forEach((linkage, index) => {
    if (!linkage) return;
    const next = nextOffset(linkage);
    if (next !== undefined) isPointedAt[graph.follow(index, next)] = 1;
    else for (const child of linkage.children) isPointedAt[graph.follow(index, child)] = 1;
  });

  const list = (start: number): number[] => {
    const members = [];
    for (let index = start; isTaken[index] === 0 && linkages[index];) {
      const offset = nextOffset(linkages[index] as Linkage);
      if (offset === undefined) break;
      isTaken[index] = 1;
      members.push(nodes[index]);
      index = graph.follow(index, offset);
    }
    return members;
  };
  const heapArray = (index: number): number[] => {
    if (index < things.parts.length || isTaken[index]) return [];
    isTaken[index] = 1;
    return [nodes[index]];
  };
  const tree = (root: number): Pick<Row, "nodes" | "depths"> => {
    const order = { nodes: [] as number[], depths: [] as number[] };
    const pending = [{ index: root, depth: 0, isOpened: false }];
    isTaken[root] = 1;
    for (let top = pending.pop(); top; top = pending.pop()) {
      const { index, depth, isOpened } = top;
      if (isOpened) {
        order.nodes.push(nodes[index]);
        order.depths.push(depth);
        continue;
      }
      const all = (linkages[index]?.children ?? []).map((offset) => graph.follow(index, offset));
      const children = all.length > 2 ? all.filter((child) => child !== NONE) : all;
      const visits = children.map((child) =>
        isTaken[child] === 0 && (isTaken[child] = 1)
          ? [{ index: child, depth: depth + 1, isOpened: false }]
          : [],
      );
      visits.splice(children.length >> 1, 0, [{ ...top, isOpened: true }]);
      pending.push(...visits.flat().toReversed());
    }
    return order;
  };

  const found: { at: number; row: Row }[] = [];
  // Variables come first, and then the heap by age.
  const rank = (index: number, block: number) => (index < things.parts.length ? index : nodes.length + block);
  const loose = new Map<string, Row>();
  const addLoose = (key: string, index: number, isGrid = false) => {
    const row = loose.get(key) ?? { key, nodes: [], isLoose: true, isGrid };
    if (!loose.has(key)) found.push({ at: rank(index, nodes[index]), row });
    loose.set(key, row);
    row.nodes.push(nodes[index]);
    isTaken[index] = 1;
  };
  things.parts.forEach(({ type, node, place }, index) => {
    if (type.kind !== "pointer" || !place) return;
    const isJagged = isNumber(type.target) && things.parts[index].block !== 0;
    if (!isJagged && !linkageOf(type.target)) return;
    isTaken[index] = 1;
    const first = graph.follow(index, 0);
    const members = isJagged ? heapArray(first) : list(first);
    found.push({
      at: index,
      row: {
        key: `bucket ${node}`,
        nodes: [node].concat(members),
        staysBelow: place.index > 0 && place.count <= MOST_IN_ONE_COLUMN,
      },
    });
  });
  for (const mayBePointedAt of [0, 1]) {
    linkages.forEach((linkage, index) => {
      if (!linkage || isTaken[index] || isPointedAt[index] > mayBePointedAt) return;
      const shape = nextOffset(linkage) === undefined ? tree(index) : { nodes: list(index) };
      const family = things.parts[index]?.place?.family;
      if (family && shape.nodes.length === 1) return addLoose(family, index);
      // A row is known by its oldest node, which outlasts changes at its front.
      const oldest = shape.nodes.reduce((least, node) => Math.min(least, node));
      found.push({ at: rank(index, oldest), row: { key: `shape ${oldest}`, ...shape } });
    });
  }
  const inlined = inlinedTexts(moment, things);
  nodes.forEach((node, index) => {
    if (isTaken[index] || inlined.has(node)) return;
    const thing = things.parts[index] ?? things.wholeBlock(node);
    if (isMatrixRow(thing)) return addLoose(thing.place.family, index, true);
    const isWide = thing.type.kind === "array" && !(thing.block && isChar(thing.type.element));
    addLoose(
      isWide
        ? `array ${node}`
        : (thing.place?.family ??
            `${thing.type.kind === "array" ? "text" : typeName(thing.type)} ${moment.isLost(thing.block)}`),
      index,
    );
  });
  return { rows: found.toSorted((a, b) => a.at - b.at).map(({ row }) => row), doubled, inlined };
}

function isNumber(type: CType): boolean {
  return type.kind === "float" || (type.kind === "int" && !isChar(type));
}
