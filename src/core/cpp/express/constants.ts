import { binaryOperation, conversion, unaryOperation } from "../../language/arithmetic.ts";
import type { Instruction, Place, Term, UserFunction } from "../../language/check/program.ts";
import { MATH_FUNCTIONS } from "../../language/library/math.ts";
import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import type { Value } from "../../memory/types.ts";
import type { Variable } from "../../trace/recording.ts";
import type { Compiler } from "../compiler.ts";
import type { Constant } from "../model/entities.ts";
import * as T from "../model/types.ts";
import type { Expression } from "../parse/ast.ts";
import { valueOf } from "./values.ts";

// Works out terms while compiling, with the `constexpr` functions that they call. It has no memory but the
// locals of those calls, and gives up at anything else.

const MOST_WORK = 2_000_000;
const DEEPEST = 512;

/** A local's scalars, by their offsets. */
type Storage = Map<number, Datum>;
type Datum = Value | { storage: Storage; offset: number };
type Locals = Map<Variable, Storage>;

const NOT_CONSTANT = new Error("not a constant");
/** The storage of any other variable. Its address may be passed on, as in `size(array)`, but not used. */
const UNKNOWN: Storage = new Map();

/** The `constexpr` variables. Those that are arrays or objects have no value here, though g++ knows it. */
export const constexprObjects = new WeakSet<Variable>();

class Interpreter {
  hasMetObject = false;
  private readonly c: Compiler;
  private work = 0;
  private depth = 0;
  private locals: Locals = new Map();
  private current: Datum = 0;

  constructor(c: Compiler) {
    this.c = c;
  }

  number(term: Term): Value {
    const value = this.value(term);
    if (typeof value === "object") throw NOT_CONSTANT;
    return value;
  }

  private value(term: Term): Datum {
    if (++this.work > MOST_WORK) throw NOT_CONSTANT;
    switch (term.kind) {
      case "constant":
        return term.value;
      case "current":
        return this.current;
      case "address":
        return this.locate(term.place);
      case "load":
        return read(this.locate(term.place));
      case "convert": {
        const value = this.value(term.operand);
        return typeof value === "object" || term.type.kind === "void"
          ? value
          : (conversion(term.operand.type, term.type)?.(value) ?? value);
      }
      case "unary":
        return unaryOperation(term.operator, term.type)(this.number(term.operand));
      case "binary":
        return binaryOperation(
          term.operator,
          term.left.type,
          () => NOT_CONSTANT,
        )(this.number(term.left), this.number(term.right));
      case "offset": {
        const start = this.value(term.pointer);
        if (typeof start !== "object") throw NOT_CONSTANT;
        return {
          ...start,
          offset: start.offset + Number(this.number(term.index)) * Number(this.number(term.stride)),
        };
      }
      case "conditional":
        return this.value(this.value(term.test) === 0 ? term.whenFalse : term.whenTrue);
      case "sequence":
        return term.parts.reduce<Datum>((_, part) => this.value(part), 0);
      case "store":
      case "update": {
        const at = this.locate(term.place);
        if (at.storage === UNKNOWN) throw NOT_CONSTANT;
        const old = term.kind === "update" ? (this.current = read(at)) : 0;
        const value = this.value(term.value);
        at.storage.set(at.offset, value);
        return term.kind === "update" && term.yieldsOld ? old : value;
      }
      case "prepare":
        if (term.action === "unset") return 0;
        throw NOT_CONSTANT;
      case "call":
        // g++ works out `sqrt`, `log2` and their like while compiling, and contest programs rely on it.
        if (term.callee.kind === "native" && Object.hasOwn(MATH_FUNCTIONS, term.callee.name))
          return MATH_FUNCTIONS[term.callee.name](...term.args.map((arg) => Number(this.number(arg))));
        if (term.callee.kind === "user" && !term.dispatch)
          return this.call(
            term.callee,
            term.args.map((arg) => this.value(arg)),
          );
        throw NOT_CONSTANT;
      default:
        throw NOT_CONSTANT;
    }
  }

  private locate(place: Place): Datum & object {
    if (place.kind === "pointee") {
      const start = this.value(place.pointer);
      if (typeof start !== "object") throw NOT_CONSTANT;
      return { ...start, offset: start.offset + place.offset };
    }
    const { variable, offset } = place;
    const known = this.c.constants.get(variable);
    if (known !== undefined) return { storage: new Map([[0, known]]), offset };
    const isOwn = variable.storage === "local" && (this.depth > 0 || variable.isTemporary);
    if (!isOwn && variable.type.kind !== "pointer" && constexprObjects.has(variable))
      this.hasMetObject = true;
    if (!isOwn) return { storage: UNKNOWN, offset };
    const storage = this.locals.get(variable) ?? new Map();
    this.locals.set(variable, storage);
    return { storage, offset };
  }

  private call(callee: UserFunction, args: Datum[]): Datum {
    const func = this.c.functions.get(callee);
    if (!func?.isConstexpr || this.depth > DEEPEST || !this.c.reenter.compileNow(this.c, func))
      throw NOT_CONSTANT;
    const outer = this.locals;
    this.locals = new Map(callee.params.map((param, index) => [param, new Map([[0, args[index]]])]));
    this.depth++;
    const result = this.run(callee.code);
    this.depth--;
    this.locals = outer;
    return result;
  }

  private run(code: Instruction[]): Datum {
    for (let next = 0; next < code.length; next++) {
      const instruction = code[next];
      const value = "term" in instruction ? this.value(instruction.term) : 0;
      if (instruction.kind === "return") return value;
      const to =
        instruction.kind === "jump"
          ? instruction.to
          : instruction.kind === "test" && value === 0
            ? instruction.ifFalse
            : instruction.kind === "switch" &&
              (instruction.cases.find(({ from }) => from === value)?.label ?? instruction.otherwise);
      if (to) next = code.findIndex((each) => each.kind === "label" && each.label === to);
    }
    throw NOT_CONSTANT;
  }
}

function read({ storage, offset }: Datum & object): Datum {
  const value = storage.get(offset);
  if (value === undefined) throw NOT_CONSTANT;
  return value;
}

export function constantOf(c: Compiler, term: Term, interpreter?: Interpreter): Value | undefined {
  if (term.kind === "constant") return term.value;
  try {
    return (interpreter ?? new Interpreter(c)).number(term);
  } catch (error) {
    if (error === NOT_CONSTANT || error instanceof RangeError) return undefined;
    throw error;
  }
}

export function requireConstant(c: Compiler, term: Term, span: Span): Value {
  const interpreter = new Interpreter(c);
  const value = constantOf(c, term, interpreter);
  if (value !== undefined) return value;
  if (interpreter.hasMetObject)
    throw unsupported(
      "reading a `constexpr` array or object while compiling",
      span,
      "Use a `constexpr` number.",
    );
  throw new SourceError(`${c.quote(span)} must be a constant that is known before the program runs.`, span);
}

/** With `isExplicit`, it is converted as by a cast. */
export function constantExpression(
  c: Compiler,
  node: Expression,
  type?: T.Type,
  isExplicit = false,
): Constant {
  return c.unevaluated(() => {
    const operand = c.reenter.expression(c, node);
    const result = !type
      ? operand
      : isExplicit
        ? c.reenter.castTo(c, operand, type, "static_cast", node)
        : c.reenter.converted(c, operand, type);
    return {
      kind: "value",
      type: T.decayed(result.type),
      value: requireConstant(c, valueOf(c, result), node),
    };
  });
}
