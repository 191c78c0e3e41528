import { HOUSEKEEPING, ORIGIN, WORD_SHIFT } from "../../../core/memory/log/writeLog.ts";
import type { Recording } from "../../../core/trace/recording.ts";
import type { Structure } from "../../model.ts";
import type { StepRange } from "../../read/timeline.ts";

// Finds the rotations of binary trees in the log of writes. In a rotation a node lets go of a child, that child
// takes the node as its own child on the other side, and the link that held the node is pointed at the child.

interface Write {
  step: number;
  address: number;
  /** The last value there that was not null, since a `unique_ptr` is emptied before it is filled. */
  old: number;
  value: number;
}

/** From its first write to its second, with the addresses of the node that goes down and the one that goes up. */
interface Rotation extends StepRange {
  down: number;
  up: number;
}

/** A call that returns within this many steps of a rotation gets to finish, as it may have parent links to set. */
const LONGEST_TAIL = 8;

/** The steps of a window at which a tree is whole again after a rotation. */
export function stepsAfterRotations(
  recording: Recording,
  window: StepRange,
  structureAt: (step: number) => Structure,
): number[] {
  const sides = recording.shapes.flatMap(({ struct }) => {
    const [left, right, more] = struct?.links?.children ?? [];
    return right === undefined || more !== undefined
      ? []
      : [
          [left, right],
          [right, left],
        ];
  });
  if (sides.length === 0) return [];
  const writes = lastingWrites(recording, window);
  const rotations = rotationsIn(writes, sides);
  return rotations.flatMap(({ first, last, down, up }, index) => {
    const [previous, next] = [rotations[index - 1], rotations[index + 1]];
    const end = next?.first ?? Infinity;
    const linking = writes.find(
      ({ step, old, value }) => step > (previous?.last ?? 0) && step < end && old === down && value === up,
    );
    // A new root needs no link from above, though its variable may be set only after further rotations.
    if (!linking && !(next && isRoot(structureAt(first - 1), down))) return [];
    return Math.min(stepToMove(recording, Math.max(last, linking?.step ?? 0)), end - 1);
  });
}

/** The writes that change anything but the locals of operations. */
function lastingWrites({ steps, writes, frames, routines }: Recording, { first, last }: StepRange): Write[] {
  let outer = steps.frame[first];
  while (routines[frames.routine[outer]].isOperation) outer = frames.parent[outer];
  const held = new Map<number, number>();
  const found: Write[] = [];
  for (let step = first + 1; step <= last; step++) {
    for (let write = steps.writeEnd[step - 1]; write < steps.writeEnd[step]; write++) {
      const [place, before, value] = [writes.place[write], writes.before[write], writes.after[write]];
      const address = (place >>> WORD_SHIFT) * 4;
      if (place & (HOUSEKEEPING | ORIGIN) || before === value || address < frames.base[outer]) continue;
      if (before !== 0) held.set(address, before);
      found.push({ step, address, old: held.get(address) ?? 0, value });
    }
  }
  return found;
}

/** `sides` pairs the offset of each child link with that of the opposite one. */
function rotationsIn(writes: Write[], sides: number[][]): Rotation[] {
  const rotations: Rotation[] = [];
  /** The latest write to each address since the last rotation. */
  const latest = new Map<number, Write>();
  for (const write of writes) {
    const { step, address, old, value } = write;
    latest.set(address, write);
    for (const [side, opposite] of sides) {
      const owner = address - side;
      const [taking, leaving] = [latest.get(old + opposite), latest.get(value + opposite)];
      if (taking?.value === owner) rotations.push({ first: taking.step, last: step, down: owner, up: old });
      else if (leaving?.old === owner)
        rotations.push({ first: leaving.step, last: step, down: value, up: owner });
      else continue;
      latest.clear();
    }
  }
  return rotations;
}

function isRoot({ forest, nodeAt }: Structure, address: number): boolean {
  return !forest?.edges.has(nodeAt(address) ?? NaN);
}

/** A write shows before any node moves, unless it stores the result of a call, which has waited already. */
function stepToMove({ steps, frames }: Recording, written: number): number {
  const frame = steps.frame[written];
  if (frames.parent[steps.frame[written - 1]] === frame) return written;
  return (frames.lastStep[frame] - written <= LONGEST_TAIL ? frames.lastStep[frame] : written) + 1;
}
