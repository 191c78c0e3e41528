import { expect, test } from "vitest";
import { agreesWithModel, between, findingsOf, run } from "./script.ts";

const OWN_MANAGER = `int malloc() {
  int a = freeList;
  if (a == nil) print("out of memory");
  else freeList = memory[a];
  return a;
}
void free(int a) { int rest = freeList; freeList = a; memory[a] = rest; }`;

test.each([
  ["the lab's", ""],
  ["a script's own", OWN_MANAGER],
])("behaves as an array of records does, on %s memory manager", (_, start) => {
  const ranges = { words: between(1, 50), block: between(4, 8) };
  agreesWithModel("lookup-queue", ranges, ({ words, block }, expectLine) => {
    const free = Array.from({ length: Math.floor(words / block) }, (__, index) => index * block);
    const queue = [];
    const add = (id, data) => {
      if (free.length === 0) expectLine("out of memory");
      else queue.push({ address: free.shift(), id, data });
    };
    const record = (id, size) => {
      const data = Array.from({ length: size % (block - 3) }, (__, index) => id * 10 + index);
      add(id, data);
      return `a = record(${[id, ...data]}); if (a != nil) enqueue(a);`;
    };
    const take = (index, call) => {
      const [node] = index < 0 ? [] : queue.splice(index, 1);
      expectLine(node?.address ?? -1);
      if (node) free.unshift(node.address);
      return `a = ${call}; print(a); if (a != nil) free(a);`;
    };
    const moves = [
      record,
      record,
      (id) => {
        add(id, []);
        return `a = malloc(); if (a != nil) { setId(a, ${id}); setDataSize(a, 0); insertLast(a); }`;
      },
      (__, b) => take(0, b % 2 ? "dequeue()" : "removeFirst()"),
      (id, b) =>
        take(
          queue.findIndex((node) => node.id === id),
          `${b % 2 ? "dequeue" : "remove"}(${id})`,
        ),
      (__, b) => {
        const index = b % queue.length;
        if (!queue[index]?.data.length) return "";
        const { address, id, data } = queue[index];
        expectLine(
          id,
          queue[index - 1]?.address ?? -1,
          queue[index + 1]?.address ?? -1,
          data.length,
          data[0],
        );
        data[0] = b;
        return `a = ${address}; print(getId(a), getPrevious(a), getNext(a), getDataSize(a), getData(a, 0)); setData(a, 0, ${b});`;
      },
      (__, b) => {
        expectLine(queue.length === 0, b >= 1 && b <= words);
        return `print(isEmpty(), isValid(${b - 1}));`;
      },
    ];
    return {
      start: `${start} int a = nil;`,
      moves: moves.map((move) => (a, b) => move(a % 4, b)),
      after() {
        if (queue.length === 0) expectLine("Queue is empty.");
        for (const { id, data } of queue) expectLine(`${id}:`, ...data);
        expectLine("free:", ...free);
        return "display(); printFreeMemory();";
      },
    };
  });
});

test("what an earlier owner left in a block counts as unwritten", () => {
  const script = ["free(record(1, 5));", "int a = record(2);", "print(getData(a, 0), memory[a + 5]);"];
  expect(findingsOf("lookup-queue", ...script)).toEqual(["uninitialised-read 4"]);
});

test("a damaged free list is a fault when it is followed", () => {
  const script = ["memory[0] = 3;", "int a = record(1);", "int b = record(2);"];
  expect(findingsOf("lookup-queue", ...script)).toEqual(["out-of-bounds 4"]);
});

test("a script's function replaces the script's calls, and not the layers' own", () => {
  const script = 'void insertLast(int a) { print("mine"); } enqueue(record(1)); insertLast(0); display();';
  expect(run("lookup-queue", script).output).toBe("mine\n1:\n");
});

test.each([
  ["int dequeue(int id) { print(100); return remove(id); }", "1\n100\n3\n"],
  ["int dequeue() { print(100); return removeFirst(); }", "100\n1\n3\n"],
])("a script that defines one form of dequeue keeps the lab's other: %s", (own, output) => {
  const report = run(
    "lookup-queue",
    own,
    "for (int id = 1; id <= 3; id++) enqueue(record(id));",
    "int a = dequeue(); print(getId(a));",
    "int b = dequeue(3); print(getId(b));",
  );
  expect(report).toMatchObject({ output, findings: [] });
});
