import { getState, setState, subscribe } from "./store.ts";

// Scripts that load after the page has started. One that fails is named in the state, and whatever
// needs it goes on waiting until a retry fetches it. So no caller has a failure to handle.

const chunks = new Map<string, Promise<unknown>>();
let waiting: (() => void)[] = [];

/** Says that a part of the page failed to load. Resolves when it is time to try again. */
export function reportUnloaded(part: string): Promise<void> {
  setState(({ unloaded }) => ({ unloaded: [...new Set([...unloaded, part])] }));
  return new Promise((resolve) => waiting.push(resolve));
}

/** Takes back the report of a part that has loaded without a retry. */
export function reportLoaded(part: string): void {
  const { unloaded } = getState();
  if (unloaded.includes(part)) setState({ unloaded: unloaded.filter((each) => each !== part) });
}

export function retryLoading(): void {
  if (getState().unloaded.length === 0) return;
  const resumed = waiting;
  waiting = [];
  setState({ unloaded: [] });
  for (const resume of resumed) resume();
}

/** From now on, tries again when the network returns, or the user asks for what may need a missing part. */
export function keepRetrying(): void {
  addEventListener("online", retryLoading);
  subscribe(({ dialog, openings }, before) => {
    if ((dialog && dialog !== before.dialog) || openings !== before.openings) retryLoading();
  });
}

/** Imports one of the built chunks. `build/retriable.ts` puts a call of this wherever one is imported. */
export function importChunk(specifier: string, part: string): Promise<unknown> {
  const chunk = chunks.get(specifier) ?? importUntilLoaded(specifier, part);
  chunks.set(specifier, chunk);
  return chunk;
}

async function importUntilLoaded(specifier: string, part: string): Promise<unknown> {
  for (let attempt = 0; ; attempt++) {
    try {
      // The browser may remember that a URL failed, so each attempt has its own.
      return await import(/* @vite-ignore */ attempt === 0 ? specifier : `${specifier}?retry=${attempt}`);
    } catch (error) {
      console.error(error);
      await reportUnloaded(part);
    }
  }
}
