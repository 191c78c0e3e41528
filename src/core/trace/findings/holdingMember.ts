import { DropCause } from "../../memory/log/drops.ts";
import { HOUSEKEEPING, ORIGIN, WORD_SHIFT } from "../../memory/log/writeLog.ts";
import { type CType, isScalar, namedFields, partAt, type StructType } from "../../memory/types.ts";
import type { Recorder } from "../recorder.ts";
import { NONE, variablesInScope } from "../recording.ts";

/** The part of a struct, object or array variable that held the last pointer to a block. */
export interface HoldingMember {
  /** Such as `s.items`. An index is left out, so that the elements of one array are told of together. */
  path: string;
  /** Set if the pointer is a member of a C++ class that the user wrote. */
  owner?: { name: string; hasDestructor: boolean };
}

/** For a block that was lost at the end of a variable which is no pointer itself. */
export function holdingMember(recorder: Recorder, block: number): HoldingMember | undefined {
  const { memory, steps, frames, sites, variables } = recorder;
  const { table, culprits } = memory.drops;
  if (table.cause[block] !== DropCause.outOfScope && table.cause[block] !== DropCause.mainReturned)
    return undefined;
  const step = table.step[block] - 1;
  // The step before may be in a destructor, so the variable may be a caller's.
  let site = steps.site[step] >> 2;
  for (let frame = steps.frame[step]; frame !== NONE; frame = frames.parent[frame]) {
    for (const { name, type, offset } of variablesInScope(variables, sites[site].scope)) {
      if (name !== culprits[block] || isScalar(type)) continue;
      const at = offsetOfPointer(recorder, block, frames.base[frame] + offset, type.size, step);
      if (at === undefined) continue;
      const path = partAt(type, at).path.replace(/\[\d+\]/g, "[…]");
      // The library's own members mean nothing to the user.
      if (path === "" || path.includes(".__")) return { path: `${name}[…]` };
      return { path: name + path, owner: memory.isCpp ? ownerOf(recorder, type, at) : undefined };
    }
    site = frames.callSite[frame];
  }
  return undefined;
}

/** Where a range of memory held a pointer into the block just after a step, going by the last write of each word. */
function offsetOfPointer(
  { memory: { log, blocks }, steps }: Recorder,
  block: number,
  start: number,
  size: number,
  step: number,
): number | undefined {
  const base = blocks.get(block, "base");
  const end = base + blocks.get(block, "size");
  const first = steps.writeEnd[blocks.get(block, "born") - 1] ?? 0;
  const overwritten = new Set<number>();
  for (let row = steps.writeEnd[step] - 1; row >= first; row--) {
    const offset = (log.place[row] >>> WORD_SHIFT) * 4 - start;
    if (offset < 0 || offset >= size || log.place[row] & (HOUSEKEEPING | ORIGIN)) continue;
    if (log.after[row] >= base && log.after[row] <= end && !overwritten.has(offset)) return offset;
    overwritten.add(offset);
  }
  return undefined;
}

function ownerOf({ routines, variables }: Recorder, whole: CType, offset: number): HoldingMember["owner"] {
  const struct = structAround(whole, offset);
  if (!struct) return undefined;
  const members = routines.filter(({ params }) => {
    const { name, type } = variables[params[0]] ?? {};
    return name === "this" && type.kind === "pointer" && type.target === struct;
  });
  const written = members.filter(({ firstLine }) => firstLine > 0);
  // A template with no function of the user's may be the library's, as `pair` is.
  if (written.length === 0 && struct.name.includes("<")) return undefined;
  return { name: struct.name, hasDestructor: written.some(({ name }) => name.includes("~")) };
}

/** The innermost struct that covers an offset. */
function structAround(type: CType, offset: number): StructType | undefined {
  if (type.kind === "array") return structAround(type.element, offset % type.element.size);
  if (type.kind !== "struct") return undefined;
  const field = namedFields(type).findLast((each) => each.offset <= offset);
  return (field && structAround(field.type, offset - field.offset)) ?? type;
}
