import type { UserFunction } from "../../language/check/program.ts";
import type { Machine } from "../../language/run/machine.ts";
import { type Position, SourceError, suggestion } from "../../language/sourceError.ts";
import { type CType, isChar } from "../../memory/types.ts";

// Finds the functions that a `#pragma pool` names. In C++ one name may stand for several, as a template's does.

export interface NamedFunction extends Position {
  name: string;
  /** Set where the name alone would not tell which. */
  callee?: UserFunction;
}

/** What one `#pragma pool` names. Without `give` it is an arena. */
export interface OwnAllocator {
  take: NamedFunction;
  give?: NamedFunction;
  also: NamedFunction[];
  /** The class, if these are its own `operator new` and `operator delete`. */
  cell?: CType;
}

/** The functions of one declared pool. */
export interface Allocator {
  takes: UserFunction[];
  give: UserFunction;
  /** Which parameter of `give` is the cell. */
  cellIndex: number;
  /** The type of a cell, if the functions tell it. */
  typed: CType | undefined;
  /** They are a class's own `operator new` and `operator delete`. */
  isOperator: boolean;
}

export function functionsNamed(
  { program }: Machine,
  { name, callee, ...position }: NamedFunction,
): UserFunction[] {
  const found = callee ? [callee] : program.functions.filter((each) => each.name === name);
  if (found.length > 0) return found;
  const nearest = suggestion(
    name,
    program.functions.map((each) => each.name),
  );
  throw new SourceError(
    `\`#pragma pool\` names \`${name}\`, which this file does not define.${nearest}`,
    position,
  );
}

/** Lets the named functions touch free cells, and also the destructor of a class whose member `take` is. */
export function allowFreeCells(machine: Machine, { take, give = take, also }: OwnAllocator): void {
  const { routines } = machine.recorder;
  for (const named of [take, give, ...also])
    for (const { routine } of functionsNamed(machine, named)) routines[routine].isAllocator = true;
  const owner = take.callee ? undefined : take.name.split("::").at(-2);
  for (const routine of owner ? routines : []) routine.isAllocator ||= routine.name === `~${owner}`;
}

/** Where `give` has several instances, each makes a pool with those of `take` that return its type of cell. */
export function instancesOf(machine: Machine, named: OwnAllocator, namedGive: NamedFunction): Allocator[] {
  const [allTakes, gives] = [named.take, namedGive].map((each) => functionsNamed(machine, each));
  const found: Allocator[] = [];
  for (const give of gives) {
    const cells = give.type.params.flatMap((param) => targetOf(param) ?? []);
    const takes = allTakes.filter(({ type }) => cells.some((cell) => cell === targetOf(type.returns)));
    if (takes.length > 0 && !found.some((other) => other.takes[0] === takes[0]))
      found.push(allocatorOf(takes, give, named, namedGive));
  }
  return found.length > 0 ? found : [allocatorOf([allTakes[0]], gives[0], named, namedGive)];
}

function allocatorOf(
  takes: UserFunction[],
  give: UserFunction,
  named: OwnAllocator,
  namedGive: NamedFunction,
): Allocator {
  const { returns } = takes[0].type;
  if (returns.kind !== "pointer" && returns.kind !== "int")
    throw new SourceError(
      `\`${takes[0].name}\` must return the pointer or the index of the cell it hands out.`,
      named.take,
    );
  const isIndexed = returns.kind === "int";
  const { params } = give.type;
  const cellIndex = isIndexed
    ? params.findLastIndex(({ kind }) => kind === "int")
    : cellParameter(params, returns.target);
  if (cellIndex < 0)
    throw new SourceError(
      `\`${give.name}\` must take ${isIndexed ? "the index of the cell" : "a pointer to the block"} it takes back.`,
      namedGive,
    );
  const typed =
    named.cell ??
    [returns, params[cellIndex]].map(targetOf).find((type) => type && type.kind !== "void" && !isChar(type));
  return { takes, give, cellIndex, typed, isOperator: named.cell !== undefined };
}

function targetOf(type: CType): CType | undefined {
  return type.kind === "pointer" ? type.target : undefined;
}

/** `give` may also take the pool itself, so prefer the parameter that has the cell's type. */
function cellParameter(params: CType[], cell: CType): number {
  const targets = params.map(targetOf);
  const preferences = [
    targets.lastIndexOf(cell),
    targets.findLastIndex((type) => type?.kind === "void"),
    targets.findLastIndex(Boolean),
  ];
  return preferences.find((index) => index >= 0) ?? -1;
}
