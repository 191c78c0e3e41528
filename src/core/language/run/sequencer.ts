import {
  childrenOf,
  type Instruction,
  isCallee,
  isCurrent,
  type Term,
  type TermOf,
} from "../check/program.ts";
import type { Evaluator, Thunk } from "./evaluator.ts";
import type { Machine, Operation } from "./machine.ts";
import { argumentOrder } from "./ordering.ts";

export interface Target {
  operation: number;
}

const NATIVE_CALL = 1;
const USER_CALL = 2;

function isLocal(term: Term): boolean {
  return term.kind === "load" && term.place.kind === "variable" && term.place.variable.storage === "local";
}

/** A change between two names of one type, or two kinds of pointer, is no operation to gcc. */
function withoutPlainConversion(term: Term): Term {
  if (term.kind !== "convert") return term;
  const { type, operand } = term;
  return type.kind === operand.type.kind && type.size === operand.type.size ? operand : term;
}

/** gcc works out a left operand before a call on the right, except a bare variable that it can move last. */
function isReadEarly(parent: Term, left: Term): boolean {
  if (parent.kind === "store") return parent.isValueFirst === true;
  if (parent.kind !== "binary" || isCurrent(left)) return false;
  const operand = withoutPlainConversion(left);
  if (
    operand.kind !== "load" ||
    operand.place.kind !== "variable" ||
    operand.place.type !== operand.place.variable.type
  )
    return true;
  return !isLocal(operand) && ["-", "/", "%", "<<", ">>"].includes(parent.operator);
}

/**
 * A closure cannot pause while a call runs. So each call of the user's functions is lifted out of its
 * expression into an operation of its own, and its result waits in a register.
 */
export class Sequencer {
  /** The most registers that one expression has needed. */
  registers = 0;
  private readonly machine: Machine;
  private readonly evaluator: Evaluator;
  private readonly calls = new Map<Term, number>();
  private used = 0;

  private readonly assemble: (code: Instruction[]) => void;
  /** The registers below this hold locals, or belong to an expression that the running statements are inside. */
  private firstRegister = 0;

  constructor(machine: Machine, evaluator: Evaluator, assemble: (code: Instruction[]) => void) {
    this.assemble = assemble;
    this.machine = machine;
    this.evaluator = evaluator;
  }

  emit(make: (next: number) => Operation): void {
    const { operations } = this.machine;
    operations.push(make(operations.length + 1));
  }

  emitEffect(effect: Thunk<unknown>): void {
    this.emit((next) => () => {
      effect();
      return next;
    });
  }

  place(target: Target): void {
    target.operation = this.machine.operations.length;
  }

  /** Sets the first registers aside. */
  reserve(count: number): void {
    this.registers = this.firstRegister = this.used = count;
  }

  startExpression(): void {
    this.evaluator.ready.clear();
    this.calls.clear();
    this.used = this.firstRegister;
  }

  hasUserCall(term: Term): boolean {
    return (this.callsIn(term) & USER_CALL) !== 0;
  }

  /** Emits the operations that must run before the term can be a closure. */
  liftCalls(term: Term): void {
    if (!this.hasUserCall(term)) return;
    if (term.kind === "statements") return this.statements(term);
    if (term.kind === "conditional") return this.conditional(term);
    if (term.kind === "sequence") return this.sequence(term);
    if (term.kind === "call") return this.call(term);
    if (term.kind === "store" && !term.isValueFirst && term.place.kind === "pointee") {
      // gcc finds the place after the arguments of a call, but before the call itself.
      const value = withoutPlainConversion(term.value);
      if (value.kind === "call" && value.callee.kind !== "native")
        return this.call(value, term.place.pointer);
    }
    const children = childrenOf(term);
    if (term.kind === "update" && term.isValueFirst)
      return children.toReversed().forEach((child) => this.liftCalls(child));
    children.forEach((child, index) => {
      this.liftCalls(child);
      const isOvertaken = children.slice(index + 1).some((later) => this.hasUserCall(later));
      if (isOvertaken && (this.callsIn(child) & NATIVE_CALL || isReadEarly(term, child))) this.hold(child);
    });
  }

  private callsIn(term: Term): number {
    let calls = this.calls.get(term);
    if (calls === undefined) {
      const isNative = term.kind === "call" && term.callee.kind === "native" && !term.callee.diverts;
      calls = isNative ? NATIVE_CALL : term.kind === "call" || term.kind === "statements" ? USER_CALL : 0;
      for (const child of childrenOf(term)) calls |= this.callsIn(child);
      this.calls.set(term, calls);
    }
    return calls;
  }

  register(): number {
    this.registers = Math.max(this.registers, this.used + 1);
    return this.used++;
  }

  private evaluateInto(register: number, term: Term): void {
    this.emitEffect(this.evaluator.intoRegister(register, term));
  }

  /** Works a term out now, and keeps its value in a register. */
  hold(term: Term): void {
    if (term.kind === "constant" || this.evaluator.ready.has(term)) return;
    const register = this.register();
    this.evaluateInto(register, term);
    this.evaluator.markReady(term, register);
  }

  private statements({ code }: TermOf<"statements">): void {
    const { ready } = this.evaluator;
    const [waiting, { used, firstRegister }] = [[...ready], this];
    this.firstRegister = used;
    this.assemble(code);
    Object.assign(this, { used, firstRegister });
    for (const [term, thunk] of waiting) ready.set(term, thunk);
  }

  private sequence({ parts }: TermOf<"sequence">): void {
    const last = parts.findLastIndex((part) => this.hasUserCall(part));
    parts.slice(0, last + 1).forEach((part, index) => {
      this.liftCalls(part);
      if (index === last) return;
      this.emitEffect(this.evaluator.effect(part));
      this.evaluator.ready.set(part, () => 0);
    });
  }

  private conditional(term: TermOf<"conditional">): void {
    const register = this.register();
    const otherwise = { operation: 0 };
    const end = { operation: 0 };
    this.liftCalls(term.test);
    const test = this.evaluator.test(term.test);
    this.emit((next) => () => (test() !== 0 ? next : otherwise.operation));
    this.branch(register, term.whenTrue);
    this.emit(() => () => end.operation);
    this.place(otherwise);
    this.branch(register, term.whenFalse);
    this.place(end);
    this.evaluator.markReady(term, register);
  }

  /** A term may stand in both branches, so what one of them has worked out is not ready outside it. */
  private branch(register: number, term: Term): void {
    const { ready } = this.evaluator;
    const before = new Set(ready.keys());
    this.liftCalls(term);
    this.evaluateInto(register, term);
    for (const each of ready.keys()) if (!before.has(each)) ready.delete(each);
  }

  private call(term: TermOf<"call">, destination?: Term): void {
    const { machine, evaluator } = this;
    const { callee, access, argTypes, dispatch } = term;
    const ordered = argumentOrder(term).map((index) => term.args[index]);
    if (!isCallee(callee)) this.liftCalls(callee);
    for (const arg of ordered.slice(0, ordered.findLastIndex((each) => this.hasUserCall(each)) + 1)) {
      this.liftCalls(arg);
      this.hold(arg);
    }
    if (callee.kind === "native" && !callee.diverts) return;
    if (destination && !isLocal(destination)) {
      this.liftCalls(destination);
      this.hold(destination);
    }
    const register = this.register();
    const args = evaluator.arguments(term);
    const result = term.result ? evaluator.addressOf(term.result) : () => 0;
    const pointer = isCallee(callee) ? undefined : evaluator.number(callee);
    this.emit((returnTo) => {
      const site = { access, argTypes, register, returnTo };
      if (callee.kind === "native") return () => machine.callDiverting(callee, args(), site);
      if (dispatch)
        return () => {
          const values = args();
          return machine.enter(dispatch(values, machine), values, site);
        };
      if (callee.kind === "user") return () => machine.enter(callee, args(), site, result());
      return () => machine.enterIndirect(pointer?.() ?? 0, args(), site, result());
    });
    this.evaluator.markReady(term, register, () =>
      term.type.kind === "void" ? 0 : this.warnOfMissingResult(term),
    );
  }

  private warnOfMissingResult({ access: { text, line }, callee }: TermOf<"call">): number {
    const { findings, remarks, causes, step } = this.machine.recorder;
    const owner = callee.kind === "user" ? `\`${callee.name}\`` : "the function";
    const message = `The result of \`${text}\` is used, but ${owner} ended without returning a value.`;
    const fix =
      "End every path through the function with `return` and a value. A recursive call needs its `return` too.";
    remarks.add({ kind: "no-result", text: message, fix });
    findings.warn("uninitialised-read", `${line} ${text}`, () => ({
      title: "Missing return",
      message,
      fix,
      line,
      related: [causes.at(step - 1, "Ended")],
    }));
    return 0;
  }
}
