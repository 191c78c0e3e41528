import { expect, test } from "vitest";
import { run } from "./inMain.ts";

const shapesOf = (body) => run(body).shapes.filter(({ kind }) => kind !== "plain");
const EDGES = "int from[] = {0, 0, 1, 3}, to[] = {1, 2, 3, 4};";
const ADD = "for (int i = 0; i < 4; i++) g[from[i]].push_back(to[i]);";
const WALK =
  "queue<int> q; q.push(0); while (!q.empty()) { int u = q.front(); q.pop(); for (int v : g[u]) q.push(v); }";

test.each(["vector<vector<int>> g(5);", "vector<int> g[5];", "list<int> *g = new list<int>[5];"])(
  "adjacency lists are a graph: %s",
  (declaration) => {
    expect(shapesOf(`${EDGES} ${declaration} ${ADD} ${WALK}`)).toMatchObject([
      {
        kind: "graph",
        name: "g",
        end: 5,
        isDirected: true,
        edges: [
          [0, 1],
          [0, 2],
          [1, 3],
          [3, 4],
        ],
      },
    ]);
  },
);

test("the weight in a pair is told from the vertex", () => {
  const add =
    "for (int i = 0; i < 4; i++) g[from[i]].push_back({2, to[i]}), g[to[i]].push_back({2, from[i]});";
  expect(shapesOf(`${EDGES} vector<vector<pair<int, int>>> g(5); ${add}`)).toMatchObject([
    { kind: "graph", isDirected: false, isWeighted: true, storage: { target: { offset: 4 } } },
  ]);
});

test("a vector of vectors can be an adjacency matrix", () => {
  const add = "for (int i = 0; i < 4; i++) { int u = from[i], v = to[i]; g[u][v] = 1; g[v][u] = 1; }";
  expect(shapesOf(`${EDGES} vector<vector<int>> g(5, vector<int>(5)); ${add}`)).toMatchObject([
    { kind: "graph", storage: { form: "matrix" }, isDirected: false },
  ]);
});

test("a heap in a vector is one heap, however often the vector grows", () => {
  const body = `vector<int> h;
      for (int key : {5, 9, 2, 7, 1, 8, 3}) {
        h.push_back(key);
        for (int i = h.size() - 1; i > 0 && h[i] < h[(i - 1) / 2]; i = (i - 1) / 2) swap(h[i], h[(i - 1) / 2]);
      }`;
  expect(shapesOf(body)).toMatchObject([{ kind: "heap", name: "h", root: 0 }]);
});

test("strings picked by a remainder are a hash table only if they are stored that way", () => {
  const over = (use) =>
    shapesOf(`string t[5]; for (string key : {"ab", "cd"}) { int at = key[0] % 5; ${use}; }`);
  expect(over("t[at] = key")).toMatchObject([{ kind: "hash-table", name: "t" }]);
  expect(over("cout << t[at]")).toEqual([]);
});

test("two strings that take turns are no hash table", () => {
  expect(shapesOf(`string t[2]; for (string key : {"ab", "de"}) t[key[0] % 2] = key;`)).toEqual([]);
});

test("lists that are merged are no graph", () => {
  expect(shapesOf(`${EDGES} list<int> g[5]; ${ADD} g[to[0]].merge(g[to[2]]);`)).toEqual([]);
});

test("nodes with a vector of children are a tree", () => {
  const body = `struct Node { int key; vector<Node *> children; };
      Node *root = new Node{1};
      for (int key = 2; key < 5; key++) root->children.push_back(new Node{key});
      root->children[0]->children.push_back(new Node{5});`;
  expect(shapesOf(body)).toMatchObject([{ kind: "tree", name: "root" }]);
});

test.each([
  [
    "a table of subproblems",
    "vector<vector<int>> t(4, vector<int>(4, 1)); for (int i = 1; i < 4; i++) for (int j = 1; j < 4; j++) t[i][j] = (t[i - 1][j] + t[i][j - 1]) % 4;",
  ],
  [
    "Pascal's triangle",
    "vector<vector<int>> t(5); for (int i = 0; i < 5; i++) for (int j = 0; j <= i; j++) t[i].push_back(j && j < i ? t[i - 1][j - 1] + t[i - 1][j] : 1);",
  ],
  ["buckets", "vector<vector<int>> b(9); for (int n : {8, 3, 5, 7, 4}) b[n / 3].push_back(n);"],
  [
    "the library's own structures",
    "priority_queue<int> q; set<int> s; list<int> l; for (int i = 0; i < 9; i++) q.push(i), s.insert(i), l.push_back(i);",
  ],
])("no shape is seen in %s", (_, body) => {
  expect(shapesOf(body)).toEqual([]);
});
