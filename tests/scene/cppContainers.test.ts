import { describe, expect, test } from "vitest";
import { record } from "../../src/core/index.ts";
import { narrate } from "../../src/scene/read/narration.ts";
import { Stage } from "../../src/scene/stage.ts";
import { cppProgramsIn } from "../cpp/samples.ts";
import { flawsOf, missingArrows, textsOf } from "./geometry.ts";
import { pictureAt, stepsAt } from "./pictures.ts";
import { inMain, inWords, pictureOf, stageOf } from "./cppPictures.ts";
import { CPP_PROGRAMS } from "./cppPrograms.ts";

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
