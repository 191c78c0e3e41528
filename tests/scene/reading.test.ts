import { expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { runningCalls } from "../../src/scene/read/running.ts";
import { Stage } from "../../src/scene/stage.ts";

async function stacksOf(source) {
  const stage = await Stage.of(record(source));
  return Array.from({ length: stage.recording.lastStep + 1 }, (_, step) =>
    runningCalls(stage.moment(step))
      .map(({ label }) => label)
      .join(" › "),
  );
}

test("the call stack gives numbers by value, and other arguments by name", async () => {
  expect(await stacksOf("#pragma lab multiqueue\nrequeue(0, 1);")).toContain("script:2 › requeue(0, 1)");
  expect(await stacksOf("#pragma lab refcount\ncollect();")).toContain("script:2 › collect(roots, heap)");
});
