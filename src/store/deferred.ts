// The parts of the recorder that most demos never call, such as the wording of faults. In the app's worker,
// `build/defer.ts` puts a stand-in in the place of each. Calling one that has not loaded spoils the run,
// so the worker loads them all and records again.

type Functions = Record<string, (...args: unknown[]) => unknown>;

/** What loads each module that is still missing, and whether C programs commonly call it. */
const waiting = new Map<() => Promise<void>, boolean>();
let wasMissed = false;

/** Registers a module, and gives the function through which its stand-in reaches it. */
export function defer(load: () => Promise<Functions>, isCommonInC = false): () => Functions | void {
  let functions: Functions | undefined;
  const fetch = async () => {
    functions = await load();
    waiting.delete(fetch);
  };
  waiting.set(fetch, isCommonInC);
  return () => functions ?? needDeferred();
}

/** Gives up the run, unless every deferred module has loaded. */
export function needDeferred(): void {
  if (waiting.size === 0) return;
  wasMissed = true;
  throw new Error("A part of the recorder has not loaded.");
}

/** Whether a run has been given up since the last load. It does not rely on the error, which may be caught. */
export function missesDeferred(): boolean {
  return wasMissed;
}

export async function loadCommonC(): Promise<void> {
  await Promise.all([...waiting].map(([fetch, isCommonInC]) => isCommonInC && fetch()));
}

export async function loadDeferred(): Promise<void> {
  // A module that loads may bring stand-ins of its own.
  while (waiting.size > 0) await Promise.all([...waiting.keys()].map((fetch) => fetch()));
  wasMissed = false;
}
