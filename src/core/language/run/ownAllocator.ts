import { Pool } from "../../memory/pool.ts";
import { type CType, isChar } from "../../memory/types.ts";
import type { UserFunction } from "../check/program.ts";
import { type Position, SourceError, suggestion } from "../sourceError.ts";
import { CellSizes, SMALLEST_CELL } from "./cellSizes.ts";
import type { Machine } from "./machine.ts";

export interface NamedFunction extends Position {
  name: string;
}

/** What `#pragma pool` names. */
export interface OwnAllocator {
  take: NamedFunction;
  give: NamedFunction;
  also: NamedFunction[];
}

/** Follows the calls of a program's own allocator, to know which of its cells are free. */
export function watchOwnAllocator(machine: Machine, named: OwnAllocator): void {
  const [take, give] = [named.take, named.give, ...named.also].map((each) => findFunction(machine, each));
  const { returns } = take.type;
  if (returns.kind !== "pointer")
    throw new SourceError(`\`${take.name}\` must return a pointer to the block it hands out.`, named.take);
  const cellIndex = cellParameter(give.type.params, returns.target);
  if (cellIndex < 0)
    throw new SourceError(`\`${give.name}\` must take a pointer to the block it takes back.`, named.give);
  const typed = [returns, give.type.params[cellIndex]]
    .map(targetOf)
    .find((type) => type && type.kind !== "void" && !isChar(type));
  const sizes = new CellSizes(machine.memory.blocks, take);

  const noun = typed?.kind === "struct" ? `\`${typed.name}\`` : "block";
  const pool = new Pool(machine.memory, {
    noun,
    fate: "went back to the pool",
    unused: "is still in the pool",
    giveBack: `\`${give.name}\``,
  });
  machine.entryOf(take).watcher = {
    onEnter: () => {},
    onReturn: (args, cell) => {
      if (cell !== 0) pool.take(Number(cell), typed?.size ?? sizes.ofTaken(Number(cell), args));
    },
  };
  machine.entryOf(give).watcher = {
    onEnter: (args) => {
      const cell = Number(args[cellIndex]);
      if (cell === 0) return;
      if (pool.owns(cell)) pool.lifeToEnd(cell);
      else pool.refuseInterior(cell);
    },
    onReturn: (args) => {
      const cell = Number(args[cellIndex]);
      if (cell === 0) return;
      if (pool.owns(cell)) return pool.give(cell);
      pool.add(cell, typed?.size ?? SMALLEST_CELL);
      sizes.noteAdded(cell);
    },
  };
}

function findFunction({ program }: Machine, { name, ...position }: NamedFunction): UserFunction {
  const found = program.functions.find((each) => each.name === name);
  if (found) return found;
  const nearest = suggestion(
    name,
    program.functions.map((each) => each.name),
  );
  throw new SourceError(
    `\`#pragma pool\` names \`${name}\`, which this file does not define.${nearest}`,
    position,
  );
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
