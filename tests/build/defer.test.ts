import { beforeEach, expect, test, vi } from "vitest";
import { standInFor } from "../../src/build/defer.ts";

let deferred: typeof import("../../src/store/deferred.ts");
beforeEach(async () => {
  vi.resetModules();
  deferred = await import("../../src/store/deferred.ts");
});

test("a stand-in exports a module's functions, and nothing that it could not pass on", () => {
  const source =
    "export const LIMIT = 1; export class Pool {} function inner() {} export function outer() {}";
  expect(standInFor("/words.ts", source).match(/(?<=export const )\w+/g)).toEqual(["outer"]);
});

test("a call before the load is remembered as a miss, and a call after it goes through", async () => {
  const loaded = deferred.defer(async () => ({ answer: () => 42 }));
  expect(deferred.missesDeferred()).toBe(false);
  expect(loaded).toThrow("has not loaded");
  expect(deferred.missesDeferred()).toBe(true);
  await deferred.loadDeferred();
  expect([deferred.missesDeferred(), loaded()?.answer()]).toEqual([false, 42]);
});

test("loading goes on to the modules that a loaded one defers", async () => {
  const inner = vi.fn(async () => ({}));
  deferred.defer(async () => {
    deferred.defer(inner);
    return {};
  });
  await deferred.loadDeferred();
  expect(inner).toHaveBeenCalledOnce();
  expect(deferred.needDeferred).not.toThrow();
});
