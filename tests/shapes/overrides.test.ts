import { expect, test } from "vitest";
import { withOverride } from "../../src/core/demo/pragmas.ts";
import { record, reportOf, SHAPE_KINDS } from "../../src/core/index.ts";
import { Stage } from "../../src/scene/stage.ts";
import { samplesIn } from "../language/samples.ts";
import { lessonText } from "../lessons/lessons.ts";
import { flawsOf, LAPTOP } from "../scene/geometry.ts";

const SORTED = `int sorted[7], other[2];
int main() { for (int i = 0; i < 7; i++) sorted[i] = i * 10; }
`;

const shapesOf = (source) => reportOf(record(source)).shapes;

function refusalOf(source) {
  try {
    return record(source);
  } catch ({ line, column, message }) {
    return { line, column, message };
  }
}

test("a pragma gives an array a reading that its run does not show", () => {
  expect(shapesOf(SORTED)).toEqual([]);
  expect(shapesOf(`#pragma show sorted as heap\n${SORTED}`)).toEqual([{ kind: "heap", name: "sorted" }]);
});

test.each(["c/7-a-binary-heap", "c/8-a-rotation"])("`plain` turns off the reading of %s", (lesson) => {
  const source = lessonText(lesson);
  const [{ name }] = shapesOf(source);
  expect(shapesOf(withOverride(source, name, "plain"))).toEqual([]);
});

test("choosing again rewrites the pragma, and no line of the program changes its number", () => {
  const twice = withOverride(withOverride(SORTED, "sorted", "heap"), "sorted", "forest");
  expect(twice).toBe(`${SORTED}#pragma show sorted as forest\n`);
  expect(record(twice).lastStep).toBe(record(SORTED).lastStep);
});

test("an unknown name is refused at its place, with the choices", () => {
  expect(refusalOf(`${SORTED}#pragma show sortd as heap`)).toEqual({
    line: 3,
    column: 14,
    message: expect.stringMatching(/Did you mean `sorted`\? The choices are `sorted`, `other`\.$/),
  });
});

test("an unknown kind is refused at its place, with the choices", () => {
  expect(refusalOf(`#pragma show sorted as pile\n${SORTED}`)).toEqual({
    line: 1,
    column: 24,
    message: expect.stringContaining(`The kinds are ${SHAPE_KINDS.join(", ")}, plain.`),
  });
});

test.each(samplesIn("tests/cases/shapes"))(
  "$name draws cleanly as any kind",
  { tags: ["long"] },
  async ({ source, input }) => {
    const names = record(source, { input }).shapes.map(({ name }) => name);
    for (const kind of SHAPE_KINDS) {
      const forced = names.reduce((text, name) => withOverride(text, name, kind), source);
      const stage = await Stage.of(record(forced, { input }));
      const step = Math.floor(stage.recording.lastStep * 0.6);
      expect(flawsOf(stage.scene(step, LAPTOP).figure), kind).toEqual([]);
    }
  },
);
