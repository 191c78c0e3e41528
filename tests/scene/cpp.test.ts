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

const CPP_LESSONS = LESSONS.filter((name) => name.startsWith("cpp/"));

function stageOf(source) {
  return Stage.of(record(`#include <bits/stdc++.h>\nusing namespace std;\n${source}`, { name: "main.cpp" }));
}

/** The picture where the program calls `exit`. */
async function pictureOf(source, viewport) {
  const stage = await stageOf(source);
  return pictureAt(stage, stage.recording.lastStep, viewport);
}

const inMain = (code, viewport) => pictureOf(`int main() { ${code} exit(0); }`, viewport);
const inWords = ({ description }) => description.join(" ");

/** The words on the line of a frame that starts with a name. */
function lineOf({ groups }, name) {
  const lines = groups.map((group) => textsOf({ groups: [group], tags: [] }));
  return lines.find(([first]) => first?.text === name);
}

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

describe("a container", () => {
  test.each([
    ['string s = "a long text on the heap";', 's is "a long text on the heap"'],
    ["vector<int> v = {1, 2}; v.push_back(3);", "v (vector · 3 of 4): 1, 2, 3, spare."],
    ["stack<int> s; s.push(1); s.push(2);", "s (stack · 2): 1, 2 (top)."],
    [
      "queue<int> q; for (int i : {1, 2, 3, 4}) q.push(i); q.pop();",
      "q (queue · 3): 2 (front), 3, 4 (back).",
    ],
    ["set<int> s = {3, 1, 2};", "s (set · 3): 1, 2, 3."],
    ['map<string, int> m = {{"b", 2}, {"a", 1}};', 'm: "a", 1. m: "b", 2.'],
    ["vector<vector<int>> rows = {{1}, {}, {2, 3}};", "rows[2]: 2, 3."],
    ["auto p = make_unique<vector<int>>(2, 9);", "*p (vector · 2 of 2): 9, 9."],
  ])("after `%s` reads as what it means", async (code, words) => {
    expect(inWords(await inMain(code))).toContain(words);
  });

  test("has its iterators as tags, and `end()` past its last element", async () => {
    const picture = await inMain("list<int> l = {4, 5, 6}; auto it = next(l.begin()), stop = l.end();");
    expect(picture.standing()).toEqual(["it on 5", "stop = end on 6"]);
  });

  test("that grows leaves its old block behind, with the reference that dangles", async () => {
    const stage = await stageOf("int main() { vector<int> v = {1, 2}; int &r = v[1]; v.push_back(3); }");
    const [step] = stepsAt(stage, "v.push_back(3)");
    const picture = pictureAt(stage, step);
    expect(inWords(picture)).toContain("old block (freed): 1, 2. v (vector · 3 of 4): 1, 2, 3, spare.");
    expect(picture.tags.map(({ shapes }) => shapes[1].fill)).toEqual(["red"]);
    expect(narrate(stage.snapshot(step)).changes).toMatchObject([{ name: "v", after: "{1, 2, 3}" }]);
  });

  test("that grows again and again keeps its place", async () => {
    const stage = await stageOf(`void fill(vector<int> &v) { for (int i = 1; i < 6; i++) v.push_back(i); }
      int main() { vector<int> v; fill(v); }`);
    const titles = stepsAt(stage, "v.push_back(i)").map((step) =>
      textsOf(pictureAt(stage, step)).findLast(({ text, isBold }) => text === "v" && isBold),
    );
    expect(new Set(titles.map(({ x, y }) => `${x} ${y}`)).size).toBe(1);
    expect(inWords(pictureAt(stage, stepsAt(stage, "v.push_back(i)")[2]))).toContain(
      "old block (freed): 1, 2.",
    );
  });

  test("marks the old element that a dangling reference reads", async () => {
    const { boxes } = await inMain("vector<int> v = {1, 2}; int &r = v[1]; v.push_back(3); cout << r;");
    const red = boxes.filter(({ shapes }) => shapes[0].stroke === "red");
    expect(textsOf({ groups: red, tags: [] })[0].text).toBe("2");
  });

  test.each([
    ["vector<int> c = {1, 2, 3};", "c.capacity is 3"],
    ["list<int> c = {1, 2, 3};", "node {1}; node {2}; node {3}"],
    ["set<int> c = {1, 2, 3};", "c.root points to"],
    ["unordered_set<int> c = {1, 2, 3};", "c.buckets points to"],
    ["deque<int> c = {1, 2, 3};", "c.ring points to"],
  ])("made by `%s` opens to its real blocks", async (code, words) => {
    const { key } = (await inMain(code)).groups.find(({ container }) => container).container;
    const opened = await inMain(code, { openContainers: [key] });
    expect(inWords(opened)).toContain(words);
    expect(opened.words).toEqual(expect.arrayContaining(["1", "2", "3"]));
    expect(flawsOf(opened.figure)).toEqual([]);
  });
});

describe("a container inside something else opens", () => {
  const COURSE = "struct Course { list<int> marks; Course *next; };";

  test.each([
    ["a node", `${COURSE} auto c = new Course{{1, 2, 3}, new Course{}};`, "node {1}; node {2}; node {3}"],
    ["an object with a table", "struct Bag { set<int> s; }; auto b = new Bag{{1, 2, 3}};", "node {2, black}"],
    ["a block of its own", "auto p = make_unique<list<int>>(list<int>{1, 2, 3});", "node {1}; node {2}"],
    ["a vector", "vector<list<int>> v = {{1, 2, 3}, {}};", "node {1}; node {2}; node {3}"],
    ["a map", "map<int, vector<int>> m = {{9, {1, 2}}}; m[9].push_back(3);", "int[4]: 1, 2, 3, ?."],
    ["an array", 'string s[2] = {"a", "123 is a long text"};', "char[19]: '1', '2', '3'"],
  ])("in %s", async (_, code, words) => {
    const openersIn = ({ groups }) =>
      groups.flatMap(({ key, container }) => (key.startsWith("opener") ? container : []));
    const closed = await inMain(code);
    expect(inWords(closed)).not.toContain(words);
    expect(openersIn(closed)).toMatchObject([{ isOpen: false }]);
    const [{ key }] = openersIn(closed);
    const opened = await inMain(code, { openContainers: [key] });
    expect(inWords(opened)).toContain(words);
    expect(openersIn(opened)).toMatchObject([{ key, isOpen: true }]);
    const pointing = opened.links.filter(({ state, isImplied }) => state === "points" && !isImplied);
    expect(opened.arrows.map(({ key }) => key)).toEqual(
      expect.arrayContaining(pointing.map(({ address }) => `link ${address}`)),
    );
    expect([...flawsOf(opened.figure), ...missingArrows(opened)]).toEqual([]);
  });
});

describe("an index is a tag", () => {
  test.each([
    ['string s = "abc"; int i = 1; s[i] = s[0];', "i on a"],
    ['string s = "a text that is long"; size_t i = 3; s.at(i);', "i on e"],
    ['string s = "abc"; auto it = s.begin() + 2;', "it on c"],
    ['string s = "abc"; int i = 0; while (s[i]) i++;', "i = 3 on c"],
    ["vector<int> v = {5, 6}; int i = 1; v.at(i);", "i on 6"],
    ["vector<int> v = {5, 6}; auto [d, u] = make_pair(0, 1); v[u] += d;", "u on 6"],
    ["vector<int> v = {5, 6}; pair<int, int> p(0, 1); auto &[d, u] = p; v[u] += d;", "u on 6"],
    ["vector<int> v = {5, 6}; auto [d, u] = make_tuple(0, 1); v[u] += d;", "u on 6"],
  ])("after `%s`", async (code, tag) => expect((await inMain(code)).standing()).toContain(tag));

  test("on a string that was passed as a temporary, which goes by the parameter's name", async () => {
    const picture = await pictureOf(
      'void f(const string &word) { int i = 1; exit(word[i]); } int main() { f("abc"); }',
    );
    expect(inWords(picture)).toContain("word (string · 3): a, b, c.");
    expect(picture.standing()).toEqual(["i on b"]);
  });

  test("but a string that nothing indexes is only its text", async () => {
    expect((await inMain('string s = "abc", t = "de"; int i = 0; t[i];')).description.join()).not.toContain(
      "s (",
    );
  });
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

test("nested `std::array`s are a grid", async () => {
  const picture = await inMain("array<array<int, 2>, 2> a = {{{5, 6}, {7, 8}}};");
  expect(inWords(picture)).toContain("a[1]: 7, 8.");
  expect(picture.words.join()).not.toContain("elements");
});

test("the strings that a vector has moved out of its old block say so", async () => {
  const stage = await stageOf('int main() { vector<string> v = {"a"}; v.push_back("b"); }');
  expect(inWords(pictureAt(stage, stepsAt(stage, 'v.push_back("b")')[0]))).toContain(
    "old block (freed): moved.",
  );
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

test("a vector that moves in a crowded figure folds to stay in the panel", async () => {
  const { demo } = cppProgramsIn("tests/cpp/students").find(({ name }) => name === "c2-bank-queue.cpp");
  const stage = await Stage.of(record(demo.source));
  const steps = stepsAt(stage, "waits.push_back(now - e.time)");
  expect(steps.length).toBeGreaterThan(16);
  expect(steps.filter((step) => pictureAt(stage, step).framing.overflows)).toEqual([]);
});

test("a map's columns are `key` and `value`, unless they have members of their own", async () => {
  const { words } = await inMain("map<int, pair<int, int>> m = {{1, {2, 3}}};");
  expect(words.filter((word) => /key|value|first|second/.test(word))).toEqual(["key", "first", "second"]);
});

test("three chunks of a deque keep to one line", async () => {
  const stage = await Stage.of(record(CPP_PROGRAMS["chunked-deque.cpp"]));
  const { boxes } = pictureAt(stage, stepsAt(stage, "headChunk->slots[last--].~T()")[0]);
  expect(boxes.map(({ y }) => y)).toEqual([0, 1, 2].map(() => boxes[0].y));
});

test("a graph in a map has its keys as vertices, with the search's variables and what it has seen", async () => {
  const stage =
    await stageOf(`map<string, vector<string>> roads = {{"a", {"b", "c"}}, {"b", {"c"}}, {"c", {"d"}}};
    set<string> seen;
    void visit(const string &at) {
      seen.insert(at);
      for (auto &to : roads[at]) visit(to);
    }
    int main() { visit("a"); }`);
  const picture = pictureAt(stage, stepsAt(stage, "seen.insert(at)")[1]);
  expect(inWords(picture)).toContain("Vertices: a, to b c; b, to c; c, to d; d.");
  expect(picture.words).toContain("filled: in seen");
  const above = picture.tags.filter(({ key }) => key.startsWith("twin tag &at"));
  expect(above.map(({ shapes }) => shapes[1].fill)).toEqual(["ink"]);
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
