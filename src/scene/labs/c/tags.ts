import { blockOf } from "../../../core/memory/pointer.ts";
import { type IndexUse, locate, type LocatorScope, quantityOf } from "../../../core/trace/usage.ts";
import type { Tag } from "../../model.ts";
import { nodeOfVariable, type UserFrame } from "../../read/frames.ts";
import type { Snapshot } from "../../read/snapshot.ts";
import { gridOf } from "./read/arrays.ts";
import type { Line } from "./read/objects.ts";
import type { Reading } from "./read/reading.ts";

// The variables that stand on the figure: pointers on their targets, and integers on the arrays they index.
// Those of the running call, its caller, `main` and the globals do. Other waiting calls leave only their path.

const MOST_OWNERS = 32;
const LONGEST_NAME = 14;

export function tagsOf(reading: Reading): Tag[] {
  const frames = reading.frames.filter(({ role }) => role !== "waiting");
  const isWaiting = ({ role, call }: UserFrame) => call !== undefined && role !== "running";
  const tags = frames.flatMap((frame) =>
    [
      ...(reading.objects.lines.get(frame) ?? []).flatMap((line) =>
        (reading.snapshot.cpp?.tagsOfLine ?? pointerTags)(reading, line),
      ),
      ...indexTags(reading, frame),
    ].map((tag) => ({ ...tag, isWaiting: isWaiting(frame) && !isGlobal(reading, tag) })),
  );
  const all = [...overrunTags(reading), ...memberTags(reading), ...tags];
  // A variable stands on a node once, under the name that the innermost code knows it by.
  return [...new Map(all.map((tag) => [`${tag.variable} ${tag.target.node} ${tag.axis}`, tag])).values()];
}

/** An access outside an array stands at the end that it passed, as the element that is not there. */
function overrunTags({ snapshot, objects }: Reading): Tag[] {
  return snapshot.recording.findings.flatMap(({ step, address = NaN, overrun }): Tag[] => {
    const array = objects.arrayAt(address);
    if (step !== snapshot.step || overrun === undefined || !array) return [];
    const { form, stride, cell } = gridOf(array.type);
    const nearest = Math.min(Math.max(overrun, array.address), array.address + array.type.size - 1);
    const isInRow = form !== "flat" && (nearest === overrun || address !== array.address);
    const index = Math.floor((overrun - address) / (form === "flat" || isInRow ? cell.size : stride));
    const place: Partial<Tag> = form === "flat" ? { edge: index < 0 ? "before" : "after" } : { axis: "row" };
    const target = { state: "points", node: objects.at(isInRow ? address : nearest) } as const;
    return [{ text: `no [${index}]`, target, isWritten: false, isAtFault: true, ...place }];
  });
}

function isGlobal({ snapshot }: Reading, { variable }: Tag): boolean {
  return snapshot.globals.some(({ address }) => nodeOfVariable(address) === variable);
}

/** Whether the program uses a pointer variable as an array, as in `a[i]`. */
export function isArrayBase({ recording }: Snapshot, id: number): boolean {
  return recording.usage.indices.some(({ array }) => {
    const base = array.kind === "element" ? array.array : array;
    return base.kind === "pointee" && base.pointer.kind === "variable" && base.pointer.id === id;
  });
}

export function pointerTags(reading: Reading, { id, node, name, address, type }: Line): Tag[] {
  const { snapshot, objects, pointers, textOwners } = reading;
  const target = pointers.follow(address, type);
  if (type.kind !== "pointer" || target?.node === undefined) return [];
  if (textOwners.has(blockOf(snapshot.memory.pointer(address)))) return [];
  const tag = { text: name, target, variable: node, isWritten: snapshot.isWritten(address, type.size) };
  const array = objects.arrayAt(objects.startOf(target.node));
  if (!array) return [tag];
  const { form, stride, cell } = gridOf(array.type);
  const isAtStart = target.node === nodeOfVariable(array.address);
  // A pointer that stands for a whole array, or for the struct around it, is in the array's title.
  const isWhole =
    isArrayBase(snapshot, id) ||
    name.includes(".") ||
    (!array.name && !array.member && reading.pathTo(array.block)?.address === address) ||
    type.target.size > (form === "flat" ? cell.size : stride);
  if (isAtStart && isWhole && !type.role && name !== "this") return [];
  if (form === "flat") return [tag];
  const isInsideRow = form === "matrix" && type.target.size < stride;
  return [{ ...tag, axis: "row" }, ...(isInsideRow ? [{ ...tag, axis: "column" as const }] : [])];
}

function indexTags(reading: Reading, { call }: UserFrame): Tag[] {
  const { snapshot } = reading;
  const slots = [...snapshot.globals, ...(call ?? snapshot.calls[0]).slots];
  const scope = {
    memory: snapshot.memory,
    addressOfVariable(id: number) {
      const slot = slots.find((each) => each.id === id);
      return slot?.home ?? slot?.address ?? snapshot.cpp?.addressOfUnnamed(snapshot, call, id);
    },
  };
  const found = snapshot.recording.usage.indices.flatMap((use) => {
    const [index, array] = use.owner ? [] : [locate(use.index.at, scope), locate(use.array, scope)];
    return index === undefined || array === undefined ? [] : [{ use, index, array }];
  });
  const site = (call ?? snapshot.calls[0]).siteId;
  // A counter that serves several arrays in turn stands only on those of the loop that is running.
  const applies = ({ use: { loop, stride }, index, array }: (typeof found)[number]) =>
    !loop ||
    (site >= loop[0] && site <= loop[1]) ||
    found.every((other) => other.index !== index || (other.array === array && other.use.stride === stride));
  return found.filter(applies).flatMap(({ use }) => indexTag(reading, use, scope));
}

/** The indices that are members of the same struct as their array, such as a queue's `front`. */
function memberTags(reading: Reading): Tag[] {
  const { snapshot, objects } = reading;
  const uses = snapshot.recording.usage.indices.filter(({ owner }) => owner);
  return objects.records.slice(0, MOST_OWNERS).flatMap(({ address, type }) => {
    const scope = { memory: snapshot.memory, addressOfVariable: () => undefined, owner: address };
    return uses.filter(({ owner }) => owner === type).flatMap((use) => indexTag(reading, use, scope));
  });
}

function indexTag({ snapshot, objects }: Reading, use: IndexUse, scope: LocatorScope): Tag[] {
  const [at, start] = [locate(use.index.at, scope), locate(use.array, scope)];
  const [value, stride] = [quantityOf(use.index, scope), quantityOf(use.stride, scope)];
  if (
    at === undefined ||
    start === undefined ||
    value === undefined ||
    !stride ||
    use.name.length > LONGEST_NAME
  )
    return [];
  const tagAt = (address: number, more: Partial<Tag> = {}): Tag[] => [
    {
      text: use.name,
      target: { state: "points", node: objects.at(address) },
      variable: nodeOfVariable(at),
      isWritten: snapshot.isWritten(at, use.index.type.size),
      ...more,
    },
  ];
  const address = start + value * stride;
  const array = objects.arrayAt(start);
  if (!array) {
    const [first, element] = [start, address].map((each) => objects.get(objects.at(each) ?? NaN)?.family);
    return first !== undefined && first === element && !first.startsWith("carved") ? tagAt(address) : [];
  }
  const grid = gridOf(array.type);
  const isRow = grid.form !== "flat" && stride >= grid.stride;
  const isInRow = grid.form === "flat" || isRow || (value >= 0 && value * stride < grid.stride);
  if (objects.arrayAt(address) === array)
    return isInRow ? tagAt(address, { axis: isRow ? "row" : "column" }) : [];
  // Just off either end is where an empty stack's `top` and a finished loop's counter stand.
  const edge =
    address === array.address - stride ? "before" : address === array.address + array.type.size && "after";
  if (!edge || !use.isDirect || grid.form !== "flat") return [];
  return tagAt(edge === "before" ? array.address : address - stride, {
    edge,
    text: `${use.name} = ${value}`,
  });
}
