import { findingsWithCauses } from "../causes/causes.ts";
import type { UserFunction } from "../language/check/program.ts";
import type { Machine } from "../language/run/machine.ts";
import { usageOf } from "../language/usage/usage.ts";
import type { Image } from "../memory/image.ts";
import type { InferredPool, inferPools } from "../pools/infer/infer.ts";
import { watchPools } from "../pools/pools.ts";
import type { OwnAllocator } from "../pools/watch/allocators.ts";
import type { Evidence, evidenceOf } from "../shapes/evidence/evidence.ts";
import { checkOverrides } from "../shapes/overrides.ts";
import type { recognise } from "../shapes/recognise.ts";
import { Recorder, type RecorderOptions } from "../trace/recorder.ts";
import type { Recording } from "../trace/recording.ts";
import type { Shape } from "../trace/shape.ts";
import type { Pragmas } from "./pragmas.ts";
import type { Run } from "./run.ts";

// Records the user's own program, and analyses it. A run shows which free lists the program has, but checking
// them takes a run that knows of them from its start. So a program with a pool runs twice, on the same input.
// A long first run is cut short as soon as it shows a pool.

/** Enough to start over for a pool, and once more if the rest of the run shows another or clears it. */
const MOST_RUNS = 3;

/** Thrown to give up a run. */
class StartOver extends Error {}

/** They are passed in, so that the benchmark can time each. */
interface Analyses {
  evidenceOf: typeof evidenceOf;
  inferPools: typeof inferPools;
  recognise: typeof recognise;
}

export function recordOwnProgram(
  analyses: Analyses,
  pragmas: Pragmas,
  options: RecorderOptions,
  newRun: (recorder: Recorder) => Run,
): Recording {
  const { overrides } = pragmas;
  const optionsForRun = repeatable(options);
  let watched: InferredPool[] = [];
  let evidence: Evidence | undefined;
  let wiped: Image | undefined;
  for (let count = 1; ; count++) {
    const recorder = new Recorder(optionsForRun(), wiped);
    const run = newRun(recorder);
    const infer = ({ program, indexings }: Machine, recording: Recording) => {
      evidence = analyses.evidenceOf(program, indexings, recording, run.program.containerShapes, evidence);
      const pools = analyses.inferPools(evidence, overrides);
      const undeclared = pools.filter(
        ({ takers }) => !takers.some((id) => recording.routines[id].isAllocator),
      );
      const isNews = keyOf(undeclared) !== keyOf(watched) && count < MOST_RUNS;
      watched = undeclared;
      if (!isNews) return { evidence, pools };
      wiped = recorder.memory.wiped(recording.extent.low);
      throw new StartOver();
    };
    try {
      const recording = run.record((machine) => {
        checkOverrides(overrides, recorder.variables);
        if (count === 1) recorder.onMilestone = () => infer(machine, recorder.finish("awaiting-input", null));
        const declared = allocatorsOf(machine, pragmas);
        return declared.length + watched.length > 0 ? watchPools(machine, declared, watched) : undefined;
      });
      const { machine } = run;
      if (!machine) return recording;
      const { evidence, pools } = infer(machine, recording);
      const findings =
        recording.findings.length > 0
          ? findingsWithCauses(recording, machine.program, pragmas.stepLimit)
          : [];
      return {
        ...recording,
        findings: findings.map((finding) => machine.explain(finding)),
        usage: usageOf(machine.program, recording.variables),
        shapes: [
          ...analyses.recognise(
            evidence,
            overrides,
            pools.map(({ list }) => list),
          ),
          ...withoutFreeList(pragmas, pools, recording),
        ],
      };
    } catch (error) {
      if (!(error instanceof StartOver)) throw error;
    }
  }
}

function allocatorsOf({ program }: Machine, { allocators }: Pragmas): OwnAllocator[] {
  const named = (callee: UserFunction) => ({ name: callee.name, line: 0, column: 0, callee });
  const own = program.allocators ?? [];
  return [
    ...allocators,
    ...own.map(({ take, give, cell }) => ({ take: named(take), give: named(give), also: [], cell })),
  ];
}

function keyOf(pools: InferredPool[]): string {
  return pools
    .map(({ list: { head, link, cellSize, indexed } }) =>
      [head, link.offset, cellSize, indexed?.store.address, indexed?.first].join(),
    )
    .toSorted()
    .join(" ");
}

/** The declared pools that keep their free cells some other way than on a list. */
function withoutFreeList({ allocators }: Pragmas, pools: InferredPool[], { routines }: Recording): Shape[] {
  const found = new Set(pools.flatMap(({ takers }) => takers.map((id) => routines[id].name)));
  return allocators.flatMap(({ take, give }) =>
    give && !found.has(take.name) ? { kind: "pool", name: take.name } : [],
  );
}

/** Options for each of several runs, which together read each line once and tell of each byte of output once. */
function repeatable(options: RecorderOptions): () => RecorderOptions {
  const { readLine, onOutput } = options;
  const lines: (string | null | undefined)[] = [];
  let told = 0;
  return () => {
    let [read, written] = [0, 0];
    return {
      ...options,
      readLine:
        readLine &&
        (() => {
          if (read === lines.length) lines.push(readLine());
          return lines[read++];
        }),
      onOutput:
        onOutput &&
        ((bytes, isError) => {
          written += bytes.length;
          if (written > told) onOutput(bytes.subarray(Math.max(bytes.length - (written - told), 0)), isError);
          told = Math.max(told, written);
        }),
    };
  };
}
