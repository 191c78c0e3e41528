import { describe, expect, test } from "vitest";
import { Inspector, record } from "../../src/core/index.ts";

/**
 * Each row is a script with `|` between its lines, the kind of its first finding, and words from the
 * message and from the fix. `//!` marks the finding's line, and `//<` the line of the step it links to.
 * Where the line alone is the mistake, there is no such step.
 */
const FINDINGS = {
  multiqueue: [
    ["requeue(0, 3); //!", "precondition", "`requeue(0, 3)` names queue 3", "from 0 to 2"],
    ["move(5, 0); //!", "precondition", "no such element", "`elements=`"],
    ["requeue(0, 1); | requeue(1, 2); //< | front(1); //!", "precondition", "is empty", "`empty(1)`"],
    ["queues[3].prev = 7; //< | empty(0); //!", "invariant", "`queues[3].prev` is 7", "two writes"],
    ["queues[3].next = 99; //< | display(0); //!", "out-of-bounds", "`queues[99]`", "stored 99"],
    ["queues[3].next = nil; //< | display(0); //!", "null-dereference", "`display(0)`", "A link must"],
    ["queues[4].next = 3; //< | display(0); //!", "step-limit", "`display(0)`", "linked in twice"],
  ],
  cons: [
    [
      "int l = cons(1, nil); | free(l); //< | tail(l); //!",
      "use-after-free",
      "`tail(l)` uses cell 30",
      "save",
    ],
    ["head(4); //!", "use-after-free", "still on the free list", "between `cons` and `free`"],
    ["int l = cons(1, nil); | free(l); //< | free(l); //!", "double-free", "`free(l)`", "once"],
    ["free(3); //!", "invalid-free", "multiple of 2", "names a cell"],
    ["head(32); //!", "out-of-bounds", "from 0 to 30", "names a cell"],
    ["int l = nil; //< | print(1); | head(l); //!", "null-dereference", "`head(l)`", "Test for `nil`"],
    ["inUse = 1; //< | used(); //!", "invariant", "`inUse` is 1", "Add one"],
    ["memory[31] = 30; //< | used(); //!", "invariant", "circle", "`freelist`"],
    ["int l = cons(1, nil); //! | l = nil; //<", "leak", "`l` overwrote", "`free`"],
    ["int l = cons(1, cons(2, nil)); //! | free(l); //<", "leak", "inside what `free(l)` freed", "Save"],
    ["int l = cons(1, cons(2, nil)); //! | setTail(l, nil); //<", "leak", "`setTail(l, nil)`", "link it"],
  ],
  deque: [
    [
      "pushHead(1); int *p = head(); | popHead(); //< | *p = 2; //!",
      "use-after-free",
      "`*p` writes",
      "popped",
    ],
    ["pushHead(1); int *p = tail(); | destroy(); //< | print(*p); //!", "use-after-free", "popped", "Copy"],
    ["pushHead(1); | print(head()[1]); //!", "out-of-bounds", "never pushed", "that element alone"],
    ["int *p = head(); //< | print(*p); //!", "null-dereference", "follows `p`", "Test `p`"],
    [
      "void f() { | int x; //< | popHead(&x); | print(x); //! | } f();",
      "uninitialised-read",
      "`x`",
      "a value",
    ],
  ],
  "lookup-queue": [
    [
      "int a = record(1); enqueue(a); | free(a); //< | display(); //!",
      "use-after-free",
      "block 0",
      "Dequeue",
    ],
    ["int a = record(1); | free(a); //< | free(a); //!", "double-free", "`free(a)`", "once"],
    ["int a = record(1); | free(a + 1); //!", "invalid-free", "multiple of 8", "not its id"],
    ["record(1, 1, 2, 3, 4, 5); //!", "out-of-bounds", "room for 4", "`block=`"],
    ["int a = dequeue(); //< | getId(a); //!", "null-dereference", "`getId(a)`", "Test for `nil`"],
    ["int a = malloc(); //< | getId(a); //!", "uninitialised-read", "`getId(a)`", "a value"],
    ["enqueue(record(1)); //! | dequeue(); //<", "leak", "`dequeue()`", "The caller owns"],
  ],
  pool: [
    [
      "Elem *p = get(); | delete p; //< | p = p->next; //!",
      "use-after-free",
      "`p->next` reads an Elem that went back to the reserve on line 3",
      "Save it",
    ],
    [
      "Elem *p; { Multiset m; p = m.sentinel; | } //< | p->value = 1; //!",
      "use-after-free",
      "`p->value`",
      "Save it",
    ],
    ["Elem *p = get(); | dispose(p); //< | delete p; //!", "double-free", "`delete p`", "once"],
    ["Elem *p = malloc(sizeof *p); //< | dispose(p); //!", "invalid-free", "`dispose(p)`", "handed out"],
    ["Elem *p = get(); | free(p); //!", "invalid-free", "`free(p)`", "`delete`"],
    ["Multiset m = 1; | m -= 1; //< | min(m); //!", "precondition", "`min(m)`", "`isEmpty`"],
    ["Multiset m, n = 1; | erase(m, n.sentinel->next); //!", "precondition", "not one of", "same set"],
    ["Elem *p = get(); //< | p->next->value = 1; //!", "null-dereference", "`p->next`", "Test"],
    ["Elem *p = get(); //< | print(p->value); //!", "uninitialised-read", "`p->value`", "a value"],
    ["void f() { Elem *p = get(); //! | } | f(); //<", "leak", "`p`, the last pointer", "`delete`"],
    ["Elem *p = new Elem(1, 1, get()); //! | delete p; //<", "leak", "inside what `delete p` freed", "Save"],
  ],
  refcount: [
    [
      'Ref r = make("r"); Object *p = &*r; | r = NULL; //< | p->value++; //!',
      "use-after-free",
      "`p->value`",
      "`Ref`",
    ],
    ['Ref r = make("r"); //< | free(&*r); //!', "invalid-free", "`free(&*r)`", "frees itself"],
    ['Ref r = make("r"); | r = NULL; //< | r->value = 1; //!', "null-dereference", "follows `r`", "Test `r`"],
    ['Ref r = make("r"); | race(r, "AC"); //!', "precondition", "two moves", '"ABAB"'],
    [
      'Ref r = make("r"); | r->count++; //< | alive(); //!',
      "invariant",
      '"r" is 2, but it has 1 handle',
      "only handles",
    ],
    [
      '{ Ref r = make("r"); //! | r->next = r; | } //<',
      "leak",
      "`r`, the last pointer to it, went out of scope",
      "`collect()`",
    ],
  ],
  c: [
    ["int *p = malloc(4); | free(p); //< | *p = 1; //!", "use-after-free", "`*p`", "after its last use"],
    ["int *p = malloc(4); //< | p[1] = 1; //!", "out-of-bounds", "`p[1]`", "index"],
    ["int *p = malloc(4); //< | int x = *p; //!", "uninitialised-read", "`*p`", "a value"],
    [
      "void f() { | int *p; //< | *p = 1; //! | } f();",
      "uninitialised-read",
      "follows `p`",
      "Set every pointer",
    ],
    ["int n = 0; | n = 1 / n; //!", "arithmetic", "`1 / n`", "divisor"],
    ["int f(int n) { //< | return f(n + 1); //! | } f(0);", "stack-overflow", "`f`", "base case"],
    ["int n = 0; | while (1) n++; //! //<", "step-limit", "never end", "`#pragma steps N`"],
    ["int a[2], top = -1; | a[top] = 1; //!", "out-of-bounds", "element -1", "empty structure"],
    ["int a[2], *p = a; | p[2] = 1; //!", "out-of-bounds", "element 2", "one too many"],
    [
      "void make(int *out) { | int *p = malloc(4); //! | out = p; //< | } | int *q = 0; make(q);",
      "leak",
      "went out of scope",
      "`make` changed only its own copy of `out`",
    ],
    [
      "void make(int *out) { | out = malloc(4); //< | } | int *q = 0; make(q); | *q = 1; //!",
      "null-dereference",
      "`q`",
      "`make` changed only its own copy of `out`",
    ],
    [
      "void use(int *p) { *p = 1; } | use(malloc(4)); //! //<",
      "leak",
      "went out of scope",
      "store it somewhere",
    ],
    [
      "struct { int *rear; } q = { malloc(4) }; | free(q.rear); //< | *q.rear = 1; //!",
      "use-after-free",
      "`*q.rear`",
      "`q.rear` still pointed to it",
    ],
    [
      "int *p = calloc(1, 4); | free(p); //< | int x = *p; //!",
      "use-after-free",
      "`*p`",
      "Read what you need",
    ],
    ["malloc(4); //! //<", "leak", "`malloc(4)`", "Keep the result"],
  ],
};

describe.each(Object.entries(FINDINGS))("%s", (lab, rows) => {
  test.each(rows)("%s gives %s", (script, kind, message, fix) => {
    const opening = lab === "c" ? "#include <stdlib.h>" : `#pragma lab ${lab}`;
    const lines = [opening, ...script.split(" | "), kind === "step-limit" ? "#pragma steps 2000" : ""];
    const marked = (mark) => lines.findIndex((line) => line.includes(mark)) + 1;
    const recording = record(lines.join("\n"));
    const [finding] = recording.findings;
    expect(finding).toMatchObject({
      kind,
      line: marked("//!"),
      message: expect.stringContaining(message),
      fix: expect.stringContaining(fix),
    });
    const inspector = new Inspector(recording);
    const linked = finding.related.map(({ step }) => inspector.seek(step).line());
    expect([0, ...linked]).toContain(marked("//<"));
  });
});
