import { describe, expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { Stage } from "../../src/scene/stage.ts";
import { samplesIn } from "../language/samples.ts";
import { LESSONS, lessonText } from "../lessons/lessons.ts";
import { CPP_PROGRAMS } from "./cppPrograms.ts";
import {
  flawsOf,
  LAPTOP,
  missingArrows,
  movedNodes,
  PANELS,
  PHONE,
  risingLinks,
  smallText,
} from "./geometry.ts";
import { LARGE, SHAPES } from "./samples.ts";

const MENU_INPUT = "1\n7\n70\n1\n8\n80\n4\n2\n5\n6\n";

function stageOf(source) {
  return Stage.of(record(source, { input: MENU_INPUT, awaitsInput: true }));
}

function stepsOf({ recording }, stride = 1) {
  return Array.from(
    { length: Math.floor(recording.lastStep / stride) + 1 },
    (_, index) => recording.lastStep - index * stride,
  ).toReversed();
}

function flawsIn(scene, panel) {
  return [
    ...flawsOf(scene.figure),
    ...flawsOf(scene.memory),
    ...missingArrows(scene),
    ...smallText(scene, panel),
  ];
}

function expectNone(flaws) {
  expect(flaws.length, flaws.slice(0, 3).join("; ")).toBe(0);
}

function flawsAt(stage, steps, panel) {
  return steps.flatMap((step) =>
    flawsIn(stage.scene(step, panel), panel).map((flaw) => `step ${step}: ${flaw}`),
  );
}

/** Whether the step and the one before it are in the same operation. */
function isWithinOperation({ operations, frames }, step) {
  return operations.frame.some((frame) => frames.firstStep[frame] < step && step <= frames.lastStep[frame]);
}

/**
 * In a lab the node that an operation is about travels, so one may move at a step. A program's nodes may move only
 * to set a rotated tree upright.
 */
function strayMoves({ lab, openingStep }, step, before, scene) {
  if (risingLinks(before) > 0 && risingLinks(scene) === 0) return [];
  const moved = movedNodes(before, scene);
  const allowed = step <= openingStep ? Infinity : Number(lab !== "c" && lab !== "refcount");
  return moved.length > allowed ? [`${moved.length} nodes move`] : [];
}

const sourcesIn = (folder) => samplesIn(folder).map(({ name, source }) => [name, source]);
const DEMOS = [
  ...LESSONS.map((name) => [name, lessonText(name)]),
  ...sourcesIn("tests/cases/shapes"),
  ...sourcesIn("tests/scene/textbook"),
  ...Object.entries(CPP_PROGRAMS),
  ...Object.entries(SHAPES),
];

/** These have to fold when presented, and a fold follows the action. */
const TOO_LARGE_TO_HOLD_STILL = ["huffman.c"];
/** A library's queue moves up when its front goes, and a vector that grows leaves its old cells beside it. */
const WITH_MOVING_CELLS = ["breadth-first.cpp", "own-heap.cpp"];

const LONG = { tags: ["long"] };

describe.each(Object.entries(PANELS))("%s", (_, panel) => {
  const options = panel === LAPTOP ? {} : LONG;
  test.each(DEMOS)(
    "every step of %s is readable, clean, in view and still",
    options,
    async (name, source) => {
      const holdsStill =
        !WITH_MOVING_CELLS.includes(name) && !(panel.isPresenting && TOO_LARGE_TO_HOLD_STILL.includes(name));
      const stage = await stageOf(source);
      const flaws = [];
      let before;
      for (const step of stepsOf(stage)) {
        const scene = stage.scene(step, panel);
        const own = flawsIn(scene, panel);
        if (scene.framing.overflows) own.push("the figure overflows");
        if (holdsStill && isWithinOperation(stage.recording, step))
          own.push(...strayMoves(stage.recording, step, before, scene));
        flaws.push(...own.map((flaw) => `step ${step}: ${flaw}`));
        before = scene;
      }
      expectNone(flaws);
    },
  );
});

test.each(DEMOS)("%s does not shrink on a phone, or with the memory view open", LONG, async (_, source) => {
  const stage = await stageOf(source);
  expectNone(flawsAt(stage, stepsOf(stage, 17), PHONE));
  expectNone(flawsAt(stage, stepsOf(stage, 17), { ...LAPTOP, isMemoryOpen: true }));
});

const PROGRAMS = ["cases", "shapes/programs", "language/programs", "language/students"].flatMap((folder) =>
  samplesIn(`tests/${folder}`).filter(({ source }) => !source.includes('#include "')),
);

test.each(PROGRAMS)("$name draws cleanly", LONG, async ({ source, input }) => {
  const stage = await Stage.of(record(source, { input }));
  expectNone(flawsAt(stage, stepsOf(stage, Math.ceil(stage.recording.lastStep / 8)), LAPTOP));
});

test.each(Object.entries(LARGE))("%s fold into a small, clean picture", LONG, async (_, source) => {
  const stage = await stageOf(source);
  const steps = stepsOf(stage, Math.floor(stage.recording.lastStep / 40));
  for (const step of steps) {
    const scene = stage.scene(step, LAPTOP);
    const { groups, height } = scene.figure;
    expectNone(flawsIn(scene, LAPTOP));
    expect(groups.length).toBeLessThan(200);
    expect(height, `step ${step}`).toBeLessThan(800);
  }
  expect(stage.scene(steps.at(-1), LAPTOP).description.join(" ")).toMatch(/\d+ more/);
});

test.each(DEMOS)("a step of %s looks the same however it was reached", LONG, async (_, source) => {
  const [forward, backward] = await Promise.all([source, source].map(stageOf));
  const steps = stepsOf(forward, 11);
  const seenForward = steps.map((step) => JSON.stringify(forward.scene(step, LAPTOP)));
  const seenBackward = steps.toReversed().map((step) => JSON.stringify(backward.scene(step, LAPTOP)));
  expect(seenForward).toEqual(seenBackward.toReversed());
});
