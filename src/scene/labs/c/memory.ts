import { BlockKind } from "../../../core/memory/blocks.ts";
import { formatPointer } from "../../../core/memory/pointer.ts";
import { type ArrayType, type CType, isChar } from "../../../core/memory/types.ts";
import type { Cell, Strip } from "../../model.ts";
import type { Slot } from "../../read/snapshot.ts";
import { pageOf } from "../../read/page.ts";
import { formatScalar, shorten } from "../../read/values.ts";
import { drawnAs, linkageOf } from "./read/linkage.ts";
import { membersOf } from "./read/members.ts";
import type { Reading } from "./read/reading.ts";

// The memory view of a program: its variables in order of address, and its heap in order of birth.

const MOST_UNITS = 256;
const MOST_CELLS = 8;

export function stripsOf(reading: Reading): Strip[] {
  return [variablesStrip(reading), ...(reading.snapshot.heap.blocks.length > 0 ? [heapStrip(reading)] : [])];
}

function heapStrip(reading: Reading): Strip {
  const { snapshot, objects, pointers, toneOf } = reading;
  const {
    heap,
    recording: { blocks },
  } = snapshot;
  const strip = pointers.heapStrip(
    (block) => toneOf(objects.wholeBlock(block)),
    (block) => {
      const { address, type } = objects.wholeBlock(block);
      const state = snapshot.isLive(block)
        ? ""
        : blocks.kind[block] === BlockKind.local
          ? " ended"
          : " freed";
      return {
        cells: cellsOf(
          reading,
          address,
          snapshot.cpp?.typeOfNode(snapshot, block) ?? type,
          blocks.size[block],
        ),
        heading: formatPointer(address) + state,
      };
    },
  );
  const title =
    heap.allocations.length < heap.blocks.length ? "heap and variable-length arrays" : strip.title;
  return { ...strip, title, showsBytes: true };
}

/** Each element of an array of structs or of arrays is a unit of its own, so that its members can be seen. */
function unitsOf(slot: Slot): Slot[] {
  const { type, name, address } = slot;
  if (type.kind !== "array" || (type.element.kind !== "struct" && type.element.kind !== "array"))
    return [slot];
  return Array.from({ length: Math.min(type.length ?? 0, MOST_UNITS) }, (_, index) => ({
    ...slot,
    name: `${name}[${index}]`,
    type: drawnAs(type.element),
    address: address + index * type.element.size,
  }));
}

function variablesStrip(reading: Reading): Strip {
  const { frames, objects, toneOf } = reading;
  const variables = frames
    .flatMap(({ slots }) => slots.flatMap(unitsOf))
    .toSorted((a, b) => a.address - b.address);
  return {
    title: "variables",
    count: variables.length,
    showsBytes: true,
    tone: (index) =>
      linkageOf(drawnAs(variables[index].type)) ? toneOf({ ...variables[index], block: 0 }) : "plain",
    unit(index) {
      const { address, type, name } = variables[index];
      const cells = cellsOf(reading, address, type, type.size);
      const isSingle = cells.length === 1 && !cells[0].name;
      return {
        node: type.kind === "array" ? undefined : objects.at(address),
        heading: isSingle ? formatPointer(address) : `${formatPointer(address)} ${shorten(name, 12)}`,
        cells: isSingle ? [{ ...cells[0], name: shorten(name, 12) }] : cells,
      };
    },
    indexAt(address) {
      const index = variables.findIndex(
        (each) => address >= each.address && address < each.address + each.type.size,
      );
      return index < 0 ? undefined : index;
    },
  };
}

/** A value's bytes in order, with its padding. */
function cellsOf(reading: Reading, address: number, type: CType, room: number): Cell[] {
  if (type.kind === "array") return elementsOf(reading, address, type);
  if (type.kind !== "struct" || type.union || type.container || type.fields.length === 0)
    return [cellOf(reading, address, type)];
  const members = membersOf(type, room).slice(0, MOST_CELLS);
  return members.flatMap(({ offset, type: member, name }, index) => {
    const end = offset + member.size;
    const gap = (members[index + 1]?.offset ?? Math.min(room, type.size)) - end;
    const padding =
      gap > 0 && gap < 8
        ? [{ address: address + end, text: "", name: "pad", isVacant: true, bytes: gap }]
        : [];
    return [cellOf(reading, address + offset, member, shorten(name, 12)), ...padding];
  });
}

/** A long array shows the page of elements that was last written. */
function elementsOf(reading: Reading, address: number, { element, length, size }: ArrayType): Cell[] {
  if (!length) return [{ address, text: "{}" }];
  const written = length > MOST_CELLS ? reading.snapshot.lastWriteIn(address, size) : undefined;
  const active = Math.floor(((written ?? address) - address) / element.size);
  return pageOf({ address, elementSize: element.size, length }, active, MOST_CELLS, (at, index) =>
    cellOf(reading, at, element, String(index)),
  );
}

function cellOf({ snapshot, pointers }: Reading, address: number, type: CType, name?: string): Cell {
  const cell = pointers.cell(address, type, name);
  const isRaw = type.kind === "pointer" || isChar(type);
  return {
    ...cell,
    text: isRaw ? formatScalar(snapshot.memory, address, type) : shorten(cell.text, 12),
    bytes: type.size,
  };
}
