import { loadModules } from "../scripts/loadModules.js";

const TRIALS = 5;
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

/** Measures what the analysis of a user's program adds to its recording. The library has no switch for it, so this loads the source. */
export async function measureAnalysis() {
  const { recordAmong, ...extras } = await loadModules(
    "src/core/demo/recordAmong.ts",
    "src/core/demo/extras.ts",
  );
  /** The least times, in milliseconds, of one of the analysis's functions and of all the rest. */
  const timesOf = (name, source) => {
    let [own, rest] = [Infinity, Infinity];
    let recording;
    for (let trial = 0; trial < TRIALS; trial++) {
      let spent = 0;
      const timed = (...args) => {
        const start = performance.now();
        const result = extras[name](...args);
        spent += performance.now() - start;
        return result;
      };
      const start = performance.now();
      recording = recordAmong({ labs: [], extras: { ...extras, [name]: timed } }, PRELUDE + source, {});
      [own, rest] = [Math.min(own, spent), Math.min(rest, performance.now() - start - spent)];
    }
    return { own, rest, recording };
  };

  return Object.entries(SHAPED).map(([kind, program]) => {
    const [small, large] = [10_000, 100_000].map((n) => timesOf("recognise", program(n)));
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
}

function percent(share) {
  return `${(share * 100).toFixed(0)}%`;
}
