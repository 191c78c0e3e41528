import { expect, test } from "vitest";
import { agreesWithModel, between, findingsOf, run } from "./script.ts";

test("behaves as an array does, and counts its chunks", () => {
  agreesWithModel("deque", { chunk: between(1, 5), keep: between(0, 3) }, ({ chunk, keep }, expectLine) => {
    const items = [];
    // The elements lie on an endless line of slots, from `start` on.
    let [start, cached, allocated, freed] = [0, 0, 0, 0];
    const chunkOf = (slot) => Math.floor(slot / chunk);
    const chunks = () => (items.length > 0 ? chunkOf(start + items.length - 1) - chunkOf(start) + 1 : 0);
    const change = (edit) => {
      const before = chunks();
      const result = edit();
      if (items.length === 0) start = 0;
      cached += before - chunks();
      allocated += Math.max(-cached, 0);
      freed += Math.max(cached - keep, 0);
      cached = Math.min(Math.max(cached, 0), keep);
      return result;
    };
    const pushHead = (value) => change(() => items.push(value)) && `pushHead(${value});`;
    const pushTail = (value) => change(() => (start--, items.unshift(value))) && `pushTail(${value});`;
    const pop = (name, remove) => () => {
      expectLine(items.length === 0, change(remove) ?? -1);
      return `x = -1; print(${name}(&x), x);`;
    };
    const clear = (isDestroy) => {
      change(() => items.splice(0));
      if (isDestroy) [freed, cached] = [freed + cached, 0];
      return isDestroy ? "destroy();" : "clear();";
    };
    return {
      start: "int x;",
      moves: [
        pushHead,
        pushHead,
        pushTail,
        pushTail,
        pop("popHead", () => items.pop()),
        pop("popTail", () => (start++, items.shift())),
        (a, b) => a % 3 === 0 && clear(b % 2),
      ],
      after() {
        const [first, last] = [start, start + items.length - 1].map((slot) => slot - chunkOf(slot) * chunk);
        expectLine(`[${items.join(" ")}]`);
        expectLine(
          `chunks=${chunks()} cached=${cached} allocated=${allocated} freed=${freed} first=${first} last=${last}`,
        );
        expectLine(items.length, items.length === 0, items.at(-1) ?? -1, items[0] ?? -1);
        return "display(); stats(); print(nElem(), isEmpty(), head() ? *head() : -1, tail() ? *tail() : -1);";
      },
    };
  });
});

test("a pointer to a popped element stays stale when its slot is used again", () => {
  const script = ["pushHead(1); pushHead(2); int *p = head();", "popHead(); pushHead(3);", "print(*p);"];
  expect(findingsOf("deque", ...script)).toEqual(["use-after-free 4"]);
});

test("a script's own push may fill a slot, in a chunk of its own too", () => {
  const own = `void pushHead(int v) {
    if (last == 3) {
      chunks.front = chunks.back = calloc(1, sizeof(Chunk));
      chunks.length++;
      last = -1;
    }
    chunks.back->slots[++last] = v;
    elementCount++;
  }`;
  const script = "pushHead(1); pushHead(2); popHead(); pushHead(3); display(); destroy();";
  expect(run("deque", own, script)).toMatchObject({ output: "[1 3]\n", findings: [] });
});

test("a script's own pop ends the element's life", () => {
  const own = "int popHead() { last--; elementCount--; return 0; }";
  expect(
    findingsOf("deque", own, "pushHead(1); pushHead(2); int *p = head(); popHead();", "*p = 1;"),
  ).toEqual(["use-after-free 4"]);
});
