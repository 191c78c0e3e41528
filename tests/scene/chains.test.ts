import { expect, test } from "vitest";
import { PANELS } from "./geometry.ts";
import { pictureAt, stageOf, stepsAt } from "./pictures.ts";

const PRESENTING = PANELS["presenting at 1280 × 720"];

/** Each node is made before a call, and linked in after it. */
const GRADES = `#include <string.h>
typedef struct Student { char name[16]; float grade; struct Student *next; } Student;
Student *table[5];
int hash(const char *name) { return strlen(name) % 5; }
int main(void) {
  char line[64];
  for (int i = 0; i < 4; i++) {
    strcpy(line, i == 0 ? "Anastasia" : i == 1 ? "Charlotte" : i == 2 ? "Guillermo" : "Dmitri");
    Student *s = malloc(sizeof *s);
    strcpy(s->name, line);
    s->grade = 60 + i;
    int k = hash(s->name);
    s->next = table[k];
    table[k] = s;
  }
}`;

const nodeNamed = ({ boxes }, name) =>
  boxes.find(({ shapes }) => shapes.some(({ text }) => text?.includes(name)));

test("a node that is pushed on a chain has its place there, and the chain stays straight", async () => {
  const stage = await stageOf(GRADES);
  const steps = [stepsAt(stage, "s->next = table[k]")[1], stepsAt(stage, "s->grade = 60 + i")[2]];
  for (const step of steps) {
    const picture = pictureAt(stage, step, PRESENTING);
    const [pushed, old] = ["Charlotte", "Anastasia"].map((name) => nodeNamed(picture, name));
    expect(pushed.y).toBe(old.y);
    expect(pushed.x).toBeLessThan(old.x);
    expect(picture.tags.map(({ shapes }) => shapes[2].text)).toContain("s");
  }
});

test("a node that is reduced to its key shows that its link is set to NULL", async () => {
  const stage = await stageOf(GRADES);
  const { shapes } = nodeNamed(
    pictureAt(stage, stepsAt(stage, "s->next = table[k]")[3], PRESENTING),
    "Dmitri",
  );
  expect(shapes[0].fill).toBe("amber-soft");
  expect(shapes.filter(({ kind, stroke }) => kind === "path" && stroke === "glow")).toHaveLength(1);
});

test("the view stays on the action when every fold is opened", async () => {
  const stage = await stageOf(GRADES);
  const step = stepsAt(stage, "s->grade = 60 + i")[3];
  const opened = pictureAt(stage, step, PRESENTING).folds.flatMap(({ opens }) => opens);
  const picture = pictureAt(stage, step, { ...PRESENTING, opened });
  const { y, scale, room, overflows } = picture.framing;
  const top = y + nodeNamed(picture, "Dmitri").y * scale;
  expect(overflows).toBe(true);
  expect(top >= 0 && top < room.height).toBe(true);
});

test("a tag on a row has a tip, whatever the width of its name", async () => {
  for (let length = 1; length <= 9; length++) {
    const row = "r".repeat(length);
    const stage = await stageOf(`int main(void) { int m[3][2]; int ${row} = 1; m[${row}][0] = 5; }`);
    const { tags } = pictureAt(stage, stepsAt(stage, `m[${row}][0] = 5`)[0]);
    expect(
      tags.map(({ shapes }) => shapes[0].path !== ""),
      row,
    ).toEqual([true]);
  }
});
