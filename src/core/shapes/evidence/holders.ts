import type { Place, Term } from "../../language/check/program.ts";
import { withoutConversions } from "../../language/usage/locators.ts";
import { type CType, isScalar, namedFields, type StructType } from "../../memory/types.ts";
import type { Recording } from "../../trace/recording.ts";
import type { Counter } from "../../trace/shape.ts";
import type { Occurrence } from "./code.ts";

/**
 * Something that holds a value, by name: a variable (`v3`), one member of every struct of a type (`m1+8`), a
 * function's result (`r2`), or a part of every element of an array.
 */
export type Holder = string;

export const elementOf = (identity: string, offset: number): Holder => `element ${identity} +${offset}`;
export const isElement = (holder: Holder) => holder.startsWith("element");

/** Names the holder of each place. A parameter such as `int *front` shares one with what is passed to it. */
export class Holders {
  private readonly recording: Recording;
  private readonly structs: StructType[] = [];
  private readonly counters = new Map<Holder, Counter>();
  private readonly aliases = new Map<Holder, Holder>();

  constructor(recording: Recording, code: Occurrence[]) {
    this.recording = recording;
    for (const { term } of code) {
      if (term.kind !== "call" || term.callee.kind !== "user") continue;
      term.callee.params.forEach(({ id, type }, index) => {
        const arg = term.args[index] && withoutConversions(term.args[index]);
        if (type.kind !== "pointer" || !isScalar(type.target) || !arg) return;
        const passed =
          arg.kind === "address" && isScalar(arg.place.type) ? this.of(arg.place) : this.behind(arg);
        const own = this.resolve(`*v${id}`);
        if (passed && passed !== own && own.startsWith("*")) this.aliases.set(own, passed);
      });
    }
  }

  of(place: Place): Holder | undefined {
    const whole =
      place.kind === "variable"
        ? place.variable.type
        : place.pointer.type.kind === "pointer" && place.pointer.type.target;
    if (whole && whole.kind === "struct" && place.type !== whole) return this.member(whole, place.offset);
    if (place.kind === "pointee") return this.behind(withoutConversions(place.pointer));
    const holder = `v${place.variable.id}`;
    this.counters.set(holder, { variable: place.variable.id, type: place.type });
    return holder;
  }

  /** The variable or member that an array is, or is reached through. */
  baseOf(pointer: Term): Holder | undefined {
    const term = withoutConversions(pointer);
    return term.kind === "address" || term.kind === "load" ? this.of(term.place) : undefined;
  }

  member(struct: StructType, offset: number): Holder {
    const field = namedFields(struct).findLast((each) => each.offset <= offset);
    if (field?.type.kind === "struct") return this.member(field.type, offset - field.offset);
    if (!this.structs.includes(struct)) this.structs.push(struct);
    const holder = `m${this.structs.indexOf(struct)}+${offset}`;
    this.counters.set(holder, { struct, offset, type: field?.type as CType });
    return holder;
  }

  /** A member, a global, or a variable of `main`: something that keeps its value between calls. */
  lasting(holder: Holder): Counter | undefined {
    const counter = this.counters.get(holder);
    if (!counter || "struct" in counter) return counter;
    const { variables, routines } = this.recording;
    const { storage, line } = variables[counter.variable];
    const main = routines.find(({ name }) => name === "main");
    return storage === "global" || (main && line >= main.firstLine && line <= main.lastLine)
      ? counter
      : undefined;
  }

  variableOf(holder: Holder): number | undefined {
    const counter = this.counters.get(holder);
    return counter && "variable" in counter ? counter.variable : undefined;
  }

  private behind(pointer: Term): Holder | undefined {
    const isVariable =
      pointer.kind === "load" &&
      pointer.place.kind === "variable" &&
      pointer.place.type === pointer.place.variable.type;
    return isVariable && pointer.place.kind === "variable"
      ? this.resolve(`*v${pointer.place.variable.id}`)
      : undefined;
  }

  private resolve(holder: Holder): Holder {
    const alias = this.aliases.get(holder);
    return alias ? this.resolve(alias) : holder;
  }
}
