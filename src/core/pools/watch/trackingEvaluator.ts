import { isComparison } from "../../language/arithmetic.ts";
import type { Place, Term, TermOf } from "../../language/check/program.ts";
import type { Native } from "../../language/environment.ts";
import { Evaluator, type Thunk } from "../../language/run/evaluator.ts";
import { Indexing } from "../../language/run/indexing.ts";
import { argumentOrder } from "../../language/run/ordering.ts";
import { addressOf } from "../../memory/pointer.ts";
import { isChar, isScalar, type Value } from "../../memory/types.ts";
import type { Provenance } from "./provenance.ts";
import type { Tracker } from "./tracker.ts";
import { TrackingPlaces } from "./trackingPlaces.ts";

// The evaluator of a program that has a pool of its own. Each closure does what the plain one does, and leaves
// the provenance of its value in `tracker.current`. A program without a pool pays nothing for this.

/** The operators by which an index is moved to a word of its cell, as in `words[2 * cell + 1]`. */
const MOVES = new Set(["+", "-", "*"]);

/** Where an operand leaves its provenance for the term that it is part of. */
interface Operand {
  provenance: Provenance | undefined;
}

export class TrackingEvaluator extends Evaluator {
  private readonly tracker: Tracker;
  private readonly operands = new Map<Term, Operand>();
  /** The terms whose provenance nobody asks for. */
  private readonly unasked = new Set<Term>();
  private readonly tracking: TrackingPlaces;

  constructor(tracker: Tracker, owner?: string) {
    super(tracker.machine, owner);
    this.tracker = tracker;
    this.places = this.tracking = new TrackingPlaces(tracker, (term) => this.number(term), owner);
  }

  override value(term: Term): Thunk {
    const { tracker } = this;
    const thunk = super.value(term);
    const operand = this.operands.get(term);
    if (!operand) return thunk;
    return () => {
      const value = thunk();
      operand.provenance = tracker.current;
      return value;
    };
  }

  override test(term: Term): Thunk {
    this.unasked.add(term);
    return this.value(term);
  }

  override arguments(term: TermOf<"call">): Thunk<Value[]> {
    if (term.callee.kind === "native") return this.libraryArguments(term, term.callee);
    const { tracker } = this;
    const mayName = term.args.map(({ type }) => tracker.mayName(type));
    const thunks = term.args.map((arg) => this.value(arg));
    const [only] = thunks;
    if (thunks.length === 1 && mayName[0])
      return () => {
        const values = [only()];
        tracker.args = [tracker.current];
        return values;
      };
    const order = argumentOrder(term);
    const none = order.map((): Provenance | undefined => undefined);
    return () => {
      const values: Value[] = order.slice();
      const provenances = none.slice();
      for (const index of order) {
        values[index] = thunks[index]();
        if (mayName[index]) provenances[index] = tracker.current;
      }
      tracker.args = provenances;
      return values;
    };
  }

  override intoRegister(register: number, term: Term): Thunk<unknown> {
    const { tracker, machine } = this;
    const evaluate = super.intoRegister(register, term);
    return () => {
      evaluate();
      tracker.registers[machine.registerBase + register] = tracker.current;
    };
  }

  override markReady(term: Term, register: number, whenMissing?: Thunk): void {
    const { tracker, machine } = this;
    super.markReady(term, register, whenMissing);
    const value = this.ready.get(term) as Thunk;
    this.ready.set(term, () => {
      tracker.current = tracker.registers[machine.registerBase + register];
      return value();
    });
  }

  protected override compile(term: Term): Thunk {
    const { tracker } = this;
    const isAsked = !this.unasked.delete(term);
    if (term.kind === "binary" && isComparison(term.operator)) this.unasked.add(term.left).add(term.right);
    if (term.kind === "conditional" && !isAsked) this.unasked.add(term.whenTrue).add(term.whenFalse);
    if (!this.tracker.mayName(term.type) && term.kind !== "difference") return super.compile(term);
    const plain = !isAsked && this.untracked(term);
    if (plain) return plain;
    switch (term.kind) {
      case "binary":
        return this.trackBinary(term);
      case "offset":
        return this.trackOffset(term);
      case "update":
        return this.trackUpdate(term);
      case "difference":
        return this.calculated(term, [term.left]);
      case "unary":
        return this.calculated(term, term.operator === "!" ? [] : [term.operand]);
      case "call":
        return this.calculated(term, []);
      case "convert":
        return this.tracker.mayName(term.operand.type) ? super.compile(term) : this.calculated(term, []);
      case "constant": {
        const { value, doubt } = term;
        return doubt ? this.calculated(term, []) : () => ((tracker.current = undefined), value);
      }
      default:
        return super.compile(term);
    }
  }

  /** A quicker closure for a term whose provenance is not asked for, if it has one. */
  private untracked(term: Term): Thunk | undefined {
    if (term.kind === "constant" || (term.kind === "binary" && isComparison(term.operator)))
      return super.compile(term);
    const variable = addressedVariable(term);
    if (variable) return this.tracking.plain.pointer(variable);
    return term.kind === "load" && isScalar(term.type) ? this.tracking.load(term.place, false) : undefined;
  }

  /** The library follows the pointers that it is given, except to free a block or to print an address. */
  private libraryArguments(term: TermOf<"call">, { name, type: { params } }: Native): Thunk<Value[]> {
    const { tracker } = this;
    const followed = term.args.flatMap((arg, index) => {
      const target = arg.type.kind === "pointer" ? arg.type.target : undefined;
      const isFollowed =
        target &&
        name !== "free" &&
        name !== "realloc" &&
        (index < params.length || isChar(target) || name.endsWith("scanf"));
      return isFollowed ? { index, operand: this.operand(arg) } : [];
    });
    const values = super.arguments(term);
    return () => {
      const args = values();
      for (const { index, operand } of followed) {
        tracker.current = operand.provenance;
        tracker.accessed(addressOf(Number(args[index])), term.access);
      }
      return args;
    };
  }

  private operand(term: Term): Operand {
    const operand = this.operands.get(term) ?? { provenance: undefined };
    if (term.kind === "constant" || addressedVariable(term)) this.unasked.add(term);
    else if (this.tracker.mayName(term.type)) this.operands.set(term, operand);
    return operand;
  }

  /** A result that is a new number, into which these terms disappear. */
  private calculated(term: Term, inputs: Term[]): Thunk {
    const { tracker } = this;
    const operands = inputs.map((input) => this.operand(input));
    const thunk = super.compile(term);
    return () => {
      const value = thunk();
      for (const { provenance } of operands) provenance?.cell?.watch.disguised?.(provenance.cell);
      tracker.current = typeof value === "number" ? tracker.fresh(value) : undefined;
      return value;
    };
  }

  private trackBinary(term: TermOf<"binary">): Thunk {
    const { tracker } = this;
    if (isComparison(term.operator)) {
      const compare = super.compile(term);
      return () => {
        const value = compare();
        tracker.current = undefined;
        return value;
      };
    }
    if (!MOVES.has(term.operator)) return this.calculated(term, [term.left, term.right]);
    const [left, right] = [this.operand(term.left), this.operand(term.right)];
    const thunk = super.compile(term);
    return () => {
      const value = thunk();
      // Merging two trees returns `a + b` where one of them is empty.
      const isRight =
        !left.provenance?.cell &&
        (right.provenance?.cell || (left.provenance?.name === 0 && right.provenance?.name === value));
      tracker.current = isRight ? right.provenance : (left.provenance ?? right.provenance);
      return value;
    };
  }

  private trackOffset(term: TermOf<"offset">): Thunk {
    const { tracker } = this;
    const array = addressedVariable(term.pointer);
    const [isOfArray, isOfGlobal] = [array !== undefined, array?.variable.storage === "global"];
    if (isOfArray) this.unasked.add(term.pointer);
    const [pointer, index] = [this.number(term.pointer), this.value(term.index)];
    const indexing = new Indexing(this.machine, term, this.number(term.stride));
    const elements = {
      stride: term.stride.kind === "constant" ? Number(term.stride.value) : Infinity,
      picks: term.index.kind !== "constant" && pointsToStruct(term),
    };
    const mayName = this.tracker.mayName(term.index.type);
    let start = 0;
    return () => {
      if (!isOfGlobal || start === 0) start = pointer();
      const from = isOfArray ? undefined : tracker.current;
      const element = indexing.element(start, Number(index()));
      return tracker.reachedElement(element, from, mayName ? tracker.current : undefined, elements);
    };
  }

  private trackUpdate(term: TermOf<"update">): Thunk {
    const { tracker } = this;
    const update = this.update(term, (address) => tracker.stored(address, undefined));
    const picks = pointsToStruct(term);
    return () => {
      const value = update();
      tracker.current = typeof value === "number" ? tracker.fresh(value, picks) : undefined;
      return value;
    };
  }
}

function pointsToStruct({ type }: Term): boolean {
  return type.kind === "pointer" && type.target.kind === "struct";
}

/** The variable that a term is the address of. Such an address has no provenance. */
function addressedVariable(term: Term): Extract<Place, { kind: "variable" }> | undefined {
  return term.kind === "address" && term.place.kind === "variable" ? term.place : undefined;
}
