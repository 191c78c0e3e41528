import { hasSoundFiles, versionOf } from "../core/demo/link.ts";
import { read, readAll, write } from "./storage.ts";
import type { Draft } from "./store.ts";

/** A draft as it is stored, each under its own key. `docs/formats.md` describes it. */
export interface ShelvedDraft extends Draft {
  version: 1 | 2;
  savedAt: number;
}

const KEY = "demo:";

export function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

function isShelved(value: unknown): value is ShelvedDraft {
  const { version, id, lab, demo, savedAt } = (value ?? {}) as Partial<ShelvedDraft>;
  const texts = [id, lab, demo?.source, demo?.input];
  return (
    (version === 1 || version === 2) &&
    hasSoundFiles(demo ?? {}) &&
    typeof savedAt === "number" &&
    texts.every((text) => typeof text === "string")
  );
}

/** The user's own demos, the newest first. */
export function shelvedDrafts(): ShelvedDraft[] {
  return readAll(KEY)
    .filter(isShelved)
    .toSorted((a, b) => b.savedAt - a.savedAt);
}

/** Stores a draft. If another tab has changed it meanwhile, that version stays and this becomes a copy. */
export function shelve(draft: Draft): Draft {
  const stored = read(KEY + draft.id);
  const id = isShelved(stored) && stored.revision !== draft.revision ? newId() : draft.id;
  const kept: ShelvedDraft = {
    ...draft,
    id,
    revision: newId(),
    version: versionOf(draft.demo),
    savedAt: Date.now(),
  };
  return write(KEY + id, kept) ? kept : draft;
}

export function unshelve({ id }: Draft): void {
  write(KEY + id, undefined);
}
