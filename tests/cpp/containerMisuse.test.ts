import { describe, expect, test } from "vitest";
import { run } from "./inMain.ts";

describe("a misuse is found at the user's line, in the user's words", () => {
  // The last line of each has the fault. The last column is the label of the step that it must link to.
  test.each([
    [
      "vector<int> v; v.reserve(8); v.push_back(1);\nv[1] = 2;",
      "out-of-bounds",
      /element 1 of `v`, which has 1 element/,
    ],
    ["vector<int> v;\nint x = v[0];", "out-of-bounds", /which has 0 elements/],
    [
      "vector<int> v(3); int *p = v.data();\np[3] = 1;",
      "out-of-bounds",
      /past the end of a `vector` of 3 elements/,
    ],
    [
      "vector<int> v(2), w;\ncopy(v.begin(), v.end(), w.begin());",
      "out-of-bounds",
      /runs past the end of a container/,
    ],
    ["vector<int>::iterator it;\n*it = 1;", "null-dereference", /never given a position/],
    ["deque<int> d(2);\nd[2] = 1;", "out-of-bounds", /element 2, but the `deque` has 2 elements/],
    ["array<int, 2> a{}; int i = 2;\na[i] = 1;", "out-of-bounds", /element 2/],
    ["bitset<4> b;\nb[4] = 1;", "out-of-bounds", /the `bitset` has 4/],
    [
      "vector<int> v;\nv.pop_back();",
      "precondition",
      /`v.pop_back\(\)` needs an element, but the `vector` is empty/,
    ],
    [
      "stack<int> s;\nint x = s.top();",
      "precondition",
      /`s.top\(\)` needs an element, but the `stack` is empty/,
    ],
    ["queue<int> q;\nq.pop();", "precondition", /the `queue` is empty/],
    ["priority_queue<int> q;\nq.top();", "precondition", /the `priority_queue` is empty/],
    ["list<int> l;\nl.back();", "precondition", /the `list` is empty/],
    ["optional<int> o;\nint x = *o;", "precondition", /the `optional` has none/],
    ["vector<int> v = {1};\nint x = *find(v.begin(), v.end(), 2);", "out-of-bounds", /follows `end\(\)`/],
    ["vector<int> v;\nint x = *max_element(v.begin(), v.end());", "out-of-bounds", /follows `end\(\)`/],
    ["map<int, int> m;\nint x = m.find(1)->second;", "out-of-bounds", /follows `end\(\)`/],
    ["vector<list<int>> v(1);\nint x = *v[0].end();", "out-of-bounds", /follows `end\(\)`/],
    ["unordered_set<int> s;\nint x = *s.begin();", "out-of-bounds", /follows `end\(\)`/],
    ['string s = "abc";\nchar c = *s.end();', "out-of-bounds", /follows `end\(\)`/],
    [
      "string s(20, 'a'); s.reserve(50); s.pop_back();\nchar c = *find(s.begin(), s.end(), 'b');",
      "out-of-bounds",
      /follows `end\(\)`/,
    ],
    [
      'vector<string> v = {"a", "0123456789"};\nchar c = v[1].begin()[12];',
      "out-of-bounds",
      /past `end\(\)`/,
    ],
    [
      'string s = "a b c"; auto it = s.begin() + 1;\ns.erase(it);\n++it;',
      "use-after-free",
      /`s.erase\(it\)` invalidated/,
      "Invalidated on line 5",
    ],
    [
      "string s(20, 'a'); s.reserve(50); auto it = s.begin() + 9;\ns.insert(2, \"b\");\ns.erase(it);",
      "use-after-free",
      /`s.insert\(2, "b"\)` invalidated/,
      "Invalidated on line 5",
    ],
    [
      'string s = "abc"; auto it = s.begin();\ns.append(20, 32);\nchar c = *it;',
      "use-after-free",
      /`s.append\(20, 32\)` invalidated/,
      "Invalidated on line 5",
    ],
    ["deque<int> d(1);\nint x = *d.end();", "out-of-bounds", /follows `end\(\)`/],
    ["multiset<int> s;\ns.erase(s.find(1));", "out-of-bounds", /erases `end\(\)`/],
    ["set<int> s = {1}; auto it = s.begin();\n--it;", "out-of-bounds", /steps back from `begin\(\)`/],
    ["vector<int> a(2), b = a;\na.erase(b.begin());", "precondition", /does not point into this container/],
    ["set<int> a = {1}, b = a;\na.erase(b.begin());", "precondition", /does not point into this container/],
    ["vector<int> v(40);\nsort(v.begin(), v.end(), less_equal<int>());", "out-of-bounds", /past the end/],
    [
      "vector<int> v = {1}; int &r = v[0];\nv.push_back(2);\nr = 3;",
      "use-after-free",
      /`v.push_back\(2\)` moved/,
      "Moved on line 5",
    ],
    [
      "vector<int> v = {1}; auto it = v.begin();\nv.push_back(2);\n++it;",
      "use-after-free",
      /`v.push_back\(2\)` moved/,
      "Moved on line 5",
    ],
    [
      "vector<int> v = {1, 2, 3}; auto it = v.begin();\nv.erase(it);\n++it;",
      "use-after-free",
      /`v.erase\(it\)` invalidated/,
      "Invalidated on line 5",
    ],
    [
      "vector<int> v = {1, 2, 3}; int &r = v.back();\nv.pop_back();\nv.pop_back();\nint x = r;",
      "use-after-free",
      /`v.pop_back\(\)` removed/,
      "Invalidated on line 5",
    ],
    [
      "queue<int> q; q.push(1); int &r = q.front();\nq.pop();\nint x = r;",
      "use-after-free",
      /`q.pop\(\)` removed/,
      "Removed on line 5",
    ],
    [
      "deque<int> d(1); auto it = d.begin();\nd.push_back(1);\nint x = *it;",
      "use-after-free",
      /`d.push_back\(1\)` invalidated/,
      "Invalidated on line 5",
    ],
    [
      "map<int, int> m = {{1, 2}}; auto it = m.begin();\nm.erase(it);\n++it;",
      "use-after-free",
      /`m.erase\(it\)` removed/,
      "Removed on line 5",
    ],
    [
      "int *p; {\nlist<int> l(1); p = &l.front(); }\n*p = 1;",
      "use-after-free",
      /container that was destroyed/,
      "Destroyed on line 5",
    ],
    [
      "auto p = make_unique<int>(1);\nauto q = move(p);\n*p = 2;",
      "null-dereference",
      /move\(p\)` took its object/,
      "Moved from on line 5",
    ],
    [
      "auto p = make_shared<int>(1); auto q = move(p); p = q;\np.reset();\n*p = 2;",
      "null-dereference",
      /is empty\.$/,
      "Made empty on line 5",
    ],
    [
      "int *p = new int(1);\ndelete p;\n*p = 2;",
      "use-after-free",
      /an `int` that was deleted/,
      "Deleted on line 5",
    ],
    [
      "int *p = new int[2];\ndelete[] p;\ndelete[] p;",
      "double-free",
      /deletes an array of 2 `int` elements that was already deleted/,
    ],
  ])("%s", (body, kind, message, label) => {
    const { findings } = run(body);
    expect(findings).toMatchObject([{ kind, severity: "fault", line: 3 + body.split("\n").length }]);
    expect(findings[0].message).toMatch(message);
    expect(findings[0].message + findings[0].fix).not.toMatch(/__|\0/u);
    if (label) expect(findings[0].related.map((each) => each.label)).toContain(label);
  });
});

test.each([
  "vector<int> v = {1, 2, 3, 4}; for (auto it = v.begin(); it != v.end();) if (*it % 2) it = v.erase(it); else ++it;",
  "vector<int> v = {1, 2, 3, 4}; for (auto it = v.begin() + 1; it != v.end(); ++it) if (*it == 3) v.erase(it--);",
  "vector<int> v = {1, 2, 3}; auto it = v.begin(); v.pop_back(); v.push_back(4); it += 2; *it = 1;",
  "map<int, int> m = {{1, 1}, {2, 2}}; for (auto it = m.begin(); it != m.end();) m.erase(it++);",
  'string s = "a b c d e f g h"; for (auto it = s.begin(); it != s.end();) if (*it == 32) it = s.erase(it); else ++it;',
  'string s[2] = {"0123456789abcde", "ab"}; auto it = s[0].end(); s[1].erase(0, 1); char c = *--it; s[1].append(20, c); c = *it;',
  'string s = "abc"; auto it = s.begin(); s.insert(2, "x"); s += "y"; s.replace(0, 1, "z"); *it = 65; s.resize(9); s.begin()[8] = 65;',
  "string s(20, 65); auto it = s.begin(); string t = move(s); t += 66; char c = t.begin()[20]; vector<char> v(9, c); c = v.begin()[8];",
  "unordered_map<int, int> m; m.reserve(40); auto it = m.emplace(0, 0).first; for (int i = 1; i < 40; i++) m[i] = it->second;",
  "unordered_map<int, int> m, n; int &r = m[0]; for (int i = 1; i < 40; i++) r = m.insert(m.end(), {i, i})->second; auto it = m.begin(); m.swap(n); r = it->second;",
  "unordered_set<int> s; vector<int> v(40); iota(v.begin(), v.end(), 0); copy(v.begin(), v.end(), inserter(s, s.begin())); for (auto it = s.begin(); it != s.end();) s.erase(it++);",
  "deque<int> d(3); int &r = d[1]; d.push_front(1); d.pop_back(); r = 1; auto it = d.begin() + 1; d.pop_front(); *it = 1;",
  "vector<int> a = {1}, b; auto it = a.begin(); a.swap(b); *it = 2; list<int> l(1); auto at = l.begin(); auto m = move(l); *at = 1;",
  "struct Gap { char c; int n; }; vector<Gap> v(2); Gap g; g.c = 1; v.push_back(g); v.erase(v.begin()); auto w = v;",
])("what stays valid is no finding: %s", (body) => {
  expect(run(body)).toMatchObject({ findings: [], ending: "finished" });
});

test.each([
  "unordered_map<int, int> m = {{1, 1}}; for (auto &[key, value] : m)\nfor (int i = 0; i < 20; i++) m[i] = 0;",
  "unordered_set<int> s = {1}; auto it = s.find(1);\ns.rehash(100); int x = *it;",
])("an iterator from before a rehash gets a warning, and the run goes on: %s", (body) => {
  const { findings, ending } = run(body);
  expect(ending).toBe("finished");
  expect(findings).toMatchObject([
    { kind: "use-after-free", severity: "warning", related: [{ label: "Rehashed on line 5" }] },
  ]);
  expect(findings[0].message).toMatch(/^`[^_\0]+` uses an iterator that `(m\[i\]|s\.rehash).*rehash\.$/u);
});

describe("leaks", () => {
  const NODE = "struct Node { shared_ptr<Node> other; };";

  test("a cycle of shared pointers is one warning, linked to the assignment that closed it", () => {
    const { findings } = run(
      "auto a = make_shared<Node>(), b = make_shared<Node>();\na->other = b;\nb->other = a;",
      NODE,
    );
    expect(findings).toMatchObject([
      { kind: "leak", severity: "warning", line: 4, title: "Cycle of shared pointers" },
    ]);
    expect(findings[0].related.map(({ label }) => label)).toContain("Linked on line 6");
  });

  test("a lost object that only holds a shared pointer is no cycle", () => {
    const { findings } = run("Node *n = new Node;\nn->other = make_shared<Node>();\nn = nullptr;", NODE);
    expect(findings).toMatchObject([
      { kind: "leak", line: 4, message: expect.stringContaining("overwrote") },
    ]);
  });

  test("a pointer that a container drops is lost at that call", () => {
    const { findings } = run("vector<int *> v;\nv.push_back(new int(1));\nv.clear();");
    expect(findings).toMatchObject([{ kind: "leak", line: 5, fix: expect.stringContaining("`delete`") }]);
    expect(findings[0].message).toMatch(/container let go of .* on line 6/);
  });
});
