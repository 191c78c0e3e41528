import { isRight, questionBefore } from "../scene/question.ts";
import { stepByOperation, stepOut, stepOver, type StepRange } from "../scene/read/timeline.ts";
import { getState, setState, type State, subscribe } from "./store.ts";

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 16, 64];
const STEP_MILLISECONDS = 800;
const SHORTEST_TICK = 25;

export function rangeOf({ stage, range }: Pick<State, "stage" | "range">): StepRange {
  const end = stage?.recording.lastStep ?? 0;
  const first = Math.min(range?.first ?? 0, end);
  return { first, last: Math.max(Math.min(range?.last ?? end, end), first) };
}

export function stepDuration(speed: number): number {
  return STEP_MILLISECONDS / speed;
}

export function seek(step: number): void {
  const { first, last } = rangeOf(getState());
  setState({ step: Math.min(Math.max(step, first), last), isPlaying: false, question: undefined });
}

/** One step on, unless a question comes first. Going on from an open question skips it. */
function advance(): void {
  const state = getState();
  const { stage, step, isQuizOn, verdicts, question: skipped } = state;
  const { last } = rangeOf(state);
  if (!stage || step >= last) return setState({ isPlaying: false });
  const question = skipped || verdicts.has(step + 1) ? undefined : questionBefore(stage, step + 1, isQuizOn);
  if (question) setState({ question, isPlaying: false });
  else setState({ step: step + 1, question: undefined, isPlaying: state.isPlaying && step + 1 < last });
}

export function stepForward(): void {
  setState({ isPlaying: false });
  advance();
}

export function stepBack(): void {
  const { step, question } = getState();
  seek(question ? step : step - 1);
}

function jump(find: typeof stepByOperation, direction: 1 | -1): void {
  const { stage, step } = getState();
  if (stage) seek(find(stage.recording, step, direction));
}

export const goOver = (direction: 1 | -1) => jump(stepOver, direction);
export const goOut = (direction: 1 | -1) => jump(stepOut, direction);
export const goToOperation = (direction: 1 | -1) => jump(stepByOperation, direction);

export function togglePlay(): void {
  const state = getState();
  if (!state.stage || state.isPlaying) return setState({ isPlaying: false });
  const { first, last } = rangeOf(state);
  const isOver = state.step >= last;
  if (isOver) seek(state.range ? first : state.stage.recording.openingStep);
  setState({ isPlaying: true });
  if (!isOver) advance();
}

export function changeSpeed(direction: 1 | -1): void {
  setState(({ speed }) => ({ speed: SPEEDS[SPEEDS.indexOf(speed) + direction] ?? speed }));
}

export function toggleQuiz(): void {
  setState(({ isQuizOn }) => ({ isQuizOn: !isQuizOn, question: undefined, verdicts: new Map() }));
}

export function answer(given: string): void {
  const { question, verdicts } = getState();
  if (!question) return;
  const verdict = { question, given, isRight: isRight(question, given) };
  setState({ verdicts: new Map(verdicts).set(question.step, verdict) });
  seek(question.revealedAt);
}

/** Runs the clock whenever the state says that it is playing. */
export function keepPlaying(): void {
  let timer: ReturnType<typeof setInterval> | undefined;
  subscribe(({ isPlaying, speed }, before) => {
    if (isPlaying === before.isPlaying && speed === before.speed) return;
    clearInterval(timer);
    if (!isPlaying) return;
    const stepsPerTick = Math.ceil(SHORTEST_TICK / stepDuration(speed));
    const tick = () => {
      for (let count = 0; count < stepsPerTick && getState().isPlaying; count++) advance();
    };
    timer = setInterval(tick, stepDuration(speed) * stepsPerTick);
  });
}
