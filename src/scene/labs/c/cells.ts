import { type ArrayType, type CType, isChar, namedFields } from "../../../core/memory/types.ts";
import type { Cell, Link } from "../../model.ts";
import type { Moment } from "../../read/moment.ts";
import type { Pointers } from "../../read/pointers.ts";
import { formatScalar, quoted, shorten } from "../../read/values.ts";
import { type Linkage, linkageOf } from "./linkage.ts";
import { heapTextAt } from "./rows.ts";
import type { Thing } from "./things.ts";

const MOST_CELLS = 8;
const MOST_ELEMENTS = 12;

/** Turns things into cells, for both views. */
export class Cells {
  private readonly moment: Moment;
  private readonly pointers: Pointers;
  private readonly doubled: Set<Linkage>;

  constructor(moment: Moment, pointers: Pointers, doubled: Set<Linkage>) {
    this.moment = moment;
    this.pointers = pointers;
    this.doubled = doubled;
  }

  ofNode(thing: Thing): Cell[] {
    const { address, type, block } = thing;
    if (type.kind === "array") {
      const isText =
        isChar(type.element) &&
        type.element.kind === "int" &&
        type.element.signed &&
        (block !== 0 || thing.family !== undefined);
      return isText ? [this.pointers.cell(address, type)] : this.elements(address, type, MOST_ELEMENTS);
    }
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
      if (text === undefined) return { ...cell, text: shorten(cell.text, 14) };
      const { base, size } = this.moment.recording.blocks;
      return { ...cell, link: undefined, text: quoted(this.moment.memory, base[text], size[text], 12) };
    });
    const kept = cells.filter(
      (cell, index) => index < MOST_CELLS || (cell.link && cell.link.role !== "other"),
    );
    const children = kept.filter(({ link }) => link?.role === "child");
    if (children.length === 2)
      return [children[0], ...kept.filter((cell) => !children.includes(cell)), children[1]];
    const shown =
      children.length > 4 ? kept.filter(({ link }) => link?.role !== "child" || link.state !== "null") : kept;
    return shown.length > 0 ? shown : [{ address, text: "{}" }];
  }

  /** A thing's bytes in order, with its padding. */
  inMemory(thing: Thing): Cell[] {
    const { address, type } = thing;
    const withBytes = (cell: Cell): Cell => {
      if (!cell.type) return cell;
      const text =
        cell.type.kind === "pointer"
          ? formatScalar(this.moment.memory, cell.address, cell.type)
          : shorten(cell.text, 12);
      return { ...cell, text, bytes: cell.type.size };
    };
    if (type.kind === "array") return this.elements(address, type, 8).map(withBytes);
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
          name: `[${index}]`,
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
    if (this.doubled.has(linkage) && linkage.children.includes(offset))
      return offset === linkage.children[0] ? "prev" : "next";
    if (offset === linkage.next) return "next";
    if (offset === linkage.prev) return "prev";
    return linkage.children.includes(offset) ? "child" : "other";
  }

  /** A long array shows the page of elements that was last written. */
  private elements(address: number, { element, length: total, size }: ArrayType, most: number): Cell[] {
    const length = total ?? 0;
    const written = length > most ? this.moment.lastWriteIn(address, size) : undefined;
    const active = Math.floor(((written ?? address) - address) / element.size);
    const from = Math.max(Math.min(active - (active % most), length - most), 0);
    const cells = Array.from({ length: Math.min(length, most) }, (_, index) =>
      this.pointers.cell(address + (from + index) * element.size, element, String(from + index)),
    );
    if (length === 0) return [{ address, text: "{}" }];
    return length > most ? [...cells, { address: address + size, text: "…", name: `of ${length}` }] : cells;
  }
}
