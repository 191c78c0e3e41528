import { expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { runningCalls } from "../../src/scene/read/running.ts";
import { segmentsOf } from "../../src/scene/read/timeline.ts";
import { Stage } from "../../src/scene/stage.ts";
import { lessonText } from "../lessons/lessons.ts";

const wordsIn = ({ groups }) => groups.flatMap(({ shapes }) => shapes.flatMap(({ text }) => text ?? []));

/** The scene at every step from the opening one. */
async function scenesOf(source) {
  const stage = await Stage.of(record(source));
  const { openingStep, lastStep } = stage.recording;
  return Array.from({ length: lastStep - openingStep + 1 }, (_, index) => ({
    ...stage.scene(openingStep + index, { width: 960, height: 560, isMemoryOpen: true }),
    layers: runningCalls(stage.snapshot(openingStep + index)).map(({ layer }) => layer),
  }));
}

test("a deque's emptied chunk waits in the cache, and its reuse counts as a hit", async () => {
  const scenes = await scenesOf(`#pragma lab deque chunk=2 keep=1
    for (int i = 1; i <= 3; i++) pushHead(i);
    popHead();
    pushHead(4);`);
  expect(scenes.flatMap(({ description }) => description)).toContain(
    "cache (1 of 1): chunk 2, holding nothing.",
  );
  expect(scenes.at(-1).counters).toMatchObject({ allocations: 2, "cache hits": 1 });
});

test("a lookup queue's call passes through four layers, and each word of a block is named", async () => {
  const scenes = await scenesOf(lessonText("lookup-queue/1-four-layers"));
  expect(new Set(scenes.flatMap(({ layers }) => layers.filter(Boolean))).size).toBeGreaterThanOrEqual(4);
  expect(wordsIn(scenes[0].memory)).toEqual(
    expect.arrayContaining(["id", "previous", "next", "size", "data 0"]),
  );
});

test("a pool asks the heap only once its reserve is dry", async () => {
  const scenes = await scenesOf(lessonText("pool/1-reserve-runs-dry"));
  const asking = scenes.find(({ figure }) => wordsIn(figure).includes("from the heap"));
  expect(asking.description).toContain("reserve: empty.");
  expect(scenes.at(-1).counters).toMatchObject({ "heap allocations": 4, "Elems served": 5 });
});

test("a temporary multiset appears and goes", async () => {
  const scenes = await scenesOf("#pragma lab pool\nMultiset a, b;\na += 1;\nb = a + a;");
  const hasTemporary = scenes.map(({ figure }) => wordsIn(figure).includes("temporary"));
  expect(hasTemporary.filter((has, index) => has !== hasTemporary[index - 1])).toEqual([false, true, false]);
});

test("a cycle turns red when its last outside handle goes, and the collector marks before it sweeps", async () => {
  const scenes = await scenesOf(lessonText("refcount/3-cycle-and-collector"));
  const lost = scenes.findIndex(({ figure }) => wordsIn(figure).includes("unreachable"));
  const strokes = ({ figure }) =>
    figure.groups.flatMap(({ node, shapes }) => (node < 1000 ? shapes[0].stroke : []));
  expect(strokes(scenes[lost - 1])).not.toContain("red");
  expect(strokes(scenes[lost]).filter((stroke) => stroke === "red")).toHaveLength(2);
  const marked = scenes.find(
    ({ figure }) => wordsIn(figure).filter((word) => word === "marked").length === 2,
  );
  expect([marked.counters.alive, scenes.at(-1).counters.alive]).toEqual([4, 2]);
});

test("in a race, each thread's lane shows the value that it loaded", async () => {
  const scenes = await scenesOf('#pragma lab refcount atomic=0\nRef r = make("r");\nrace(r, "AABB");');
  const loaded = scenes.map(({ description }) =>
    description
      .join()
      .match(/(?<=loaded is )\d+/g)
      ?.join(),
  );
  expect([...new Set(loaded)].filter(Boolean)).toEqual(["1", "1,2"]);
});

test("a C picture shows unset fields, padding and a dangling pointer", async () => {
  const scenes = await scenesOf(`struct s { char c; int i; } *p = malloc(8), *q = malloc(8);
    p->c = 'a';
    free(q);`);
  const { description, memory, figure } = scenes.at(-1);
  expect(description.join()).toContain("{'a', ?}");
  expect(wordsIn(memory)).toEqual(expect.arrayContaining(["61", "pad"]));
  expect(description.join()).toContain("q points to freed s");
  expect(figure.tags.map(({ shapes }) => shapes[0].fill)).toEqual(["red", "ink"]);
});

test("a list's nodes keep their places while it is reversed", async () => {
  const scenes = await scenesOf(lessonText("c/1-reversing-a-list"));
  const places = scenes
    .filter(({ description }) => description.some((line) => line.startsWith("reverse")))
    .map(({ figure }) => figure.groups.flatMap(({ node, x, y }) => (node < 1000 ? `${node} ${x} ${y}` : [])));
  expect(places.length).toBeGreaterThan(10);
  expect(places[0].length).toBeGreaterThan(2);
  expect(new Set(places.map((each) => each.toSorted().join())).size).toBe(1);
});

test("a cons cell in hand has a hue, so that it cannot be taken for a free one in either theme", async () => {
  const scenes = await scenesOf("#pragma lab cons words=4\nint l = cons(1, cons(2, nil));");
  const { figure } = scenes.findLast(
    (scene) => scene.counters.free === 1 && wordsIn(scene.figure).includes("in hand"),
  );
  const fillOf = (cell) => figure.groups.find(({ node }) => node === cell).shapes[0].fill;
  expect([fillOf(2), fillOf(0)]).toEqual(["teal-soft", "grey-soft"]);
});

test("the timeline does not give nested calls the innermost one's arguments", () => {
  const labels = segmentsOf(record("#pragma lab cons\nint l = cons(1, cons(2, nil));\nl = cons(3, l);"));
  expect(labels.map(({ label }) => label)).toEqual(["set-up", "cons", "cons", "cons(3, l)"]);
});
