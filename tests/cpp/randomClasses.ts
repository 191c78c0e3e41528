// Makes seeded random programs of classes whose special members print. What such a program prints is the order
// of its constructions, copies, moves and destructions, so it shows each call that the compiler adds or elides.
import { seededRandom } from "../language/seededRandom.ts";

/** The seeds whose output from g++ is kept in `randomClasses.out`. */
export const FROZEN_SEEDS = Array.from({ length: 30 }, (_, index) => 1001 + index);

const CLASSES = 5;
const TRIALS = 8;

export function randomClasses(seed) {
  const random = seededRandom(seed);
  const classes = [];
  const shared = random.pick(["", "", "A"]);
  for (let index = 0; index < CLASSES; index++) classes.push(randomClass(index, classes, shared, random));
  const writer = new Writer(classes, random);
  const trials = Array.from({ length: TRIALS }, (_, index) => `void trial${index}() ${writer.block([], 2)}`);
  const calls = trials.map(
    (_, index) => `  try { trial${index}(); } catch (int) { say("caught", ${index}); }\n  puts("");`,
  );
  const sizes = classes.map(({ name }) => `say("size", sizeof(${name}));`).join(" ");
  return `#include <cstdio>
#include <utility>
int serial, fuse;
int say(const char *what, int id) { printf("%s%d ", what, id); return id; }
void burn() { if (fuse > 0 && --fuse == 0) throw 0; }
${classes.map(({ text }) => text).join("\n")}
${classes.map((each) => helpersOf(each, random)).join("\n")}
${trials.join("\n")}
int main() {
${calls.join("\n")}
  ${sizes} puts("");
}
`;
}

/**
 * A class with bases and members among the earlier ones, and each special member written, defaulted or implicit.
 * Where the class `shared` is a base, it is a virtual one.
 */
function randomClass(index, earlier, shared, { below, pick }) {
  const name = "ABCDE"[index];
  const id = name.toLowerCase();
  const bases = [];
  for (const candidate of earlier) {
    const isRepeated = bases.some(({ family }) =>
      family.some((each) => each !== shared && candidate.family.includes(each)),
    );
    if (below(3) === 0 && !isRepeated) bases.push(candidate);
  }
  const members = earlier.length > 0 && below(2) ? [pick(earlier)] : [];
  const parts = [...bases.map((base) => base.name), ...members.map(() => `${id}Part`)];
  const fresh = `${id}(++serial)`;
  const from = (wrap) => [
    ...bases.map((base) => `${base.name}(${wrap(`(${base.name} &)o`)})`),
    ...members.map(() => `${id}Part(${wrap(`o.${id}Part`)})`),
  ];
  const initialisers = (list) => [...list.filter(() => below(4) > 0), fresh].join(", ");
  const print = (what) => `say("${name}${what}", ${id});`;
  const written = (head, body) => pick([`${head} ${body}`, `${head} ${body}`, `${head} = default;`]);
  const copies = () => [
    written(
      `${name}(const ${name} &o)`,
      `: ${initialisers(from((part) => part).map(asConst))} { ${print("copy")} }`,
    ),
    written(`${name} &operator=(const ${name} &o)`, `{ ${print("=")} say("from", o.${id}); return *this; }`),
  ];
  const moves = () => [
    written(
      `${name}(${name} &&o)`,
      `: ${initialisers(from((part) => `std::move(${part})`))} { ${print("move")} }`,
    ),
    written(`${name} &operator=(${name} &&o)`, `{ ${print("=move")} say("from", o.${id}); return *this; }`),
  ];
  const special = pick([
    () => [],
    copies,
    copies,
    () => [...copies(), ...moves()],
    () => [...copies(), ...moves()],
  ])();
  const hasVirtual = below(3) === 0;
  const destructor = below(4) > 0 ? [`${hasVirtual ? "virtual " : ""}~${name}() { ${print("~")} }`] : [];
  const lines = [
    ...members.map((member) => `${member.name} ${id}Part;`),
    `int ${id};`,
    ...(below(3) === 0 ? [`${pick(["char", "short", "double"])} ${id}Pad = 0;`] : []),
    `${name}() : ${fresh} { ${print("+")} }`,
    `${name}(int n) : ${initialisers(parts.map((part) => `${part}(n)`))} { burn(); ${print("int")} }`,
    ...special,
    ...destructor,
    `${hasVirtual ? "virtual " : ""}int show() const { return ${print("?")} }`,
  ];
  const heading =
    bases.length > 0
      ? `${name} : ${bases.map((base) => (base.name === shared ? `virtual ${shared}` : base.name)).join(", ")}`
      : name;
  return {
    name,
    family: [name, ...bases.flatMap(({ family }) => family)],
    isDeletable: hasVirtual && destructor.length > 0,
    text: `struct ${heading} {\n  ${lines.join("\n  ")}\n};`,
  };
}

function asConst(initialiser) {
  return initialiser.replace(/\(\((\w) &\)/, "((const $1 &)");
}

/** Functions that take and return the class in the ways that decide whether a copy is elided. */
function helpersOf({ name }, { pick }) {
  const body = pick([
    `return ${name}(n);`,
    `return n;`,
    `${name} r(n); return r;`,
    `${name} r; if (n) return r; r.show(); return r;`,
    `${name} r, s; if (n) return r; return s;`,
    `${name} r, s; return n ? r : s;`,
    `${name} r; if (n) return r; return ${name}();`,
    `${name} r; return std::move(r);`,
    `${name} other; { ${name} r(n); return r; }`,
    `${name} r; burn(); return r;`,
  ]);
  return `${name} make${name}(int n) { ${body} }
${name} pass${name}(${name} x) { return x; }
int take${name}(${name} x, const ${name} &y, ${name} z) { return y.show(); }`;
}

/** Writes statements over the variables in scope, each of which is `{ name, type }`. */
class Writer {
  count = 0;

  constructor(classes, random) {
    Object.assign(this, { classes, random });
  }

  /** A variable of the class or of one derived from it. */
  variable(type, scope) {
    const fitting = scope.filter((variable) => variable.type.family.includes(type.name));
    return fitting.length > 0 ? this.random.pick(fitting).name : undefined;
  }

  value(type, scope, depth = 2) {
    const { below, pick } = this.random;
    const { name } = type;
    const variable = this.variable(type, scope);
    const inner = () => this.value(type, scope, depth - 1);
    const forms = [() => `${name}()`, () => `${name}(${below(2)})`, () => `make${name}(${below(2)})`];
    if (variable) forms.push(...[variable, variable, `std::move(${variable})`].map((text) => () => text));
    if (depth > 0) {
      const exact = () => `static_cast<${name}>(${inner()})`;
      forms.push(
        exact,
        () => `pass${name}(${inner()})`,
        () => `(serial % 2 ? ${exact()} : ${exact()})`,
      );
    }
    return pick(forms)();
  }

  block(outer, depth) {
    const scope = [...outer];
    const statements = Array.from({ length: 2 + this.random.below(3) }, () => this.statement(scope, depth));
    return `{\n${statements.join("\n").replace(/^/gm, "  ")}\n}`;
  }

  statement(scope, depth) {
    const { below, pick } = this.random;
    const type = pick(this.classes);
    const [T, name] = [type.name, `v${++this.count}`];
    const value = () => this.value(type, scope);
    const declaring = (text) => () => {
      const statement = text();
      scope.push({ name, type });
      return statement;
    };
    const base = this.classes.find((each) => each.isDeletable && type.family.includes(each.name)) ?? type;
    const forms = [
      declaring(() => `${T} ${name};`),
      declaring(() => `${T} ${name} = ${value()};`),
      declaring(() => `${T} ${name}{${value()}};`),
      declaring(() => `${T} ${name} = ${below(2)};`),
      () => `const ${T} &${name} = make${T}(${below(2)});`,
      () => `${T} ${name}[2] = {${value()}};`,
      () => `static ${T} ${name}(1);`,
      () => `${value()}.show();`,
      () => `${value()}.show() % 2 && ${value()}.show();`,
      () => `take${T}(${value()}, ${value()}, ${below(2) ? value() : 1});`,
      () => `{ ${base.name} *p = new ${T}(${value()}); p->show(); delete p; }`,
      () => `delete[] new ${T}[2];`,
      () => `fuse = ${1 + below(4)};`,
    ];
    const assigned = scope.findLast((variable) => variable.type === type);
    if (assigned) forms.push(...Array(3).fill(() => `${assigned.name} = ${value()};`));
    const captured = this.variable(type, scope);
    if (captured) forms.push(() => `[${captured}] { ${captured}.show(); }();`);
    if (depth > 0) {
      const block = () => this.block(scope, depth - 1);
      forms.push(
        block,
        () => `if (${value()}.show() % 2) ${block()} else ${block()}`,
        () =>
          `for (int i = 0; i < 2; i++) { ${T} ${name}; if (i) ${pick(["break", "continue", "return"])}; ${block()} }`,
        () => `try { ${block()} throw ${T}(1); } catch (${T} ${pick(["", "&"])}e) { e.show(); }`,
      );
    }
    return pick(forms)();
  }
}
