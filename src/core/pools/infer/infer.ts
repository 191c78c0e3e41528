import { withoutConversions } from "../../language/usage/locators.ts";
import { partsOf } from "../../shapes/evidence/code.ts";
import type { Evidence } from "../../shapes/evidence/evidence.ts";
import { isNamed, type Override } from "../../shapes/overrides.ts";
import { headVariable, isInStore } from "../../trace/replay/freeList.ts";
import type { FreeList } from "../../trace/shape.ts";
import { type Candidate, findCandidates } from "./candidates.ts";
import { companionsOf } from "./layouts.ts";
import { readsOf, writesOf } from "./stepLog.ts";
import { Trial } from "./trial.ts";
import type { Witness } from "./witness.ts";

export interface InferredPool {
  list: FreeList;
  /** The step from which its head and its store exist. */
  from: number;
  /** The parts of a cell that hold its user's data. The rest is the allocator's, and may be read when it is free. */
  contents: Set<number>;
  /** The functions that take cells from the list. */
  takers: number[];
}

/** A list that has had no cell filled for so many steps is given up. */
const PATIENCE = 32_768;

/** The free lists of a run. It goes over the run once for candidates, and once more to put them on trial. */
export function inferPools(evidence: Evidence, overrides: Override[]): InferredPool[] {
  const kindOf = (list: FreeList) =>
    overrides.findLast(({ name }) =>
      [list.headName, headVariable(list), list.indexed?.store.name ?? ""].some((each) => isNamed(name, each)),
    )?.kind;
  const candidates = findCandidates(evidence).filter(({ list }) => (kindOf(list) ?? "pool") === "pool");
  for (const { list } of candidates) if (list.indexed) list.indexed.companions = companionsOf(evidence, list);
  const accepted = tryAll(
    evidence,
    candidates.filter(({ list }) => !isHeadAmongContents(list)),
  )
    .filter((trial) => trial.isPool || kindOf(trial.candidate.list) === "pool")
    .toSorted((a, b) => b.supports - a.supports || b.takes - a.takes);
  // Several layouts can fit one head, and several heads one list. The best supported is the true one.
  const best: Trial[] = [];
  for (const trial of accepted)
    if (!best.some((other) => isRival(other.candidate, trial.candidate) || other.explains(trial)))
      best.push(trial);
  return best.map(({ candidate: { from }, seenList, parts, takeSites }) => ({
    list: seenList,
    from,
    contents: parts.contents,
    takers: [...takeSites].map((site) => evidence.recording.sites[site].routine),
  }));
}

/** A value in a parallel array can equal a link by chance. */
function isHeadAmongContents({ head, indexed }: FreeList): boolean {
  return (indexed?.companions ?? []).some((companion) => isInStore(companion, head));
}

function isRival(one: Candidate, other: Candidate): boolean {
  return one.list.head === other.list.head && one.from < other.until && other.from < one.until;
}

function tryAll(evidence: Evidence, candidates: Candidate[]): Trial[] {
  if (candidates.length === 0) return [];
  const { recording } = evidence;
  const startOf = ({ from, start }: Candidate) => Math.max(from, start);
  const waiting = candidates.toSorted((a, b) => startOf(b) - startOf(a));
  const memory = evidence.memoryAt(Math.min(...candidates.map(startOf)) - 1);
  const isWatched = new Uint8Array(memory.words.length);
  const bookkeeping = bookkeepingSites(evidence);
  const calling = new Set(
    evidence.code.flatMap(({ term, site, isTested }) =>
      term.kind === "call" && term.callee.kind === "native" && !isTested ? site : [],
    ),
  );
  const trials: Trial[] = [];
  let open: Trial[] = [];
  const witness: Witness = {
    recording,
    memory,
    step: 0,
    isBookkeeping: (step) => bookkeeping.has(recording.steps.site[step] >> 2),
    callsLibrary: (step) => calling.has(recording.steps.site[step] >> 2),
    watch: (address, size) => {
      for (let word = address >> 2; word < (address + size + 3) >> 2; word++) isWatched[word] = 1;
    },
    taken: (cell, by) =>
      open.forEach((trial) => trial.candidate.list.head !== by.list.head && trial.takenElsewhere(cell)),
  };
  const read = (address: number, size: number) => {
    if (isWatched[address >> 2]) for (const trial of open) trial.read(address, size);
  };
  const written = (address: number, before: number, after: number) => {
    if (isWatched[address >> 2]) for (const trial of open) trial.written(address, before, after);
  };
  const isOpen = (trial: Trial) =>
    !trial.isOver &&
    witness.step <= trial.candidate.until &&
    (trial.parts.filled.size > 0 || witness.step < startOf(trial.candidate) + PATIENCE);
  for (let step = memory.step + 1; step <= recording.lastStep && open.length + waiting.length > 0; step++) {
    if (open.length === 0)
      step = memory.seek(Math.max(step, startOf(waiting[waiting.length - 1])) - 1).step + 1;
    witness.step = step;
    while (waiting.length > 0 && startOf(waiting[waiting.length - 1]) <= step) {
      trials.push(new Trial(waiting.pop() as Candidate, witness));
      open.push(trials[trials.length - 1]);
    }
    readsOf(recording, step, read);
    memory.advance();
    writesOf(recording, step, written);
    if (!open.every(isOpen)) open = open.filter(isOpen);
  }
  return trials;
}

/** The statements whose stores do not depend on the program's data: constants, counts and `memset`. */
function bookkeepingSites({ code }: Evidence): Set<number> {
  const sites = new Set<number>();
  const others = new Set<number>();
  for (const { term, site } of code) {
    if (term.kind === "store" || term.kind === "update") {
      const value = withoutConversions(term.value);
      const isFixed =
        value.kind === "store" || partsOf(value).every(({ kind }) => kind !== "load" && kind !== "call");
      (isFixed ? sites : others).add(site);
    } else if (term.kind === "call" && term.callee.kind === "native" && term.callee.name === "memset") {
      sites.add(site);
    }
  }
  return new Set([...sites].filter((site) => !others.has(site)));
}
