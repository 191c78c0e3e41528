import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";

function run(source) {
  return record(`#include <bits/stdc++.h>\nusing namespace std;\n${source}`, { name: "main.cpp" });
}

const kindsIn = (source) => reportOf(run(source)).shapes.map(({ kind }) => kind);
const inMain = (code) => `int main() { ${code} }`;

const SEARCH = `queue<int> q; q.push(1); set<int> seen = {1};
  for (; !q.empty(); q.pop()) for (int v : g[q.front()]) if (seen.insert(v).second) q.push(v);`;

describe("containers of neighbours are a graph", () => {
  test.each([
    [
      "in a vector that is searched",
      `vector<vector<int>> g(5); g[1].push_back(2); g[2].push_back(3); g[2].push_back(4); ${SEARCH}`,
    ],
    [
      "in a vector that is only built",
      "vector<vector<int>> g(4); for (auto [u, v] : {pair{0, 1}, {0, 2}, {1, 2}, {2, 3}}) g[u].push_back(v);",
    ],
    ["in a map that is searched", `map<int, vector<int>> g = {{1, {20, 30}}, {20, {40}}}; ${SEARCH}`],
    [
      "in a map that has every edge both ways",
      'unordered_map<char, set<char>> g; for (auto e : {"ab", "bc"}) g[e[0]].insert(e[1]), g[e[1]].insert(e[0]);',
    ],
    [
      "in a map of weights that is searched by `find`",
      `map<string, map<string, int>> g = {{"a", {{"b", 5}}}, {"b", {{"c", 7}}}};
      string at = "a"; for (;;) { auto it = g.find(at); if (it == g.end()) break; at = it->second.begin()->first; }`,
    ],
  ])("%s", (_, code) => expect(kindsIn(inMain(code))).toEqual(["graph"]));
});

describe("containers that only group things are no graph", () => {
  test.each([
    [
      "by frequency",
      `vector<int> a = {1, 1, 1, 3, 3, 2, 5, 4, 4}; map<int, int> count; for (int x : a) count[x]++;
      vector<vector<int>> buckets(a.size() + 1); for (auto [x, n] : count) buckets[n].push_back(x);
      for (int n = a.size(); n > 0; n--) for (int x : buckets[n]) cout << x << count[x];`,
    ],
    [
      "by frequency in an array",
      `int count[6] = {0, 3, 1, 2, 2, 1}; vector<vector<int>> buckets(6);
      for (int x = 1; x < 6; x++) buckets[count[x]].push_back(x);`,
    ],
    [
      "by position",
      "vector<int> a = {2, 3, 2, 1, 3}; map<int, vector<int>> at; for (int i = 0; i < 5; i++) at[a[i]].push_back(i); for (int i : at[2]) cout << a[i];",
    ],
    [
      "by letters",
      `map<string, vector<string>> groups;
      for (string word : {"tea", "eat", "tan", "nat"}) { string key = word; sort(key.begin(), key.end()); groups[key].push_back(word); }
      for (auto &[key, words] : groups) for (auto &word : words) cout << key << word;`,
    ],
  ])("%s", (_, code) => expect(kindsIn(inMain(code))).toEqual([]));
});

test.each(["vector<vector<int>> g = {{}, {2}, {3}, {}};", "map<int, vector<int>> g = {{1, {2}}, {2, {3}}};"])(
  "a pragma turns off the reading of `%s`",
  (declaration) => {
    const source = inMain(declaration + SEARCH);
    expect([source, `${source}\n#pragma show g as plain`].map(kindsIn)).toEqual([["graph"], []]);
  },
);

test("nodes with a container of children are a tree, though each points to its parent", () => {
  const source = `struct Node { Node *parent; vector<Node *> children; };
    Node *add(Node *to) { to->children.push_back(new Node{to}); return to->children.back(); }
    Node *root = new Node{}; int main() { add(add(root)); add(root); }`;
  expect(kindsIn(source)).toEqual(["tree"]);
});

test.each([
  [
    "that an iterator walks",
    readFileSync(new URL("../cpp/students/b1-dlist-iterator.cpp", import.meta.url), "utf8"),
  ],
  [
    "that owns its nodes",
    `struct Node { unique_ptr<Node> next; Node *prev = nullptr; }; auto head = make_unique<Node>();
    Node *add(Node *to) { to->next = make_unique<Node>(); to->next->prev = to; return to->next.get(); }
    int main() { Node *last = add(add(add(head.get()))); cout << !last->prev; }`,
  ],
])("a doubly linked list runs along the link %s", (_, source) => {
  const { struct } = run(source).shapes.find(({ kind }) => kind === "list");
  expect(struct.fields.find(({ offset }) => offset === struct.links.next).name).toBe("next");
});
