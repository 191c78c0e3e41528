import type { DemoRecording } from "../core/demo/record.ts";
import { Stage } from "../scene/stage.ts";
import { reportLoaded, reportUnloaded } from "./loading.ts";
import type { WorkerMessage } from "./recorder.worker.ts";
import { getState, notify, setState, type State } from "./store.ts";

/** Where the player goes once a new recording is in. */
export type Landing = (recording: DemoRecording) => Pick<State, "step"> & Partial<State>;

const PART = "the recorder";

let createWorker: () => Worker;
let worker: Worker | undefined;
let isBusy = false;
let stagedOpening: number | undefined;
/** What was said of the last recording does not hold for the next. */
let landingNotice: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
/** Kept until a recording succeeds, so that it outlasts a cancel or an error. */
let pendingLanding: Landing | undefined;

/** The app loads its worker from a file, and an exported player holds its own. */
export function recordWith(factory: () => Worker): void {
  createWorker = factory;
}

/** Records the draft, dropping any recording that is under way. */
export function rerun(landing = pendingLanding, delay = 0): void {
  stop();
  pendingLanding = landing;
  if (getState().notice === landingNotice) notify(undefined);
  setState({ progress: 0, wasCancelled: false, isPlaying: false });
  timer = setTimeout(start, delay);
}

export function cancelRecording(): void {
  stop();
  setState({ progress: undefined, wasCancelled: true });
}

function stop(): void {
  clearTimeout(timer);
  if (!isBusy) return;
  worker?.terminate();
  worker = undefined;
  isBusy = false;
}

function start(): void {
  if (!worker) {
    const created = (worker = createWorker());
    const fail = (reason: string) => worker === created && reportFailure(reason);
    created.addEventListener("message", ({ data }) =>
      receive(data, created).catch(({ message }: Error) => fail(message)),
    );
    // An error with no message is the worker's own file failing to load.
    created.addEventListener("error", ({ message }) =>
      message ? fail(message) : worker === created && awaitRetry(),
    );
  }
  isBusy = true;
  worker.postMessage(getState().draft.demo);
}

/** A new worker remembers no failure, so it fetches again whatever this one could not load. */
function awaitRetry(): void {
  stop();
  setState({ progress: undefined });
  const { draft } = getState();
  // An edit meanwhile has started a recording of its own.
  void reportUnloaded(PART).then(() => getState().draft.demo === draft.demo && rerun());
}

function reportFailure(reason: string): void {
  stop();
  const message = `Memstep itself failed while running this demo: ${reason}. Your text is unchanged.`;
  setState({ progress: undefined, problem: { message, line: 1, column: 1 } });
}

/** A worker that was dropped meanwhile is ignored. */
async function receive(message: WorkerMessage, sender: Worker): Promise<void> {
  if (message.kind === "failed") throw new Error(message.reason);
  const stage = message.kind === "recorded" ? await Stage.of(message.recording) : undefined;
  if (sender !== worker) return;
  if (message.kind === "progress") return setState({ progress: message.steps });
  if (message.kind === "unloaded") return awaitRetry();
  reportLoaded(PART);
  isBusy = false;
  const { draft, openings } = getState();
  if (message.kind === "refused") {
    // The last good picture stays, unless it is of another demo.
    if (stagedOpening !== openings) setState({ stage: undefined, step: 0, question: undefined });
    return setState({ progress: undefined, problem: message.problem, draft: { ...draft, lab: message.lab } });
  }
  stagedOpening = openings;
  const { recording } = message;
  const landing: ReturnType<Landing> = (pendingLanding ?? samePlace)(recording);
  pendingLanding = undefined;
  landingNotice = landing.notice;
  setState({
    draft: { ...draft, lab: recording.lab },
    stage,
    progress: undefined,
    problem: undefined,
    question: undefined,
    verdicts: new Map(),
    ...landing,
    step: Math.min(Math.max(landing.step, 0), recording.lastStep),
  });
}

/** An edit keeps the distance from the opening step, and stays at the end if it was there. */
function samePlace({ openingStep, lastStep }: DemoRecording): Pick<State, "step"> {
  const { stage, step } = getState();
  if (!stage) return { step: openingStep };
  const before = stage.recording;
  const isAtEnd = step === before.lastStep && step > before.openingStep;
  return { step: isAtEnd ? lastStep : step - before.openingStep + openingStep };
}
