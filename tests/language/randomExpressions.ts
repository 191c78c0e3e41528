import { seededRandom } from "./seededRandom.ts";

const TYPES = [
  ["_Bool", "char", "signed char", "unsigned char", "short", "unsigned short"],
  ["int", "unsigned", "long", "unsigned long", "long long", "unsigned long long"],
].flat();
const WRAPPING = ["+", "-", "*", "&", "|", "^"];
const TESTS = ["<", "<=", ">", ">=", "==", "!=", "&&", "||"];
const EDGES = [0, 1, 7, 8, 15, 16, 31, 32, 52, 53, 63, 64].map((bits) => 2n ** BigInt(bits));

/**
 * A C program that prints the value, size and signedness of random integer expressions, one a line.
 * Nothing in it is undefined, once signed overflow wraps as with gcc's `-fwrapv`.
 */
export function randomExpressions(seed, count) {
  const { below, pick } = seededRandom(seed);

  const literal = () => {
    const rough = below(2)
      ? pick(EDGES) + BigInt(below(5) - 2)
      : BigInt(below(2 ** 32)) ** BigInt(1 + below(2));
    const value = BigInt.asUintN(64, below(4) ? rough : BigInt(below(100)));
    const digits = value >= 2n ** 63n || below(2) ? `0x${value.toString(16)}` : String(value);
    return `${digits}${pick(["", "", "u", "l", "ul", "LL"])} `;
  };
  // A divisor is never 0, nor the -1 that overflows the least integer.
  const divisor = (operand) => `((${operand} | 2) & ~1)`;
  const rightOf = (operator, operand) => {
    if (operator === "/" || operator === "%") return divisor(operand);
    return operator === "<<" || operator === ">>" ? `(${operand} & 31)` : operand;
  };
  const arithmetic = () => pick([...WRAPPING, "/", "%", "<<", ">>"]);
  const expression = (depth) => {
    if (depth === 0) return below(3) ? `v${below(TYPES.length)}` : literal();
    const operand = () => expression(below(depth));
    const binary = (operator) => `(${operand()} ${operator} ${rightOf(operator, operand())})`;
    return pick([
      () => binary(arithmetic()),
      () => binary(arithmetic()),
      () => binary(arithmetic()),
      () => binary(pick(TESTS)),
      () => `(${operand()} ${pick(WRAPPING)} ${operand()} ${pick([...WRAPPING, ...TESTS])} ${operand()})`,
      () => `((long)${operand()} ${pick(["<<", ">>"])} (${operand()} & 63))`,
      () => `(${pick(["-", "+", "~", "!"])}${operand()})`,
      () => `((${pick(TYPES)})${operand()})`,
      () => `(${operand()} ? ${operand()} : ${operand()})`,
      () => `(${operand()}, ${operand()})`,
    ])();
  };
  const change = () => {
    const target = `v${below(TYPES.length)}`;
    const operator = pick([arithmetic(), arithmetic(), ""]);
    if (below(4) === 0) return pick([`${target}++`, `${target}--`, `++${target}`, `--${target}`]);
    return `${target} ${operator}= ${rightOf(operator, expression(2))}`;
  };

  return [
    "#include <stdio.h>",
    '#define SHOW(e) printf("%llx %d %d\\n", (unsigned long long)(e), (int)sizeof(e), (typeof(e))-1 < 0)',
    "int main(void) {",
    ...TYPES.map((type, index) => `${type} v${index} = ${literal()};`),
    ...Array.from({ length: count }, () => `SHOW((${below(4) ? expression(4) : change()}));`),
    "}\n",
  ].join("\n");
}

/** The batch whose output from gcc is kept in `randomExpressions.out`. */
export const FROZEN_BATCH = randomExpressions(1, 600);
