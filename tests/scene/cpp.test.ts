import { describe, expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { Inspector } from "../../src/core/trace/replay/inspector.ts";
import { questionBefore } from "../../src/scene/question.ts";
import { narrate } from "../../src/scene/read/narration.ts";
import { runningCalls } from "../../src/scene/read/running.ts";
import { segmentsOf } from "../../src/scene/read/timeline.ts";
import { Stage } from "../../src/scene/stage.ts";
import { LESSONS, lessonText } from "../lessons/lessons.ts";
import { cppProgramsIn } from "../cpp/samples.ts";
import { CPP_PROGRAMS } from "./cppPrograms.ts";
import { flawsOf, missingArrows, textsOf } from "./geometry.ts";
import { pictureAt, stepsAt } from "./pictures.ts";
import { inMain, inWords, lineOf, pictureOf, stageOf } from "./cppPictures.ts";

const CPP_LESSONS = LESSONS.filter((name) => name.startsWith("cpp/"));

describe("an object", () => {
  const BIKE = `struct Vehicle { int wheels = 2; void stop() { exit(0); } };
    struct Bike : Vehicle { int gears = 5; void ride() { exit(0); } };`;

  test("holds its members, and its base holds the base's", async () => {
    const picture = await pictureOf(`${BIKE} int main() { Bike bike; exit(0); }`);
    const [bike, base, wheels, gears] = ["bike", "Vehicle", "wheels", "gears"].map((name) =>
      lineOf(picture, name),
    );
    expect([bike, base, wheels, gears].map((line) => line[1].text)).toEqual(["Bike", "base", "2", "5"]);
    expect(bike[0].x < base[0].x && base[0].x < wheels[0].x).toBe(true);
    expect(gears[0].x).toBe(base[0].x);
  });

  test.each([
    ["ride", "bike"],
    ["stop", "Vehicle"],
  ])("in %s has `this` as a tag on %s, with no arrow", async (call, heading) => {
    const picture = await pictureOf(`${BIKE} int main() { Bike bike; bike.${call}(); }`);
    expect(lineOf(picture, heading).map(({ text }) => text)).toContain("this");
    expect(picture.arrows).toEqual([]);
  });

  test("that is copied member by member is narrated, and both copies point to one node", async () => {
    const stage = await stageOf(`struct Node { int key; Node *next; }; struct List { Node *head; ~List() {} };
      int main() { List a{new Node{7, nullptr}}; List b = a; delete a.head; }`);
    const [step] = stepsAt(stage, "List b = a");
    expect(narrate(stage.snapshot(step)).text).toMatch(/`a` is copied into `b`, member by member/);
    const picture = pictureAt(stage, step);
    expect(inWords(picture)).toMatch(/a\.head points to Node 7.*b\.head points to Node 7/);
    expect(picture.arrows).toHaveLength(2);
  });

  test("that is copied into an argument is shown twice at the step that says so", async () => {
    const stage = await stageOf(`struct Node { int key; Node *next; }; struct List { Node *head; ~List() {} };
      void take(List b) {} int main() { List a{new Node{7, nullptr}}; take(a); delete a.head; }`);
    const [step] = stepsAt(stage, "take(a)");
    expect(narrate(stage.snapshot(step)).text).toMatch(/`a` is copied into `b`/);
    expect(inWords(pictureAt(stage, step))).toMatch(
      /a\.head points to Node 7.*argument\.head points to Node 7/,
    );
  });

  test("that is passed by value lies in the call that names it", async () => {
    const picture = await pictureOf(`struct Box { int size; ~Box() {} };
      void take(Box copy) { exit(0); } int main() { Box box{3}; take(box); }`);
    expect(picture.description).toEqual([
      "main: box is an object of class Box, box.size is 3.",
      "take: copy is an object of class Box, copy.size is 3.",
    ]);
  });
});

test("a reference is a square tag with an `&`, and a pointer a round one", async () => {
  const picture = await inMain("int a[3] = {5, 6, 7}; int &r = a[1]; int *p = &a[2];");
  expect(picture.standing()).toEqual(["&r on 6", "p on 7"]);
  const [square, round] = picture.tags.map(({ shapes }) => shapes[1].radius);
  expect(square).toBeLessThan(round);
  expect(inWords(picture)).toContain("r is a reference to a[1], p points to a[2]");
});

test("a temporary string is called a temporary, and a reference's line says what it refers to", async () => {
  const stage = await stageOf(`void greet(const string &who) { exit(0); }\nint main() { greet("Ada"); }`);
  const { lastStep } = stage.recording;
  const { changes } = narrate(stage.snapshot(lastStep - 1));
  expect(changes.map(({ name, after }) => `${name} = ${after}`)).toEqual([
    'who = "Ada"',
    'temporary = "Ada"',
  ]);
  expect(lineOf(pictureAt(stage, lastStep), "who")[1].text).toBe('refers to "Ada"');
});

test.each(["mt19937", "mt19937_64", "minstd_rand", "minstd_rand0"])(
  "a member that is a %s says so",
  async (engine) => {
    const picture = await pictureOf(
      `struct Die { ${engine} engine; int sides = 6; }; int main() { Die die; exit(0); }`,
    );
    expect(lineOf(picture, "engine")[1].text).toBe(engine);
  },
);

test("a temporary is there from its constructor to its destructor", async () => {
  const stage = await stageOf(`struct Part { int n; Part(int n) : n(n) {} ~Part() { n = 0; } };
    int main() { int before = 1; cout << Part(4).n; int after = 2; }`);
  const isShown = (code) =>
    inWords(pictureAt(stage, stepsAt(stage, code)[0])).includes("Part(4) is an object");
  expect(["int before = 1", "n(n)", "n = 0", "int after = 2"].map(isShown)).toEqual([
    false,
    true,
    true,
    false,
  ]);
});

test("a lambda's captures are variables of its call", async () => {
  const picture = await pictureOf(
    "int main() { int a = 1, b = 2; auto f = [a, &b] { b += a; exit(0); }; f(); }",
  );
  expect(picture.description.at(-1)).toBe("lambda: a is 1, b is a reference to b.");
});

test("`this` stands on an object that starts with an array, and not on the array", async () => {
  const TABLE = "struct Table { int *buckets[3] = {}; int count = 7; void stop() { exit(0); } };";
  expect((await pictureOf(`${TABLE} int main() { Table t; t.stop(); }`)).standing()).toEqual([]);
  expect((await pictureOf(`${TABLE} int main() { (new Table)->stop(); }`)).standing()).toEqual(["this on 7"]);
});

test("what two objects own is named after each", async () => {
  const picture = await pictureOf(`struct Stack { int *data = new int[2](); };
    struct Shelf { vector<int> books{1}; void stop() { exit(0); } };
    int main() { Stack two[2]; vector<Shelf *> all = {new Shelf, new Shelf}; all[1]->stop(); }`);
  expect(picture.words).toEqual(
    expect.arrayContaining(["two[0].data", "two[1].data", "all[0]->books", "all[1]->books"]),
  );
});

test.each([
  [
    "iterators",
    "list<int> l = {4, 5}; map<int, list<int>::iterator> m = {{1, l.begin()}, {2, ++l.begin()}};",
  ],
  [
    "pointers",
    `struct Node { int key; Node *prev, *next; }; Node *a = new Node{4}; a->next = new Node{5, a};
    map<int, Node *> m = {{1, a}, {2, a->next}};`,
  ],
])("a map of %s into a list names their targets", async (_, code) => {
  expect(inWords(await inMain(code))).toContain("m: 1, →4. m: 2, →5.");
});

test("bit-fields that share a byte have a cell each", async () => {
  const picture = await inMain("struct Date { unsigned d : 5, m : 3; }; vector<Date> v = {{9, 2}};");
  expect(flawsOf(picture.figure)).toEqual([]);
});

test("a step that writes more members than fit keeps its frame in the panel", async () => {
  const members = Array.from({ length: 30 }, (_, index) => `m${index}`).join();
  const stage = await stageOf(
    `struct Wide { int ${members}; }; int main() { vector<int> v(2); Wide w = {}; }`,
  );
  expect(pictureAt(stage, stepsAt(stage, "Wide w = {}")[0]).framing.overflows).toBe(false);
});

test("a shared object has its count of owners, and a weak pointer's arrow is dashed", async () => {
  const picture = await inMain("auto a = make_shared<int>(7); auto b = a; weak_ptr<int> w = a;");
  expect(textsOf({ groups: [picture.boxWith("7")], tags: [] }).map(({ text }) => text)).toEqual(["7", "2"]);
  expect(picture.arrows.map(({ isDashed }) => isDashed)).toEqual([false, false, true]);
  expect(inWords(picture)).toContain("a owns int 7, b owns int 7, w points weakly to int 7");
});

describe("nodes are linked", () => {
  const kindsIn = async (source) => (await stageOf(source)).recording.shapes.map(({ kind }) => kind);

  test("through a handle of the program's own", async () => {
    expect(await kindsIn(CPP_PROGRAMS["handle.cpp"])).toEqual(["list"]);
  });

  test("through pointers to their base", async () => {
    const picture = await pictureOf(`struct Link { Link *next; }; struct Item : Link { int key; };
      int main() { Link *head = nullptr; for (int i : {1, 2}) head = new Item{{head}, i}; exit(0); }`);
    expect(inWords(picture)).toContain("Item 2; Item 1.");
  });

  test("through a map, and then go by its keys", async () => {
    const picture = await pictureOf(`struct Trie { bool isWord = false; map<char, Trie *> next; };
      void add(Trie *at, string word) {
        for (char c : word) at = at->next.count(c) ? at->next[c] : (at->next[c] = new Trie);
        at->isWord = true;
      }
      int main() { Trie *root = new Trie; add(root, "cat"); add(root, "cow"); exit(0); }`);
    const [c, a, o, t] = [..."caot"].map(picture.boxWith);
    expect(c.y < a.y && a.y === o.y && o.y < t.y).toBe(true);
  });

  test("both ways in a list of chunks, though its spare chunk is not", async () => {
    expect(await kindsIn(CPP_PROGRAMS["chunked-deque.cpp"])).toContain("list");
  });

  test("both ways by index, and each is then called by its index", async () => {
    const stage = await stageOf(CPP_PROGRAMS["multiqueue.cpp"]);
    const { arrows } = pictureAt(stage, stepsAt(stage, "processes.display(WAITING)")[0]);
    expect(arrows.filter(({ isFaint }) => isFaint)).toHaveLength(8);
  });
});

test("the inspector reads containers and references by their names", async () => {
  const { recording } = await stageOf(`int main() { map<string, vector<int>> m = {{"a", {1, 2}}};
    int &r = m["a"][1]; exit(0); }`);
  const run = new Inspector(recording).seek(Infinity);
  expect([run.get("m"), run.get("m[0].second[1]"), run.get("r")]).toEqual([
    [{ first: "a", second: [1, 2] }],
    2,
    2,
  ]);
});

test("the timeline names the calls of members and operators", async () => {
  const { recording } = await stageOf(`struct S { void add(int) {} int operator[](int i) { return i; } };
    int main() { S s; s.add(1); s[2]; }`);
  expect(segmentsOf(recording).map(({ label }) => label)).toEqual(
    expect.arrayContaining(["s.add(1)", "s[2]"]),
  );
});

test.each(cppProgramsIn("tests/scene/course"))(
  "every step of $name is clean and in view",
  { tags: ["long"] },
  async ({ demo }) => {
    const stage = await Stage.of(record(demo.source));
    for (let step = 0; step <= stage.recording.lastStep; step++) {
      const picture = pictureAt(stage, step);
      expect([...flawsOf(picture.figure), ...missingArrows(picture)], `step ${step}`).toEqual([]);
      expect(picture.framing.overflows, `step ${step}`).toBe(false);
    }
  },
);

test.each(CPP_LESSONS)("%s asks a question", async (name) => {
  const stage = await Stage.of(record(lessonText(name)));
  const steps = Array.from({ length: stage.recording.lastStep }, (_, step) => step + 1);
  expect(steps.filter((step) => questionBefore(stage, step, false))).not.toEqual([]);
});

test.each([...CPP_LESSONS.map((name) => [name, lessonText(name)]), ...Object.entries(CPP_PROGRAMS)])(
  "%s never shows an inner name of the library",
  async (_, source) => {
    const stage = await Stage.of(record(source));
    for (let step = 0; step <= stage.recording.lastStep; step += 3) {
      const { words, description, memory } = pictureAt(stage, step, { isMemoryOpen: true });
      const snapshot = stage.snapshot(step);
      const calls = runningCalls(snapshot).map(({ label, locals }) => [label, locals]);
      const all = [words, description, textsOf(memory), narrate(snapshot), calls];
      expect(JSON.stringify(all), `step ${step}`).not.toMatch(/__|\\u0000/);
    }
  },
);
