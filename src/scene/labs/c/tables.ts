import { addressOf, STACK_TOP } from "../../../core/memory/pointer.ts";
import { type CType, isChar, typeName } from "../../../core/memory/types.ts";
import type { Cell, Look, Table } from "../../model.ts";
import { addressOfVariable, nodeOfBits } from "../../read/frames.ts";
import { isText } from "../../read/names.ts";
import { touchedIn } from "../../read/touched.ts";
import { shorten, withLimitNamed } from "../../read/values.ts";
import { type ArrayObject, cellIn, gridOf, positionIn } from "./read/arrays.ts";
import { chipOf } from "./chips.ts";
import { isLibraryBlock } from "./read/library.ts";
import { type Reading, unlinked } from "./read/reading.ts";
import { chainKey } from "./rows.ts";

// Every array of a program as a table. An array of pointers to heap arrays takes those in as its rows.

/** A digit or a `?` keeps its quotes, or it would pass for a number or an unset cell. */
const NEEDLESS_QUOTES = /^'([^\d?]|\\.)'$/;
const MOST_JAGGED_ROWS = 1024;
/** Finding what a run touches costs a pass over its log, which a short array is not worth. */
const ALWAYS_WHOLE = 8;

export function tablesOf(reading: Reading): Table[] {
  const { arrays } = reading.objects;
  const taken = new Set<ArrayObject>();
  const inner = new Map(arrays.map((array) => [array, array.rows ?? innerRows(reading, array, taken)]));
  return arrays
    .filter((array) => !taken.has(array))
    .map((array) => tableOf(reading, array, inner.get(array) ?? []));
}

function innerRows(
  { snapshot, objects }: Reading,
  array: ArrayObject,
  taken: Set<ArrayObject>,
): (ArrayObject | undefined)[] {
  const { form, rows } = gridOf(array.type);
  return Array.from({ length: form === "jagged" ? Math.min(rows, MOST_JAGGED_ROWS) : 0 }, (_, row) => {
    const { address } = cellIn(array, row, 0);
    const target = snapshot.memory.isSet(address, 8) ? addressOf(snapshot.memory.pointer(address)) : 0;
    const found = objects.arrayAt(target);
    if (found?.address !== target || found.name || taken.has(found) || gridOf(found.type).form !== "flat")
      return undefined;
    taken.add(found);
    return found;
  });
}

function tableOf(reading: Reading, array: ArrayObject, inner: (ArrayObject | undefined)[]): Table {
  const { snapshot } = reading;
  const { key, name, member, address, type, block, held } = array;
  const { form, rows, columns: own, stride, members, cell, hasChains, arrows = [] } = gridOf(type);
  const drawn = arrows.filter((column) => !reading.leadsToVertex(cellIn(array, 0, column).type));
  const path = name ? undefined : reading.pathTo(block)?.name;
  const title =
    name ||
    (member ? `${path ? `${path}->` : ""}${member}` : (path ?? typeName(type).replace(/^struct /, "")));
  const columns = inner.reduce((most, row) => Math.max(most, 1 + (row?.type.length ?? 0)), own);
  const call =
    address < STACK_TOP
      ? snapshot.calls.find(({ frame }) => snapshot.recording.frames.base[frame] <= address)
      : undefined;
  const shape = snapshot.recording.shapes.find((each) => each.array === array.identity);
  const isFreed = block !== 0 && !snapshot.isLive(block);
  const isShort = Math.max(rows, columns) <= ALWAYS_WHOLE || form === "jagged";
  const touched = held
    ? { rows: Math.min(held.size, rows), columns: form === "flat" ? held.size : columns }
    : isShort
      ? { rows, columns }
      : touchedIn(snapshot.recording, call?.frame).within(address, rows, stride, cell.size);
  const used = {
    rows: form === "flat" ? 1 : touched.rows,
    columns: form === "records" ? columns : Math.min(touched.columns, columns),
  };

  const lookOf = (
    source: ArrayObject,
    at: { address: number; type: CType },
    row: number,
    column: number,
  ): Look => {
    const value =
      (source.rows && snapshot.cpp?.leadOf(reading, at, source.rows[row])) ??
      reading.cell(at.address, at.type);
    const plain = source.block && !snapshot.isLive(source.block) ? unlinked(value) : value;
    const hasArrow = form === "jagged" || (hasChains && column === own - 1) || drawn.includes(column);
    const tone = reading.toneOf({ ...source, address: at.address });
    const isIdle = at.type.kind === "pointer" || row >= used.rows || column >= used.columns;
    const where =
      form === "flat"
        ? `[${column}]`
        : `[${row}]${members ? `.${members[column].name}` : form === "matrix" ? `[${column}]` : column > 0 ? `[${column - 1}]` : ""}`;
    if (
      snapshot.cpp?.isSpare(snapshot, source, form === "flat" ? column : source === array ? row : column - 1)
    )
      return {
        name: title + where,
        cells: [{ address: at.address, text: "", isVacant: true }],
        tone: "plain",
      };
    return {
      name: title + where,
      cells: [hasArrow ? plain : bare(reading.inWords(plain))],
      tone: tone === "blue" && isIdle && (plain.link || at.type.kind !== "pointer") ? "plain" : tone,
    };
  };
  return {
    key,
    form,
    rows,
    columns,
    used,
    title: shorten(title, 24),
    note: isFreed ? "freed" : block && snapshot.isLost(block) ? snapshot.lossNote(block) : held?.note,
    address,
    tone: reading.toneOf(array),
    lies:
      isFreed && (!name || isLibraryBlock(snapshot, block))
        ? "freed"
        : name
          ? "in a variable"
          : "on the heap",
    heads: members?.map((each) => shorten(each.name, 10)),
    labelOf: held ? snapshot.cpp?.labelsOf(held) : array.isStray ? () => "" : undefined,
    integers:
      cell.kind === "int" && cell.size === 4 && cell.signed && !array.elements
        ? { address, size: type.size }
        : undefined,
    chip: shape && !isFreed && !(isChar(cell) && shape.kind === "plain") ? chipOf(shape) : undefined,
    isText: isChar(cell),
    hasWideCells: isText(cell),
    lanes: drawn.filter((column) => column < own - 1).length,
    chainOf: hasChains ? (row) => chainKey(key, row) : undefined,
    cellAt(row, column) {
      const source = column < own ? array : inner[row];
      if (!source || row >= rows || column >= (source === array ? own : 1 + (source.type.length ?? 0)))
        return undefined;
      if (source !== array && column > (source.held?.size ?? Infinity)) return undefined;
      const at = source === array ? cellIn(array, row, column) : cellIn(source, 0, column - 1);
      const shift = at.type.kind === "int" ? at.type.bits?.shift : 0;
      return { node: nodeOfBits(at.address, shift ?? 0), look: lookOf(source, at, row, column) };
    },
    positionOf(node) {
      const at = addressOfVariable(node) ?? -1;
      const row = inner.findIndex((each) => each && positionIn(each, at));
      const source = inner[row];
      return source ? [row, 1 + (positionIn(source, at)?.[1] ?? 0)] : positionIn(array, at);
    },
  };
}

function bare(cell: Cell): Cell {
  return { ...cell, text: withLimitNamed(cell.text.replace(NEEDLESS_QUOTES, "$1")) };
}
