import { bundle } from "./bundle.js";

const TRIALS = 15;
const PRELUDE = "#pragma steps 10000000\n#include <stdlib.h>\n";

/** Programs whose work grows with `n`. The larger run of each makes about a million steps. */
const SHAPED = {
  heap: (n) => `int heap[${n}], size;
void insert(int key) {
  int i = size++;
  for (; i > 0 && key < heap[(i - 1) / 2]; i = (i - 1) / 2) heap[i] = heap[(i - 1) / 2];
  heap[i] = key;
}
int main(void) { for (int i = 0; i < ${n}; i++) insert(rand()); }`,
  tree: (n) => `struct tree { int key; struct tree *left, *right; } *root;
void insert(int key) {
  struct tree **at = &root;
  while (*at) at = key < (*at)->key ? &(*at)->left : &(*at)->right;
  *at = calloc(1, sizeof **at);
  (*at)->key = key;
}
int main(void) { for (int i = 0; i < ${n / 5}; i++) insert(rand()); }`,
  graph: (n) => `struct edge { int to; struct edge *next; } *edges[${n / 5}];
int seen[${n / 5}], queue[${n / 5}];
int main(void) {
  for (int i = 0; i < ${n}; i++) {
    struct edge *made = malloc(sizeof *made);
    *made = (struct edge){ rand() % ${n / 5}, edges[i / 5] };
    edges[i / 5] = made;
  }
  seen[0] = 1;
  for (int front = 0, back = 1; front < back; front++)
    for (struct edge *e = edges[queue[front]]; e; e = e->next)
      if (!seen[e->to]) { seen[e->to] = 1; queue[back++] = e->to; }
}`,
};

const STORES = {
  pointer: [
    "struct cell { int key; struct cell *next; } cells[1000]; typedef struct cell *Name;",
    "0",
    "&cells[i]",
    (c) => `${c}->`,
  ],
  index: ["struct { int key, next; } cells[1000]; typedef int Name;", "-1", "i", (c) => `cells[${c}].`],
};

/** A sorted list of this length in a pool. With a length of 0 the program does nothing but take and give. */
function pooled([declarations, nil, cell, at], length) {
  return `${declarations} Name spare, least;
void give(Name c) { ${at("c")}next = spare; spare = c; }
Name take(void) { Name c = spare; spare = ${at("c")}next; return c; }
void insert(int key) {
  Name made = take(), before = ${nil}, after = least;
  while (after != ${nil} && ${at("after")}key < key) { before = after; after = ${at("after")}next; }
  ${at("made")}key = key;
  ${at("made")}next = after;
  if (before == ${nil}) least = made; else ${at("before")}next = made;
}
int main(void) {
  long sum = 0;
  spare = least = ${nil};
  for (int i = 0; i < 1000; i++) give(${cell});
  for (int i = 0; i < ${Math.round(1e6 / (20 + 2 * length))}; i++) {
    insert(i + rand() % 64);
    if (i >= ${length}) { Name c = least; least = ${at("c")}next; sum += ${at("c")}key; give(c); }
  }
}`;
}

/** The stack is the hard case: it is linked and unlinked like a free list, and shows late that it is none. */
const UNPOOLED = {
  ...SHAPED,
  stack: (n) => `struct node { int key; struct node *next; } *top;
int main(void) {
  long sum = 0;
  for (int i = 0; i < ${n}; i++) { struct node *n = malloc(sizeof *n); n->key = i; n->next = top; top = n; }
  while (top) { struct node *n = top; top = n->next; sum += n->key; free(n); }
}`,
};

/** Measures what the analysis of a user's program adds to its recording. The library has no switch for it, so this bundles its parts. */
export async function measureAnalysis() {
  const { recordAmong, ...extras } = await bundle("src/core/demo/recordAmong.ts", "src/core/demo/extras.ts");
  const recordWith = (changes, source) =>
    recordAmong({ labs: [], extras: { ...extras, ...changes } }, PRELUDE + source, {});
  /** The least times, in milliseconds, of some of the analysis's functions and of all the rest. */
  const timesOf = (names, source) => {
    let [own, rest] = [Infinity, Infinity];
    let recording;
    for (let trial = 0; trial < TRIALS; trial++) {
      let spent = 0;
      const timed =
        (name) =>
        (...args) => {
          const start = performance.now();
          const result = extras[name](...args);
          spent += performance.now() - start;
          return result;
        };
      const start = performance.now();
      recording = recordWith(Object.fromEntries(names.map((name) => [name, timed(name)])), source);
      [own, rest] = [Math.min(own, spent), Math.min(rest, performance.now() - start - spent)];
    }
    return { own, rest, recording };
  };

  const recognition = Object.entries(SHAPED).map(([kind, program]) => {
    const [small, large] = [10_000, 100_000].map((n) => timesOf(["evidenceOf", "recognise"], program(n)));
    if (!large.recording.shapes.some((shape) => shape.kind === kind))
      throw new Error(`No ${kind} was found.`);
    const [shares, growth] = [[small, large].map(({ own, rest }) => own / rest), large.own / small.own];
    return {
      measure: `Recognising a ${kind}, at a tenth of the work and at all of it`,
      figure: `adds ${shares.map(percent).join(" and ")}; ${growth.toFixed(1)} times the time`,
      target: "at most 20%, and 12 times",
      holds: Math.max(...shares) <= 0.2 && growth <= 12,
    };
  });

  const shares = Object.entries(UNPOOLED).map(([kind, program]) => {
    const { own, rest } = timesOf(["inferPools"], program(100_000));
    return { kind, share: own / rest };
  });
  const withoutPool = {
    measure: "Looking for a pool where there is none",
    figure: `adds ${shares.map(({ kind, share }) => `${percent(share)} (${kind})`).join(", ")}`,
    target: "at most 10%",
    holds: shares.every(({ share }) => share <= 0.1),
  };

  const kinds = [16, 0].flatMap((length) =>
    Object.entries(STORES).map(([name, store]) => ({ name, length, source: pooled(store, length) })),
  );
  const withPool = kinds.map(({ name, length, source }) => {
    const times = [Infinity, Infinity];
    for (let trial = 0; trial < TRIALS; trial++)
      [{ inferPools: () => [] }, {}].forEach((changes, side) => {
        const start = performance.now();
        const { shapes } = recordWith(changes, source);
        times[side] = Math.min(times[side], performance.now() - start);
        if (shapes.some(({ kind }) => kind === "pool") !== (side === 1))
          throw new Error("The pool was misjudged.");
      });
    return {
      measure: `Inferring and checking a pool by ${name}: ${length ? `a sorted list of ${length}` : "nothing but taking and giving"}`,
      figure: `${(times[1] / times[0]).toFixed(1)} times (${times[1].toFixed(0)} ms)`,
      target: "at most 2 times",
      holds: times[1] <= 2 * times[0],
    };
  });
  return [...recognition, withoutPool, ...withPool];
}

function percent(share) {
  return `${(share * 100).toFixed(0)}%`;
}
