import type { Term } from "../../language/check/program.ts";
import { withoutConversions } from "../../language/usage/locators.ts";
import { addressOf, blockOf } from "../../memory/pointer.ts";
import type { CType, Field, StructType } from "../../memory/types.ts";
import { constantOf, partsOf } from "../../shapes/evidence/code.ts";
import type { Evidence, Subject } from "../../shapes/evidence/evidence.ts";
import { elementOf } from "../../shapes/evidence/holders.ts";
import { cellNamed, chainFrom, valueAt } from "../../trace/replay/freeList.ts";
import type { FreeList, Store } from "../../trace/shape.ts";
import { cellTypeOf } from "./cellContents.ts";

// Works out how a list's cells may lie in memory, from one cell that was taken and the place of its link.

export interface Pop {
  /** The step before the link was read. */
  step: number;
  site: number;
  head: number;
  headType: CType;
  /** The pointer or index that the head held. */
  taken: number;
  link: number;
  linkType: CType;
}

export type ListLayout = Pick<FreeList, "link" | "cellSize" | "indexed"> & { storeBlock: number };

const LARGEST_CELL = 4096;
/** In an array of words, a cell's link is among its first so many. */
const MOST_WORDS = 16;
/** Cell `c` may start at word `c`, or at `2 * c`, and so on. */
const SCALES = [1, 2, 3, 4];
const CELLS_MEASURED = 64;

export function layoutsOf(evidence: Evidence, pop: Pop): ListLayout[] {
  if (pop.headType.kind === "pointer") return byPointer(evidence, pop, pop.headType.target);
  const { born, died } = evidence.recording.blocks;
  const subject = evidence.subjects.findLast(
    ({ address, element, length, block }) =>
      pop.link >= address &&
      pop.link < address + length * element.size &&
      born[block] <= pop.step + 1 &&
      (died[block] === 0 || died[block] > pop.step),
  );
  // In an array of plain numbers, one can equal another's index by chance.
  const hasLinks = subject && (subject.element.kind === "struct" || isFollowed(evidence, subject, 0));
  return hasLinks && pop.taken >= 0 ? byIndex(evidence, pop, subject) : [];
}

/** Whether this part of an element is used as an index into the same array. */
function isFollowed({ flows }: Evidence, { accesses, identity }: Subject, offset: number): boolean {
  const own = elementOf(identity, offset);
  return accesses.some(({ index }) => partsOf(index).some((part) => flows.originsOf(part).holders.has(own)));
}

/** The members of a cell that lead to no other cell. */
export function contentsOf(evidence: Evidence, { indexed }: ListLayout, headType: CType): Field[] {
  const cell = cellTypeOf({ indexed, headType });
  const subject = evidence.subjects.find(({ identity }) => identity === indexed?.store.identity);
  return (cell?.kind === "struct" && !cell.union ? cell.fields : []).filter(({ type, offset }) =>
    subject ? !isFollowed(evidence, subject, offset) : type.kind !== "pointer" || type.target !== cell,
  );
}

function byPointer(evidence: Evidence, pop: Pop, target: CType): ListLayout[] {
  const { blocks, labels } = evidence.recording;
  const [block, cell] = [blockOf(pop.taken), addressOf(pop.taken)];
  const link = { offset: pop.link - cell, type: pop.linkType };
  const room = blocks.base[block] + blocks.size[block] - cell;
  if (block === 0 || link.offset < 0 || link.offset + 8 > Math.min(room, LARGEST_CELL)) return [];
  const layout = { link, cellSize: target.size, storeBlock: 0 };
  if (target.kind === "struct") {
    const isOnlyLinks = target.fields.every(({ type }) => type.kind === "pointer" && type.target === target);
    // An intrusive list's links are a member of its item, and say nothing of where the item starts.
    if (isOnlyLinks && isMemberOf(target, labels[blocks.label[block]].type)) return [];
    if (!isOnlyLinks || target.fields.length > 1)
      return link.offset < target.size && target.size <= room ? [layout] : [];
  }
  const distance = spacing(evidence, pop, layout, blocks.base[block], blocks.size[block]);
  return [{ ...layout, cellSize: Math.max(Math.min(distance || room, room, LARGEST_CELL), link.offset + 8) }];
}

function isMemberOf(member: StructType, type: CType | undefined): boolean {
  if (type?.kind === "array") return isMemberOf(member, type.element);
  return type?.kind === "struct" && !type.union && type.fields.some((field) => field.type === member);
}

function byIndex(evidence: Evidence, pop: Pop, subject: Subject): ListLayout[] {
  const { address, element, length, block } = subject;
  const layoutFor = (stride: number): ListLayout => {
    const link = { offset: pop.link - address - pop.taken * stride, type: pop.linkType };
    const otherHead = element.kind === "struct" ? lastAsHead(evidence, pop, subject, link.offset) : undefined;
    const indexed = { store: storeOf(subject), stride, companions: [], first: 0, otherHead };
    return { link, cellSize: stride, indexed, storeBlock: block };
  };
  const isWithin = ({ link }: ListLayout, size: number) => link.offset >= 0 && link.offset < size;
  const isEnum = ({ link }: ListLayout) =>
    element.kind === "struct" &&
    element.fields.some(
      ({ offset, type }) => offset === link.offset && type.kind === "int" && type.enumerators,
    );
  if (element.kind !== "int")
    return [layoutFor(element.size)].filter((layout) => isWithin(layout, element.size) && !isEnum(layout));
  return SCALES.flatMap((scale) => {
    const layout = layoutFor(scale * element.size);
    if (scale > 1) return isWithin(layout, layout.cellSize) ? layout : [];
    if (!isWithin(layout, MOST_WORDS * element.size)) return [];
    const distance = spacing(evidence, pop, layout, address, length * element.size);
    const cellSize = distance || Math.max(pop.taken * element.size, layout.link.offset + element.size);
    return isWithin(layout, cellSize) ? { ...layout, cellSize } : [];
  });
}

/** The last element's index, if the code reads its link as `list[SIZE - 1].next`. The size may be a global. */
function lastAsHead(
  evidence: Evidence,
  { step }: Pop,
  { accesses, length }: Subject,
  link: number,
): number | undefined {
  const isLength = (term: Term) =>
    term.kind === "load" &&
    term.place.kind === "variable" &&
    term.place.variable.storage === "global" &&
    valueAt(evidence.memoryAt(step), term.place.variable.offset + term.place.offset, term.type) === length;
  const isLast = (index: Term) =>
    index.kind === "binary"
      ? index.operator === "-" && constantOf(index.right) === 1 && isLength(withoutConversions(index.left))
      : constantOf(index) === length - 1;
  const isHead = accesses.some(
    ({ mode, index, offset }) => mode === "read" && offset === link && isLast(withoutConversions(index)),
  );
  return isHead ? length - 1 : undefined;
}

/** The greatest common divisor of the distances between the list's cells within a range. 0 if it has just one. */
function spacing(
  evidence: Evidence,
  { step, head, headType, taken }: Pop,
  layout: ListLayout,
  start: number,
  size: number,
): number {
  const list = { ...layout, head, headType, headName: "" };
  const first = cellNamed(list, taken);
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  // A list that ends in 0 seems to lead on to the store's first word.
  return [...chainFrom(evidence.memoryAt(step), list, first, CELLS_MEASURED)]
    .filter((cell) => cell > start && cell < start + size)
    .reduce((common, cell) => divisor(common, Math.abs(cell - first)), 0);
}

/** Where an array holds nothing but links, the other arrays that those links index. */
export function companionsOf({ subjects, flows }: Evidence, { indexed, cellSize, link }: FreeList): Store[] {
  if (!indexed || cellSize !== link.type.size) return [];
  const { identity, length } = indexed.store;
  const isByLink = ({ accesses }: Subject) =>
    accesses.some(({ index }) =>
      flows.originsOf(index, { isExact: true }).holders.has(elementOf(identity, 0)),
    );
  return subjects
    .filter((each) => each.identity !== identity && each.length === length && isByLink(each))
    .map(storeOf);
}

function storeOf({ identity, path, accesses, address, element, length }: Subject): Store {
  return {
    identity,
    name: path || (accesses.find(({ text }) => text)?.text ?? ""),
    address,
    element,
    length,
  };
}
