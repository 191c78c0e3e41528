import { type ArrayType, type CType, isChar, namedFields } from "../../../core/memory/types.ts";
import { cellWidth } from "../../draw/node.ts";
import type { Cell, Link } from "../../model.ts";
import type { Moment } from "../../read/moment.ts";
import type { Pointers } from "../../read/pointers.ts";
import { formatScalar, quoted, shorten } from "../../read/values.ts";
import { elementsOf } from "./elements.ts";
import { type Linkage, linkageOf } from "./linkage.ts";
import { heapTextAt } from "./texts.ts";
import type { Shapes } from "./rows.ts";
import type { Place, Thing } from "./things.ts";

const MOST_CELLS = 8;
const MOST_ELEMENTS = 12;
const MOST_CHARACTERS = 20;
/** Twenty-six links are a trie's. */
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const ALIGNED_ROWS = 16;

/** Turns things into cells, for both views. */
export class Cells {
  private readonly moment: Moment;
  private readonly pointers: Pointers;
  private readonly shapes: Shapes;
  private readonly columnWidths = new Map<string, number>();

  constructor(moment: Moment, pointers: Pointers, shapes: Shapes) {
    this.moment = moment;
    this.pointers = pointers;
    this.shapes = shapes;
  }

  ofNode(thing: Thing): Cell[] {
    const { address, type, block } = thing;
    if (type.kind === "array")
      return thing.place ? this.ofMatrixRow(thing, type, thing.place) : this.ofArray(thing, type);
    if (type.kind !== "struct")
      return [
        this.pointers.cell(
          address,
          type,
          undefined,
          linkageOf(type.kind === "pointer" ? type.target : undefined) ? "next" : "other",
        ),
      ];
    const linkage = linkageOf(type);
    const cells = this.members(thing).map(({ offset, type: member, name }) => {
      const cell = this.pointers.cell(
        address + offset,
        member,
        shorten(name, 9),
        this.roleOf(linkage, offset),
      );
      const text =
        member.kind === "pointer" && thing.node === block ? heapTextAt(this.moment, cell.address) : undefined;
      if (text === undefined || !this.shapes.inlined.has(text))
        return { ...cell, text: shorten(cell.text, 14) };
      const { base, size } = this.moment.recording.blocks;
      return { ...cell, link: undefined, text: `&${quoted(this.moment.memory, base[text], size[text], 12)}` };
    });
    const isChild = ({ link }: Cell) => link?.role === "child";
    const [left, right, third] = cells.filter(isChild);
    const isBushy = cells.filter(isChild).length > 4;
    const others = cells.filter(({ link }) => !link || link.role === "other").slice(0, MOST_CELLS);
    const shown = cells.filter((cell) =>
      isBushy && isChild(cell)
        ? cell.link?.state !== "null"
        : others.includes(cell) || (cell.link && cell.link.role !== "other"),
    );
    if (right && !third) return [left, ...shown.filter((cell) => !isChild(cell)), right];
    return shown.length > 0 ? shown : [{ address, text: "{}" }];
  }

  /** A thing's bytes in order, with its padding. */
  inMemory(thing: Thing): Cell[] {
    const { address, type } = thing;
    const withBytes = (cell: Cell): Cell => {
      if (!cell.type) return cell;
      const text =
        cell.type.kind === "pointer" || isChar(cell.type)
          ? formatScalar(this.moment.memory, cell.address, cell.type)
          : shorten(cell.text, 12);
      return { ...cell, text, bytes: cell.type.size };
    };
    if (type.kind === "array") return elementsOf(this.moment, this.pointers, address, type, 8).map(withBytes);
    if (type.kind !== "struct" || type.union) return [withBytes(this.pointers.cell(address, type))];
    const members = this.members(thing).slice(0, MOST_CELLS);
    return members.flatMap(({ offset, type: member, name }, index) => {
      const end = offset + member.size;
      const gap = (members[index + 1]?.offset ?? Math.min(this.roomOf(thing), type.size)) - end;
      const padding =
        gap > 0 && gap < 8
          ? [{ address: address + end, text: "", name: "pad", isVacant: true, bytes: gap }]
          : [];
      return [withBytes(this.pointers.cell(address + offset, member, shorten(name, 9))), ...padding];
    });
  }

  /** A long string on the heap, or in a table, reads better whole. */
  private ofArray({ address, block, place }: Thing, type: ArrayType): Cell[] {
    const { element, size } = type;
    const isText = isChar(element) && element.kind === "int" && element.signed;
    if (isText && (place ? size > MOST_ELEMENTS : block !== 0 && size > MOST_CHARACTERS))
      return [this.pointers.cell(address, type)];
    return elementsOf(this.moment, this.pointers, address, type, isText ? MOST_CHARACTERS : MOST_ELEMENTS);
  }

  /** Every cell of a matrix is as wide as the widest, so that its columns line up. */
  private ofMatrixRow(thing: Thing, type: ArrayType, { family, index, count }: Place): Cell[] {
    const cellsOf = (row: number) =>
      this.ofArray({ ...thing, address: thing.address + (row - index) * type.size }, type).map((cell) => ({
        ...cell,
        name: cell.span ? cell.name : `[${row}]${cell.name ? `[${cell.name}]` : ""}`,
      }));
    const leastWidth =
      this.columnWidths.get(family) ??
      Math.max(
        ...Array.from({ length: Math.min(count, ALIGNED_ROWS) }, (_, row) =>
          cellsOf(row).map(cellWidth),
        ).flat(),
      );
    this.columnWidths.set(family, leastWidth);
    return cellsOf(index).map((cell) => ({ ...cell, leastWidth }));
  }

  private roomOf({ node, block, type }: Thing): number {
    return node === block ? this.moment.recording.blocks.size[block] : type.size;
  }

  /** The members that fit in the thing's block, with small structs and arrays of pointers opened up. */
  private members(thing: Thing): { name: string; offset: number; type: CType }[] {
    const room = this.roomOf(thing);
    const open = (name: string, offset: number, type: CType): ReturnType<Cells["members"]> => {
      if (type.kind === "struct" && (!type.union || type === thing.type))
        return namedFields(type).flatMap((field) => open(field.name, offset + field.offset, field.type));
      if (type.kind !== "array") return [{ name, offset, type }];
      const { element } = type;
      const length = type.length ?? Math.floor((room - offset) / element.size);
      if (element.kind === "pointer")
        return Array.from({ length: Math.min(length, 32) }, (_, index) => ({
          name: length === ALPHABET.length ? `${index}:${ALPHABET[index]}` : `[${index}]`,
          offset: offset + index * 8,
          type: element,
        }));
      return type.length === null && element.kind === "struct"
        ? []
        : [{ name, offset, type: { ...type, length, size: length * element.size } }];
    };
    return open("", 0, thing.type).filter(({ offset, type }) => offset + type.size <= room);
  }

  private roleOf(linkage: Linkage | undefined, offset: number): Link["role"] {
    if (!linkage) return "other";
    if (this.shapes.doubled.has(linkage) && linkage.children.includes(offset))
      return offset === linkage.children[0] ? "prev" : "next";
    if (offset === linkage.next) return "next";
    if (offset === linkage.prev) return "prev";
    return linkage.children.includes(offset) ? "child" : "other";
  }
}
