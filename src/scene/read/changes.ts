import { countUpTo } from "../../core/memory/log/column.ts";
import { HOUSEKEEPING, WORD_SHIFT } from "../../core/memory/log/writeLog.ts";
import { STACK_TOP } from "../../core/memory/pointer.ts";
import { ANY_POINTER, arrayOf, type CType, isChar, isScalar, partAt } from "../../core/memory/types.ts";
import type { Recording } from "../../core/trace/recording.ts";
import type { Snapshot } from "./snapshot.ts";
import { formatValue, pointerText } from "./names.ts";
import { formatScalar, UNSET } from "./values.ts";

/** One value that a step wrote. `before` is missing when it had none, or the same one. */
export interface Change {
  address: number;
  name: string;
  before?: string;
  after: string;
}

export interface NamedPart {
  name: string;
  address: number;
  type: CType;
  isOnHeap: boolean;
}

const MOST_CHANGES = 3;

/** The scalar, or the C++ container, that covers an address, named as the program would name it. */
export function partCovering(snapshot: Snapshot, address: number): NamedPart | undefined {
  const slots = [...snapshot.calls.flatMap((call) => call.slots), ...snapshot.globals];
  const carved = snapshot.carvedAt(address);
  const slot =
    carved === undefined &&
    slots.find((each) => address >= each.address && address < each.address + each.type.size);
  if (slot) {
    const { path, offset, type } = partAt(slot.type, address - slot.address);
    return { name: slot.name + path, address: slot.address + offset, type, isOnHeap: false };
  }
  const { blocks, labels } = snapshot.recording;
  const block = carved ?? snapshot.heap.at(address, snapshot.step);
  if (block && labels[blocks.label[block]].container)
    return snapshot.cpp?.containersAt(snapshot).partAt(address);
  const element = block && labels[blocks.label[block]].type;
  if (!block || !element) return undefined;
  if (isChar(element) && snapshot.memory.originAt(address & ~7) !== 0)
    return { name: "link", address: address & ~7, type: ANY_POINTER, isOnHeap: true };
  const isSingle = element.kind === "struct" && blocks.size[block] < element.size * 2;
  const { path, offset, type } = partAt(
    isSingle ? element : arrayOf(element, null),
    address - blocks.base[block],
  );
  return { name: path.replace(/^\./, ""), address: blocks.base[block] + offset, type, isOnHeap: true };
}

export function changesAt(snapshot: Snapshot): Change[] {
  const parts = new Map<number, NamedPart>();
  const { target, text } = snapshot.site;
  // In `p = realloc(p, n)`, what matters is the assignment, not the filling of the new block.
  const isInNewBlock = (word: number) => {
    const block = snapshot.heap.at(word, snapshot.step);
    return block !== undefined && snapshot.recording.blocks.born[block] === snapshot.step;
  };
  const words = snapshot.writtenWords.filter((word) => target === undefined || !isInNewBlock(word));
  for (const word of words.toSorted((a, b) => a - b).slice(0, 32)) {
    for (let address = word; address < word + 4;) {
      const part = partCovering(snapshot, address);
      if (part && isContainer(part.type)) parts.set(part.address, part);
      if (!part || !isScalar(part.type)) break;
      if (snapshot.isWritten(part.address, part.type.size)) parts.set(part.address, part);
      address = part.address + part.type.size;
    }
  }
  // A container's new value tells of its elements too.
  const wholes = [...parts.values()].filter(({ type }) => isContainer(type));
  const isTold = ({ name, address, type }: NamedPart) =>
    wholes.some((whole) => name.startsWith(`${whole.name}[`)) ||
    (snapshot.recording.isCpp && (name === "this" || formatValue(snapshot, address, type) === UNSET));
  const shown = [...parts.values()]
    .filter((part) => !isTold(part))
    .toSorted((a, b) => Number(a.address < STACK_TOP) - Number(b.address < STACK_TOP));
  return shown.slice(0, MOST_CHANGES).map(({ name, address, type, isOnHeap }) => {
    if (isContainer(type)) return { address, name, after: formatValue(snapshot, address, type) };
    const old = snapshot.before(address);
    const before =
      type.kind === "pointer" && old.isSet(address & 3, 8)
        ? pointerText(snapshot, old.pointer(address & 3), type)
        : type.kind === "pointer"
          ? UNSET
          : formatScalar(old, address & 3, type);
    const after = formatValue(snapshot, address, type);
    const isFresh =
      [UNSET, after].includes(before) ||
      snapshot.site.kind === "entry" ||
      /^(const|let) /.test(snapshot.site.text);
    return {
      address,
      name: isOnHeap && parts.size === 1 && target && text.includes("=") ? target : name,
      before: isFresh ? undefined : before,
      after,
    };
  });
}

function isContainer(type: CType): boolean {
  return type.kind === "struct" && type.container !== undefined && type.container.storage !== "opaque";
}

/** The steps that wrote any of these bytes, in order. */
export function stepsThatWrote({ writes, steps }: Recording, address: number, size: number): number[] {
  const [first, last] = [address >> 2, (address + size - 1) >> 2];
  const found: number[] = [];
  const { place } = writes;
  for (let write = steps.writeEnd[0]; write < place.length; write++) {
    const word = place[write] >>> WORD_SHIFT;
    if (word < first || word > last || place[write] & HOUSEKEEPING) continue;
    const step = countUpTo(steps.writeEnd, write);
    if (found.at(-1) !== step) found.push(step);
  }
  return found;
}
