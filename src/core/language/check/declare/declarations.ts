import {
  arrayOf,
  type ArrayType,
  type CType,
  isArithmetic,
  pointerTo,
  typeName,
} from "../../../memory/types.ts";
import type { Variable } from "../../../trace/recording.ts";
import type { Declaration, ExpressionOf, Name } from "../../parse/ast.ts";
import { SourceError, unsupported } from "../../sourceError.ts";
import { type Context, declareName, type Meaning } from "../context.ts";
import { flatten, type Flattened, initialiseAll } from "./initialisers.ts";
import { childrenOf, type Term } from "../program.ts";
import {
  address,
  constant,
  load,
  placeOf,
  pointee,
  prepare,
  sequence,
  sizeOf,
  store,
} from "../lower/terms.ts";
import { alignmentOf, derive, isDynamic, requireComplete, resolveBase, resolveTypeName } from "./types.ts";

// Checks declarations. A declaration's syntax goes in, its names enter the scope, and the terms that give its
// variables their first values come out. Start at `declaration`. `types.ts` works out each type, `initialisers.ts`
// reads each first value, and `functions.ts` has the functions that are defined.

type Item = Declaration["items"][number];

/** Declares the names, and returns what has to run. Undefined when there is nothing to step on. */
export function declaration(context: Context, node: Declaration): Term[] | undefined {
  const { base, storage } = node.specifiers;
  const baseType = resolveBase(context, base);
  const effects: Term[][] = [];
  for (const item of node.items) {
    const type = derive(context, baseType, item.declarator);
    if (context.pendingSizes.length > 0) effects.push(context.pendingSizes.splice(0));
    if (storage === "typedef") {
      if (type.kind === "struct" && /^(struct|union)$/.test(type.name)) type.name = item.name.text;
      if (alignmentOf(context, item.attributes?.alignment) > type.align)
        throw unsupported(
          "the attribute `aligned` on a `typedef`",
          item.name,
          "Put it on the struct or on the variable.",
        );
      declareName(context, item.name, { kind: "type", type });
    } else if (type.kind === "function") {
      context.promised.set(item.name.text, { type, name: item.name });
    } else if (isDynamic(type)) {
      effects.push(dynamicArray(context, item, type));
    } else if (storage === "static" && context.scopes.length > 1) {
      staticLocal(context, node, item, type);
    } else if (storage === "extern" && !item.initialiser) {
      external(context, item, type);
    } else {
      effects.push(variable(context, node, item, type, context.scopes.length === 1));
    }
  }
  return effects.length > 0 ? effects.flat() : undefined;
}

function variable(
  context: Context,
  { specifiers }: Declaration,
  item: Item,
  declared: CType,
  isGlobal: boolean,
): Term[] {
  const { name, initialiser, declarator } = item;
  const isOpen = declared.kind === "array" && declared.length === null;
  const { type, flattened } = isOpen ? openArray(context, item, declared, isGlobal) : { type: declared };
  requireComplete(type, name);
  const isConst = specifiers.isConst && declarator.derivations.length === 0;
  const align = alignmentOf(context, item.attributes?.alignment ?? specifiers.alignment);
  const { linker } = context;
  let created = isGlobal ? tentativeGlobal(context, item, type) : undefined;
  if (linker && context.scopes.length === 1 && !linker.isStatic(name.text)) {
    created = linker.define(context, name, type);
    if (initialiser && context.initialisedGlobals.includes(created))
      throw new SourceError(`\`${name.text}\` is already defined, on line ${created.line}.`, name);
    context.scope.names.set(name.text, { kind: "variable", variable: created, isConst });
  } else if (!created) {
    created = isGlobal
      ? context.global(name.text, type, name.line, "user", align)
      : context.local(name.text, type, name.line, "user", align);
    declareName(context, name, { kind: "variable", variable: created, isConst });
  }
  if (item.attributes?.cleanup && !isGlobal)
    created.cleanup = cleanupFunction(context, item.attributes.cleanup);
  if (isGlobal) context.declared.push(created);
  if (isGlobal && initialiser) context.initialisedGlobals.push(created);
  const place = placeOf(created);
  const fresh = isGlobal ? [] : [prepare("unset", place)];
  if (!initialiser) return context.isManaged(type) ? [...fresh, prepare("construct", place)] : fresh;
  const terms = initialiseAll(context, place, flattened ?? flatten(context, type, initialiser), isGlobal);
  const [first] = terms;
  if (isConst && isArithmetic(type) && first?.kind === "store" && first.value.kind === "constant")
    context.knownValues.set(created, first.value);
  return [...fresh, ...terms];
}

function cleanupFunction(context: Context, name: Name): number {
  const term = context.reenter.expression(context, { ...name, kind: "name" });
  const called =
    term.type.kind === "pointer" && term.type.target.kind === "function" ? term.type.target : undefined;
  if (term.kind === "constant" && called?.params.length === 1 && called.params[0].kind === "pointer")
    return Number(term.value);
  throw new SourceError(
    `To clean up, \`${name.text}\` must be a function that takes the variable's address.`,
    name,
  );
}

/** An array that takes its length from its initialiser can be placed only after that is read. */
function openArray(
  context: Context,
  { name, initialiser }: Item,
  open: ArrayType,
  isGlobal: boolean,
): { type: CType; flattened?: Flattened } {
  // gcc takes a global array with no length to have one element.
  if (!initialiser) return { type: isGlobal ? arrayOf(open.element, 1) : open };
  let isNamed = false;
  const standIn: Meaning = {
    kind: "constant",
    get term() {
      isNamed = true;
      return constant(0, pointerTo(open.element));
    },
  };
  const { names } = context.scope;
  if (!names.has(name.text)) names.set(name.text, standIn);
  const flattened = flatten(context, open, initialiser);
  if (names.get(name.text) === standIn) names.delete(name.text);
  // Elements that point into the array itself are read again once it has its place.
  return { type: flattened.type, flattened: isNamed ? undefined : flattened };
}

/** C lets a global be declared many times, as long as only one of them gives it a value. */
function tentativeGlobal(context: Context, { name, initialiser }: Item, type: CType): Variable | undefined {
  const earlier = context.scopes.length === 1 ? context.scope.names.get(name.text) : undefined;
  if (earlier?.kind !== "variable" || typeName(earlier.variable.type) !== typeName(type)) return undefined;
  return initialiser && context.initialisedGlobals.includes(earlier.variable) ? undefined : earlier.variable;
}

function staticLocal(context: Context, node: Declaration, item: Item, type: CType): void {
  if (context.isManaged(type))
    throw unsupported(
      `a \`static\` local of the type \`${typeName(type)}\``,
      item.name,
      "Declare it at top level.",
    );
  context.usesKnownValues = true;
  const terms = variable(context, node, item, type, true);
  context.usesKnownValues = false;
  for (const each of context.declared.splice(0)) context.recorder.declaredAt.set(each.id, 0);
  if (!terms.every(isStatic))
    throw new SourceError(
      `The first value of the \`static\` variable \`${item.name.text}\` must be a constant.`,
      item.name,
    );
  context.program.prologue = context.program.prologue.concat(terms);
}

function isStatic(term: Term): boolean {
  const isLocal =
    "place" in term && term.place.kind === "variable" && term.place.variable.storage === "local";
  return !isLocal && term.kind !== "call" && term.kind !== "load" && childrenOf(term).every(isStatic);
}

function external(context: Context, { name }: Item, type: CType): void {
  const { names } = context.scopes[0];
  const { linker } = context;
  if (linker && !linker.isStatic(name.text)) {
    context.scope.names.set(name.text, { kind: "variable", variable: linker.declare(context, name, type) });
    return;
  }
  if (type.kind === "array" && type.length === null) {
    context.promised.set(name.text, { type, name });
  } else if (!names.has(name.text)) {
    requireComplete(type, name);
    names.set(name.text, { kind: "variable", variable: context.global(name.text, type, name.line) });
  }
  const meaning = names.get(name.text);
  if (meaning) context.scope.names.set(name.text, meaning);
}

function dynamicArray(context: Context, { name, initialiser }: Item, type: ArrayType): Term[] {
  if (initialiser)
    throw new SourceError(`\`${name.text}\` has a variable length, so it cannot have an initialiser.`, name);
  let element = type.element;
  while (isDynamic(element)) element = element.element;
  if (context.isManaged(element))
    throw unsupported(`a variable-length array of \`${typeName(element)}\``, name);
  const isGlobal = context.scopes.length === 1;
  const holder = isGlobal
    ? context.global(name.text, pointerTo(element), name.line)
    : context.local(name.text, pointerTo(element), name.line);
  if (isGlobal) context.declared.push(holder);
  holder.holdsArray = true;
  declareName(context, name, { kind: "variable", variable: holder, dynamicType: type });
  const label = {
    name: name.text,
    type: element,
    owner: context.isInScript ? undefined : context.body.owner.name,
  };
  const size = sizeOf(type, context.recorder.variables);
  const rowSize = isDynamic(type.element) ? sizeOf(type.element, context.recorder.variables) : undefined;
  const place = placeOf(holder);
  return [
    prepare("unset", place),
    store(place, {
      kind: "allocateArray",
      size,
      rowSize,
      label,
      access: context.access(name),
      type: holder.type,
    }),
  ];
}

export function compoundLiteral(context: Context, node: ExpressionOf<"compound">): Term {
  const flattened = flatten(context, resolveTypeName(context, node.of), node.initialiser);
  const { type } = flattened;
  requireComplete(type, node);
  if (isDynamic(type)) throw new SourceError("A compound literal cannot have a variable length.", node);
  const place = context.isManaged(type)
    ? context.temporary(type, node)
    : placeOf(context.local(context.text(node), type, node.line, "hidden"));
  const pointer = sequence([...initialiseAll(context, place, flattened), address(place)]);
  return load(pointee(pointer, type, context.access(node)));
}
