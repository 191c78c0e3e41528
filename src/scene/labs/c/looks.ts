import { BlockKind } from "../../../core/memory/blocks.ts";
import { isBool, type Links, type StructType } from "../../../core/memory/types.ts";
import type { Cell, Forest, Link, Look, Row } from "../../model.ts";
import { addressOfVariable } from "../../read/frames.ts";
import { keyField, MOST_PLAIN_CHILDREN, nameOfBlock, structName } from "../../read/names.ts";
import { shorten } from "../../read/values.ts";
import type { Graph } from "./read/graph.ts";
import { linkageOf } from "./read/linkage.ts";
import { countOf, membersOf } from "./read/members.ts";
import type { MemoryObject } from "./read/objects.ts";
import { letterOf, pathOfCalls } from "./read/paths.ts";
import { type Reading, unlinked } from "./read/reading.ts";

const MOST_VALUES = 8;
const MOST_MISSING = 3;
const MOST_ASIDE = 2;
const LONGEST_ASIDE = 6;

/** How each node of a program looks: its cells, its key, its caption and its colour. */
export class Looks {
  private readonly reading: Reading;
  private readonly graph: Graph;
  private readonly forest: Forest;
  /** The first node of each row, which carries the row's note. */
  private readonly fronts: Set<number>;
  private path?: Set<string>;

  constructor(reading: Reading, graph: Graph, { rows, forest }: { rows: Row[]; forest: Forest }) {
    this.reading = reading;
    this.graph = graph;
    this.forest = forest;
    this.fronts = new Set(rows.map(({ nodes }) => nodes[0]));
  }

  readonly of = (node: number): Look | undefined => {
    const { snapshot, objects, textOwners, toneOf } = this.reading;
    const object = objects.get(node);
    if (!object || textOwners.has(node)) return undefined;
    const { address, type, name, block } = object;
    if (addressOfVariable(node) !== undefined && type.kind !== "struct") {
      const cell = this.reading.cell(address, type, undefined, "next");
      const cells = [
        cell.link && linkageOf(objects.get(cell.link.node ?? NaN)?.type)?.entry
          ? { ...cell, link: { ...cell.link, inside: undefined } }
          : cell,
      ];
      return { name, variable: shorten(name.replace(/^.*::/, ""), 14), cells, tone: "plain" };
    }
    const { blocks, labels } = snapshot.recording;
    const isFreed = block !== 0 && !snapshot.isLive(block);
    if (
      node === block &&
      (blocks.kind[block] !== BlockKind.heap || (type.kind === "array" && objects.arrayAt(address)))
    )
      return undefined;
    const size = node === block ? blocks.size[block] : type.size;
    const isOpaque =
      node === block &&
      (!labels[blocks.label[block]].type ||
        (type.kind === "array" && type.element.size > 1) ||
        (type.kind !== "struct" && type.size > size));
    const parts =
      type.kind === "struct" && !type.container
        ? this.ofStruct(object, type, size)
        : {
            cells: [
              isOpaque ? { address, text: nameOfBlock(snapshot, block) } : this.reading.cell(address, type),
            ],
          };
    const isTree = Boolean(linkageOf(type)?.children.length);
    const cells = !isFreed
      ? parts.cells
      : isTree && "key" in parts && parts.key
        ? parts.key
        : parts.cells.map(unlinked);
    const values = cells.filter(({ link }) => !link).map(({ text }) => text);
    const title =
      node === block
        ? nameOfBlock(snapshot, block)
        : name || (type.kind === "struct" ? structName(type) : "");
    const isTold = values.length === 0 || (values.length === 1 && title.endsWith(values[0]));
    const tone = toneOf(object);
    return {
      ...parts,
      name: `${isFreed ? "freed " : ""}${title}${isTold ? "" : ` {${values.join(", ")}}`}`,
      cells,
      extent: { address, size: Math.min(size, 4096) },
      caption: isFreed ? "freed" : this.captionOf(object),
      badge: node === block ? this.reading.ownerCountOf(block) : undefined,
      tone,
      ...((isFreed || tone === "red" || snapshot.isLost(block)) && { style: "dashed" }),
    };
  };

  private captionOf({ node, block, name, type }: MemoryObject): string | undefined {
    const { snapshot } = this.reading;
    const isFront =
      this.fronts.has(node) || (linkageOf(type)?.children.length && !this.forest.edges.has(node));
    if (isFront && snapshot.isLost(block)) return snapshot.lossNote(block);
    const size = snapshot.recording.blocks.size[block];
    if (node === block && size < type.size) return `only ${size} of ${type.size} bytes`;
    if (this.graph.sentinels.has(node)) return "stands for NULL";
    if (name) return shorten(name.replace(/^.*::/, ""), 16);
    return type.kind === "struct" && !linkageOf(type) ? shorten(structName(type), 16) : undefined;
  }

  private ofStruct(
    { node, address }: MemoryObject,
    type: StructType,
    size: number,
  ): Pick<Look, "cells" | "key" | "aside" | "style"> {
    const { snapshot, objects } = this.reading;
    const linkage = linkageOf(type);
    const isTree = linkage !== undefined && linkage.children.length > 0;
    const isBushy = isTree && linkage.children.length > 4;
    const all = membersOf(type, size).flatMap(({ name, offset, type: member }) => {
      const role = this.roleOf(linkage, offset);
      const at = address + offset;
      const isEmpty =
        isBushy && role === "child" && !(snapshot.memory.isSet(at, 8) && snapshot.memory.pointer(at) !== 0);
      // A member that is an array is a table of its own.
      if (isEmpty || objects.arrayAt(at)) return [];
      const inner = snapshot.cpp?.cellsIn(this.reading, at, member, shorten(name, 10));
      if (inner) return inner;
      const cell = this.reading.cell(at, member, shorten(name, 10).replace(/^.*(\[\d+\])$/, "$1"), role);
      // A view draws these as edges, and here their arrows would only be a tangle.
      if (role === "other" && this.reading.leadsToVertex(member)) return [this.reading.inWords(cell)];
      return cell.link ? [{ ...cell, link: this.marked(node, cell.link, isTree) }] : [cell];
    });
    const values = all.filter(({ link }) => !link).slice(0, MOST_VALUES);
    // Pointers that share their place in a union are one link.
    const isFirstThere = (cell: Cell) =>
      all.find((other) => other.link && other.address === cell.address) === cell;
    const cells = all.filter((cell) => (cell.link ? isFirstThere(cell) : values.includes(cell)));
    // The members that the block is too small for are hatched.
    const missing = size < type.size ? membersOf(type).filter(({ offset }) => offset >= size) : [];
    for (const { name, offset } of missing.slice(0, MOST_MISSING))
      cells.push({ address: address + offset, name: shorten(name, 10), text: "", isVacant: true });
    if (cells.length === 0) cells.push({ address, text: "" });

    const field = keyField(snapshot.recording, type);
    const start = address + (field?.offset ?? NaN);
    const isKey = (cell: Cell) => cell.address >= start && cell.address < start + (field?.type.size ?? 0);
    const count = field ? countOf(snapshot, type, address, field.offset) : Infinity;
    const keys = values.filter(isKey).map((cell, index) => ({
      ...cell,
      text: cell.text.replace(/^"(.+)"$|^'(\D)'$/, "$1$2"),
      isIdle: index >= count,
    }));
    // A struct that holds a list has its first pointer last, next to the list.
    if (!linkage)
      return {
        cells: [...cells.filter(({ link }) => !link), ...cells.filter(({ link }) => link).toReversed()],
        key:
          values.length > 3 && keys.length > 0 ? keys : values.length > 0 ? values : [{ address, text: "" }],
      };
    const side = this.forest.edges.get(node)?.side;
    const letter =
      side !== undefined && linkage.children.length > MOST_PLAIN_CHILDREN
        ? letterOf(side, linkage.children.length)
        : "";
    const key = keys.length > 0 ? keys : [{ address, text: letter }];
    if (!isTree) return { cells, key };
    const others = values.filter((cell) => !isKey(cell) && cell.type && cell.type.kind !== "array");
    const flags = others.filter((cell) => cell.type && isBool(cell.type));
    const flag = keys.length === 0 ? flags[0] : undefined;
    // A B-tree's node shows by its place whether it is a leaf.
    const aside = others.filter(
      (cell) =>
        cell !== flag && !(keys.length > 1 && flags.includes(cell)) && cell.text.length <= LONGEST_ASIDE,
    );
    return {
      cells,
      key,
      aside: aside.slice(0, MOST_ASIDE),
      style: flag?.text === "true" ? "ringed" : undefined,
    };
  }

  /** A tree leaves out the arrows that would only repeat it: to its sentinel, and from a child back to its parent. */
  private marked(node: number, link: Link, isTree: boolean): Link {
    const { snapshot } = this.reading;
    const isBack = isTree && link.role === "other" && link.node === this.forest.edges.get(node)?.parent;
    const isSentinel = link.node !== undefined && this.graph.sentinels.has(link.node);
    if (isSentinel) return { ...link, state: "null", node: undefined };
    this.path ??= pathOfCalls(snapshot);
    const isImplied = isBack && link.node !== undefined && !snapshot.isWritten(link.address, link.size);
    // A link of an intrusive list points into its node, and means the node.
    const inside = link.role === "other" ? link.inside : undefined;
    return {
      ...link,
      inside,
      isImplied,
      isOnPath: link.role !== "prev" && this.path.has(`${node} ${link.node}`),
    };
  }

  private roleOf(linkage: Links | undefined, offset: number): Link["role"] {
    if (!linkage) return "other";
    if (offset === linkage.next) return "next";
    if (offset === linkage.prev) return "prev";
    return linkage.children.includes(offset) ? "child" : "other";
  }
}
