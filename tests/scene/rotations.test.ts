import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { crosses } from "../../src/scene/marks.ts";
import { Stage } from "../../src/scene/stage.ts";
import { flawsOf, movedNodes, risingLinks } from "./geometry.ts";
import { pictureAt, stepsAt } from "./pictures.ts";

const textOf = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const AVL = textOf("../cases/shapes/rotations.c");

const SPLAY = `#include <stdlib.h>
typedef struct T { int key; struct T *left, *right; } T;
T *node(T *left, int key, T *right) { T *t = malloc(sizeof *t); *t = (T){ key, left, right }; return t; }
T *rotate(T *top) { T *up = top->left; top->left = up->right; up->right = top; return up; }
T *splayLeast(T *t) {
  if (!t->left) return t;
  if (t->left->left) { t->left->left = splayLeast(t->left->left); t = rotate(t); }
  return rotate(t);
}
int main(void) {
  T *root = node(node(node(0, 1, 0), 2, node(0, 3, 0)), 4, node(0, 5, 0));
  root = splayLeast(root);
  return 0;
}`;

const OWNING = `#include <memory>
using namespace std;
struct T { int key; unique_ptr<T> left, right; T(int k) : key(k) {} };
void rotateRight(unique_ptr<T> &top) {
  auto up = move(top->left); top->left = move(up->right); up->right = move(top); top = move(up);
}
void rotateLeft(unique_ptr<T> &top) {
  auto up = move(top->right); top->right = move(up->left); up->left = move(top); top = move(up);
}
void balance(unique_ptr<T> &top) { rotateLeft(top->left); rotateRight(top); }
int main() {
  auto root = make_unique<T>(3);
  root->left = make_unique<T>(1);
  root->left->right = make_unique<T>(2);
  balance(root);
  return 0;
}`;

async function picturesOf(source) {
  const stage = await Stage.of(record(source));
  const pictures = Array.from({ length: stage.recording.lastStep + 1 }, (_, step) => pictureAt(stage, step));
  return { stage, pictures };
}

test.each([
  ["an AVL tree", AVL],
  ["a red-black tree", textOf("textbook/red-black-tree.c")],
  ["a splay tree", SPLAY],
  ["a tree of unique_ptr", OWNING],
])("each rotation of %s starts from an upright tree, and is one motion", async (_, source) => {
  const { stage, pictures } = await picturesOf(source);
  const { frames, routines } = stage.recording;
  const calls = [...frames.routine.keys()].filter((frame) =>
    /rotate/i.test(routines[frames.routine[frame]].name),
  );
  expect(calls.length).toBeGreaterThan(1);
  for (const frame of calls) {
    const [first, last] = [frames.firstStep[frame], frames.lastStep[frame]];
    expect(risingLinks(pictures[first]), `step ${first}`).toBe(0);
    expect(risingLinks(pictures[last]), `step ${last}`).toBe(1);
    expect(movedNodes(pictures[first], pictures[last]), `step ${first}`).toEqual([]);
  }
  expect(pictures.flatMap(({ figure }) => flawsOf(figure))).toEqual([]);
});

test("a double rotation shows its middle tree as soon as that is linked in", async () => {
  const { stage, pictures } = await picturesOf(AVL);
  const [linked] = stepsAt(stage, "node->right = rightRotate(node->right)");
  const isAbove = ({ boxWith }) => boxWith("30").y < boxWith("40").y;
  expect([linked - 1, linked].map((step) => isAbove(pictures[step]))).toEqual([false, true]);
});

test("the sign of a child that is set to NULL keeps clear of arrows", async () => {
  const { stage, pictures } = await picturesOf(AVL);
  const { boxWith, arrows } = pictures[stepsAt(stage, "y->left = T2")[0]];
  const node = boxWith("40");
  const sign = node.shapes.find(({ fill, isBox }) => fill === "amber-soft" && !isBox);
  const rect = { ...sign, x: node.x + sign.x, y: node.y + sign.y };
  expect(arrows.filter(({ points }) => crosses(points[0], points.at(-1), rect))).toEqual([]);
});
