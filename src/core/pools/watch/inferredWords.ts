import type { PoolWords } from "../../memory/pool.ts";
import type { Recorder } from "../../trace/recorder.ts";
import { headVariable } from "../../trace/replay/freeList.ts";
import type { FreeList } from "../../trace/shape.ts";
import { cellTypeOf } from "../infer/cellContents.ts";
import { indexedCellName, nounOf, pointedCellName } from "./cellNames.ts";
import type { CellEvent, ListCell } from "./listCells.ts";
import type { Event, StaleCell } from "./misuse.ts";
import type { Declaration } from "./poolFunctions.ts";

// How findings speak of an inferred pool and its cells.

export function wordsOf(list: FreeList): PoolWords {
  return {
    noun: nounOf(cellTypeOf(list)),
    fate: `went back to \`${list.headName}\``,
    unused: `is still on \`${list.headName}\``,
    giveBack: "give back",
    handle: list.indexed && "index",
    leakFix: `Give it back to \`${list.headName}\` before letting go of it.`,
  };
}

/** What was inferred, and how to declare it or turn it off. */
export function inferenceOf(list: FreeList, named: Declaration | undefined): PoolWords["inference"] {
  const { headName, indexed } = list;
  const also = named?.also.length ? ` also=${named.also.join(",")}` : "";
  const declare = named
    ? `To declare the pool, write \`#pragma pool take=${named.take} give=${named.give}${also}\`.`
    : "To declare the pool, take and give cells in two functions, and name them in `#pragma pool take=… give=…`.";
  const name = headName.includes("[") && indexed ? indexed.store.name : headVariable(list);
  return {
    claim: ` \`${headName}\` looks like a free list.`,
    offer: ` Memstep inferred this pool. ${declare} If \`${headName}\` is no free list, write \`#pragma show ${name} as plain\`.`,
  };
}

export function staleCellOf(cell: ListCell, list: FreeList, { memory, frames }: Recorder): StaleCell {
  const { noun, fate } = wordsOf(list);
  // What a function did for its caller is shown at the caller's next step.
  const atCall = ({ step, line, frame, isByCall }: CellEvent): Event => ({
    line,
    step: isByCall ? Math.max(frames.lastStep[frame] + 1, step) : step,
  });
  return {
    subject: list.indexed
      ? indexedCellName(list, cell.name)
      : pointedCellName(memory, cell.block, cell.address, noun),
    address: cell.address,
    fate,
    given: atCall(cell.given),
    reissued: cell.isListed || !cell.taken ? undefined : atCall(cell.taken),
    handle: list.indexed ? "index" : "pointer",
  };
}
