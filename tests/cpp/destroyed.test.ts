import { expect, test } from "vitest";
import { record, reportOf } from "../../src/core/index.ts";

const PILE = `#include <iostream>
struct Pile {
  struct Plate { int size; Plate *below; };
  Plate *top = nullptr;
  virtual void put(int size) { top = new Plate{size, top}; }
  virtual ~Pile() { while (top) { Plate *old = top; top = top->below; delete old; } }
  void empty() { this->~Pile(); }
};
`;

test.each([
  ["a member", "pile.put(2);"],
  ["a virtual call", "Pile &same = pile; same.put(2);"],
])("a destructor that is called to empty an object gives one warning at %s", (_, use) => {
  const source = `${PILE}int main() { Pile pile; pile.put(1); pile.empty(); ${use} std::cout << pile.top->size; }`;
  expect(reportOf(record(source, { name: "pile.cpp" }))).toMatchObject({
    stdout: "2",
    findings: [{ kind: "use-after-free", severity: "warning" }],
  });
});
