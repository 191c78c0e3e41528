import { expect, test } from "vitest";
import { agreesWithModel, between, findingsOf, run } from "./script.ts";

// A model set is the count of each value from 0 to 4.
const EMPTY = [0, 0, 0, 0, 0];
const only = (value) => EMPTY.with(value, 1);
const valuesOf = (set) => [...set.keys()].filter((value) => set[value] > 0);
const show = (set) => `{${valuesOf(set).map((value) => `${value}:${set[value]}`)}}`;
const within = (a, b) => a.every((count, value) => count <= b[value]);
const ALGEBRA = { "+": (a, b) => a + b, "*": Math.min, "-": (a, b) => Math.max(a - b, 0) };
const combine = (operator, a, b) => a.map((count, value) => ALGEBRA[operator](count, b[value]));

test("multisets behave as tables of counts do, and give back every Elem", () => {
  agreesWithModel("pool", { reserve: between(0, 12), grow: between(1, 4) }, (_, expectLine) => {
    const sets = [EMPTY, EMPTY, EMPTY];
    const operand = (n) => (n % 8 < 5 && n > 30 ? [n % 8, only(n % 8)] : [`m${n % 3}`, sets[n % 3]]);
    const update = (m, set, code) => {
      if (Math.max(...set) > 1e6) return "";
      sets[m] = set;
      return code;
    };
    const add = (m, b) => update(m, combine("+", sets[m], only(b % 5)), `m${m} += ${b % 5};`);
    const moves = [
      add,
      add,
      (m, b, c) => {
        const [operator, [code, set]] = ["+*-"[c % 3], operand(b)];
        return update(m, combine(operator, sets[m], set), `m${m} ${operator}= ${code};`);
      },
      (m, b, c) => {
        const operator = "+*-"[c % 3];
        const pair = [operand(b), [`m${(c >> 2) % 3}`, sets[(c >> 2) % 3]]];
        const [left, right] = c % 2 ? pair : pair.toReversed();
        return update(m, combine(operator, left[1], right[1]), `m${m} = ${left[0]} ${operator} ${right[0]};`);
      },
      (m, b) => update(m, sets[b % 3], `m${m} = m${b % 3};`),
      (m, b) => {
        const [code, set] = operand(b);
        const [below, above] = [within(set, sets[m]), within(sets[m], set)];
        expectLine(below && above, !(below && above), below, below && !above, above, above && !below);
        return `print(${["==", "!=", "<=", "<", ">=", ">"].map((operator) => `${code} ${operator} m${m}`)});`;
      },
      (m, b) => {
        const values = valuesOf(sets[m]);
        expectLine(sets[m][b % 5], sets[m][b % 5], values.length, values.length === 0);
        if (values.length > 0) expectLine(values[0], values.at(-1));
        return `print(m${m}(${b % 5}), count(m${m}, ${b % 5}), length(m${m}), isEmpty(m${m}));
          if (!isEmpty(m${m})) print(min(m${m}), max(m${m}));`;
      },
      (m, b) => {
        const [least] = valuesOf(sets[m]);
        if (least === undefined || b % 3 === 0) return update(m, EMPTY, `clear(m${m});`);
        return update(m, sets[m].with(least, 0), `erase(m${m}, m${m}.sentinel->next);`);
      },
    ];
    return {
      start: "{ Multiset m0, m1, m2;",
      moves: moves.map((move) => (a, b, c) => move(a % 3, b, c)),
      after() {
        expectLine(...sets.map(show), 3 + sets.flatMap(valuesOf).length);
        return "print(m0, m1, m2, heapAllocations - reserveSize());";
      },
      end() {
        expectLine(0);
        return "} print(heapAllocations - reserveSize());";
      },
    };
  });
});

test("the reserve behaves as a stack does, and grows only when it is dry", () => {
  agreesWithModel(
    "pool",
    { reserve: between(0, 4), grow: between(1, 3) },
    ({ reserve, grow }, expectLine) => {
      // An Elem is known by the mark that was left in its `count`, and a new one has none.
      let spare = Array(reserve).fill(0);
      const held = [];
      let marks = 0;
      const take = (isNew) => {
        if (spare.length === 0) spare = Array(grow).fill(0);
        const mark = spare.pop();
        const slot = `held[${held.push(++marks) - 1}]`;
        if (isNew % 2) return `${slot} = new Elem(0, ${marks}, NULL);`;
        return `${slot} = get(); ${mark ? `assert(${slot}->count == ${mark});` : ""} ${slot}->count = ${marks};`;
      };
      const give = (isDelete) => {
        if (held.length === 0) return "";
        spare.push(held.pop());
        return isDelete % 2 ? `delete held[${held.length}];` : `dispose(held[${held.length}]);`;
      };
      return {
        start: "Elem *held[80];",
        moves: [take, take, give, give, (a) => a % 3 === 0 && spare.splice(0) && "destroyReserve();"],
        after() {
          expectLine(spare.length);
          return "print(reserveSize());";
        },
      };
    },
  );
});

test("a script's own get and dispose are held to the pool's rules", () => {
  const own = [
    "Elem *get() { Elem *e = reserve; if (!e) return malloc(sizeof(Elem)); reserve = e->next; return e; }",
    "void dispose(Elem *e) { e->next = reserve; reserve = e; }",
    "Elem *p = get(), *q = get(); p->value = q->value = 1; dispose(p); dispose(q);",
  ];
  expect(findingsOf("pool reserve=1", ...own)).toEqual([]);
  expect(findingsOf("pool reserve=1", ...own, "print(q->value);")).toEqual(["use-after-free 5"]);
  expect(findingsOf("pool reserve=1", ...own, "dispose(p);")).toEqual(["double-free 5"]);
});

test("a script's dispose may pass the Elem on to delete", () => {
  const script = 'void dispose(Elem *e) { print("bye"); delete e; } dispose(get()); print(reserveSize());';
  expect(run("pool", script)).toMatchObject({ output: "bye\n10\n", findings: [] });
});

test("an Elem that a script's dispose drops leaks from the line that took it", () => {
  expect(findingsOf("pool", "void dispose(Elem *e) {}", "Elem *p = get();", "dispose(p); p = NULL;")).toEqual(
    ["leak 3"],
  );
});
