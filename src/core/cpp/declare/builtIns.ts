import { LIBRARY_CONSTANTS, LIBRARY_STRUCTS, LIBRARY_TYPES } from "../../language/library/library.ts";
import type { Native } from "../../language/environment.ts";
import type { CType, StructType } from "../../memory/types.ts";
import { type Compiler, NOWHERE } from "../compiler.ts";
import { newClass } from "./classes/completion.ts";
import { headerDeclaring, tokensOfHeader } from "../library/headers.ts";
import type { ClassInfo, Entity, Func } from "../model/entities.ts";
import {
  arrayOf,
  constOf,
  functionOf,
  LONG,
  numberNamed,
  pointerTo,
  type Type,
  VOID,
} from "../model/types.ts";
import { RUNTIME } from "../run/natives.ts";
import { declareSpecialMembers } from "./classes/specialMembers.ts";

// The names that a program has without declaring them: the C library's, and those of `std`.

/** Reads the header that declares a name of `std`, the first time that any of its names is looked for. */
export function loadStandardName(c: Compiler, text: string): void {
  const header = headerDeclaring(text);
  if (!header || c.loaded.has(header)) return;
  c.loaded.add(header);
  c.elsewhere({ scope: c.std }, () => c.reenter.declarationsIn(c, tokensOfHeader(header)));
}

export function standardName(c: Compiler, text: string): Entity {
  loadStandardName(c, text);
  return c.std.get(text)[0];
}

/** The class that each of the C library's structs is, and what each name has come to. */
const imported = new WeakMap<
  Compiler,
  { names: Map<string, Entity[]>; structs: Map<StructType, ClassInfo> }
>();

function importsOf(c: Compiler) {
  const imports = imported.get(c) ?? { names: new Map(), structs: new Map() };
  imported.set(c, imports);
  return imports;
}

export function builtIn(c: Compiler, text: string): Entity[] {
  const { names } = importsOf(c);
  const known = names.get(text) ?? importName(c, text);
  names.set(text, known);
  return known;
}

function importName(c: Compiler, text: string): Entity[] {
  if (isIntrinsic(text)) return [{ kind: "intrinsic", name: text }];
  if (/^operator (new|delete)/.test(text)) return (loadStandardName(c, "nothrow"), c.std.get(text));
  if (/^(isnan|isinf|isfinite|signbit)$/.test(text)) return [standardName(c, text)];
  if (text === "__gnu_pbds") return [standardName(c, text)];
  const type = LIBRARY_TYPES.get(text) ?? LIBRARY_STRUCTS.get(text);
  if (type) return [{ kind: "type", type: importType(c, type) }];
  if (text === "NULL") return [{ kind: "value", type: LONG, value: 0 }];
  const constant = LIBRARY_CONSTANTS.get(text);
  if (constant) return [{ kind: "value", type: importType(c, constant.type), value: constant.value }];
  const native = RUNTIME.get(text) ?? c.environment.library.get(text);
  if (!native || text === "print") return [];
  // With these two headers, the overloads of C's functions are outside `std` too.
  const hasOverloads = /^(abs|div)$/.test(text)
    ? c.included.has("math.h") || c.included.has("stdlib.h")
    : c.included.has("math.h") && headerDeclaring(text) === headerDeclaring("sqrt");
  if (hasOverloads) loadStandardName(c, text);
  return [importFunction(c, native), ...(hasOverloads ? c.std.get(text) : [])];
}

function importFunction(c: Compiler, native: Native): Func {
  // C's types here do not say which pointers are to `const`, so all are.
  const params = native.type.params.map((param) => {
    const type = importType(c, param);
    return type.kind === "pointer" ? pointerTo(constOf(type.target)) : type;
  });
  return {
    kind: "function",
    name: native.name,
    native,
    span: NOWHERE,
    scope: c.root,
    role: "plain",
    hasObject: false,
    isConst: false,
    type: functionOf(importType(c, native.type.returns), params, native.type.variadic),
    params: params.map((type) => ({ type, span: NOWHERE })),
  };
}

function importType(c: Compiler, type: CType): Type {
  const asConst = (param: Type) => (param.kind === "pointer" ? pointerTo(constOf(param.target)) : param);
  switch (type.kind) {
    case "void":
      return VOID;
    case "pointer":
      return pointerTo(importType(c, type.target));
    case "array":
      return arrayOf(importType(c, type.element), type.length);
    case "function":
      return functionOf(
        importType(c, type.returns),
        type.params.map((param) => asConst(importType(c, param))),
      );
    case "struct":
      return importStruct(c, type).type;
    default:
      return numberNamed(type.name);
  }
}

function importStruct(c: Compiler, struct: StructType): ClassInfo {
  const { structs } = importsOf(c);
  const known = structs.get(struct);
  if (known) return known;
  const info = newClass(c, struct.name.replace("struct ", ""), "struct", c.root, NOWHERE);
  structs.set(
    struct,
    Object.assign(info, { struct, stored: struct, baseSize: struct.size, baseAlign: struct.align }),
  );
  if (!struct.complete) return info;
  for (const { name, type, offset } of struct.fields) {
    const field = { name, type: importType(c, type), offset, isMutable: false, owner: info };
    info.fields.push(info.scope.add(name, { ...field, kind: "field" }));
  }
  declareSpecialMembers(info);
  info.state = "complete";
  return info;
}

const TRAIT_NAMES = [
  "class",
  "enum",
  "polymorphic",
  "abstract",
  "trivial",
  "trivially_destructible",
  "nothrow_movable",
  "base_of",
  "convertible",
  "assignable",
  "constructible",
] as const;

/** A question about types that a header can ask as `__trait_NAME`. `express/calls/intrinsics.ts` answers it. */
export type TraitName = (typeof TRAIT_NAMES)[number];

function isIntrinsic(name: string): boolean {
  return (
    name === "__allocate" ||
    name === "__underlying" ||
    (name.startsWith("__trait_") && TRAIT_NAMES.some((trait) => trait === name.slice(8)))
  );
}
