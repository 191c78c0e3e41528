import { addressOf, blockOf } from "../../memory/pointer.ts";
import { type CType, namedFields, typeName, type Value } from "../../memory/types.ts";
import { outputLengthAt, userLineAt } from "./atStep.ts";
import { containerIn, readContainer } from "./containers.ts";
import { fileIndexOf, withinFile } from "../lines.ts";
import { NONE, type Variable, variablesInScope } from "../recording.ts";
import { Replay } from "./replay.ts";

/** A C value as plain data. A pointer is its address, and what was never written is undefined. A C++ container is its elements, or its text. */
export type Datum = Value | string | undefined | Datum[] | { [field: string]: Datum };

/** A call that is running. */
export interface Call {
  name: string;
  /** The structure file that `line` is in. Empty for the user's file. */
  module: string;
  line: number;
  locals: Record<string, Datum>;
}

interface Stored {
  address: number;
  type: CType;
}

const PATH = /^(\**)(\w+)((?:\.\w+|->\w+|\[\d+\])*)$/;
const SELECTOR = /(\.|->|\[)(\w+)/g;

/** A replay that is read by the program's own names. */
export class Inspector extends Replay {
  /** The value of a variable or of a part of one, such as `head->next->value` or `queues[3]`. */
  get(path: string): Datum {
    return this.datumAt(this.locate(path));
  }

  /** Where that value lies in memory. */
  addressOf(path: string): number {
    return this.locate(path).address;
  }

  /** The text of a `char` array, or of a C++ string, or the text that a `char *` points to. */
  string(path: string): string {
    const place = this.locate(path);
    const text = containerIn(place.type) && this.datumAt(place);
    if (typeof text === "string") return text;
    const { address } = this.element(place, 0, path);
    return this.text(address, (place.type.kind === "array" && place.type.length) || Infinity);
  }

  /** The running calls, innermost first. The last is the script itself. */
  calls(): Call[] {
    const { routines } = this.recording;
    return this.frames().map(({ site, places }) => ({
      name: routines[site.routine].name,
      module: routines[site.routine].module,
      line: withinFile(site.line),
      locals: Object.fromEntries([...places].map(([name, place]) => [name, this.datumAt(place)])),
    }));
  }

  /** The innermost running line of the user's file, or 0 during set-up. */
  line(): number {
    return withinFile(userLineAt(this.recording, this.step));
  }

  /** The index in the recording's `files` of the file that `line` is in. */
  fileIndex(): number {
    return fileIndexOf(userLineAt(this.recording, this.step));
  }

  /** All that has been printed up to this step. */
  output(): string {
    const { recording, step } = this;
    return new TextDecoder().decode(recording.output.subarray(0, outputLengthAt(recording, step)));
  }

  private frames() {
    const { steps, frames, sites, variables } = this.recording;
    const running = [];
    let site = sites[steps.site[this.step] >> 2];
    for (let frame = steps.frame[this.step]; frame !== NONE; frame = frames.parent[frame]) {
      running.push({
        site,
        places: this.placesOf(variablesInScope(variables, site.scope), frames.base[frame]),
      });
      site = sites[frames.callSite[frame]];
    }
    return running;
  }

  private variable(name: string): Stored {
    const { variables, declaredAt } = this.recording;
    const globals = variables.filter(
      ({ id, storage }) => storage === "global" && (declaredAt.get(id) ?? Infinity) <= this.step,
    );
    const scopes = [...this.frames().map(({ places }) => places), this.placesOf(globals, 0)];
    const place = scopes.find((scope) => scope.has(name))?.get(name);
    if (!place) throw new RangeError(`There is no variable \`${name}\` at step ${this.step}.`);
    return place;
  }

  private locate(path: string): Stored {
    const [, stars, name, selectors] = PATH.exec(path.replace(/\s*([*.[\]]|->|^|$)\s*/g, "$1")) ?? [];
    if (!name) throw new SyntaxError(`\`${path}\` is not a path such as \`list->next\` or \`a[2].x\`.`);
    let place = this.variable(name);
    for (const [, operator, key] of selectors.matchAll(SELECTOR)) {
      if (operator === "[") place = this.element(place, Number(key), path);
      else place = member(operator === "->" ? this.element(place, 0, path) : place, key);
    }
    for (let left = stars.length; left > 0; left--) place = this.element(place, 0, path);
    return place;
  }

  private element({ address, type }: Stored, index: number, path: string): Stored {
    const container = containerIn(type);
    if (container) {
      const at = readContainer(this, address, type, index + 1)?.elements[index];
      if (at !== undefined) return { address: at, type: container.element };
      throw new RangeError(`\`${path}\` lies past the end of its ${container.name}.`);
    }
    // A smart pointer, such as a `Ref`, is a struct of one pointer.
    if (type.kind === "struct" && type.fields.length === 1)
      return this.element({ address, type: type.fields[0].type }, index, path);
    if (type.kind === "array") {
      const element = { address: address + index * type.element.size, type: type.element };
      const end = type.length === null ? this.recording.extent.high : address + type.size;
      if (element.address < end) return element;
      throw new RangeError(`\`${path}\` lies past the end of its array.`);
    }
    if (type.kind !== "pointer")
      throw new TypeError(`\`${path}\` follows \`${typeName(type)}\`, not a pointer.`);
    const pointer = this.isSet(address, type.size) ? this.pointer(address) : 0;
    const target = addressOf(pointer) + index * type.target.size;
    if (blockOf(pointer) === 0 || target + type.target.size > this.recording.extent.high)
      throw new RangeError(`\`${path}\` follows a pointer that leads nowhere at step ${this.step}.`);
    return { address: target, type: type.target };
  }

  /** Of two variables with one name, the later hides the earlier. A reference is the object that it names. */
  private placesOf(variables: Variable[], base: number): Map<string, Stored> {
    const named = variables.filter(({ origin }) => origin === "user" || origin === "lab");
    return new Map(
      named.map(({ name, offset, type, isIndirect }) => {
        const address = base + offset;
        const isElsewhere =
          type.kind === "pointer" && (isIndirect || type.role === "reference") && this.isSet(address, 8);
        return [
          name,
          isElsewhere ? { address: addressOf(this.pointer(address)), type: type.target } : { address, type },
        ];
      }),
    );
  }

  private datumAt({ address, type }: Stored): Datum {
    const container = containerIn(type);
    if (container) {
      const contents = readContainer(this, address, type, Infinity);
      return (
        contents?.text ??
        contents?.elements.map((at) => this.datumAt({ address: at, type: container.element }))
      );
    }
    if (type.kind === "array") {
      return Array.from({ length: type.length ?? 0 }, (_, index) =>
        this.datumAt({ address: address + index * type.element.size, type: type.element }),
      );
    }
    if (type.kind === "struct") {
      return Object.fromEntries(
        namedFields(type).map((field) => [
          field.name,
          this.datumAt({ address: address + field.offset, type: field.type }),
        ]),
      );
    }
    if (type.kind === "void" || type.kind === "function" || !this.isSet(address, type.size)) return undefined;
    return type.kind === "pointer" ? addressOf(this.pointer(address)) : this.read(address, type);
  }
}

function member({ address, type }: Stored, name: string): Stored {
  const field = type.kind === "struct" ? namedFields(type).find((each) => each.name === name) : undefined;
  if (!field) throw new TypeError(`\`${typeName(type)}\` has no member \`${name}\`.`);
  return { address: address + field.offset, type: field.type };
}
