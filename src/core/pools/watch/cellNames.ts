import { BlockKind } from "../../memory/blocks.ts";
import { withArticle } from "../../memory/fault.ts";
import type { Memory } from "../../memory/memory.ts";
import { type CType, partAt } from "../../memory/types.ts";
import type { FreeList } from "../../trace/shape.ts";

/** What one cell of a pool is called: "`Job`", or "cell" where no struct names it. */
export function nounOf(type: CType | undefined, otherwise = "cell"): string {
  return type?.kind === "struct" && type.fields.length > 1 && type.name ? `\`${type.name}\`` : otherwise;
}

/** A cell that goes by index, as the program would write it: "`pool[2]`", or "cell 4 of `words`". */
export function indexedCellName({ indexed }: FreeList, index: number): string {
  const { store, companions = [] } = indexed ?? {};
  if (!store?.name || companions.length > 0) return `cell ${index}`;
  return store.element.kind === "int" ? `cell ${index} of \`${store.name}\`` : `\`${store.name}[${index}]\``;
}

/** A cell that goes by pointer: "`cells[2]`" if it is an element of a variable, or else "a `Job`". */
export function pointedCellName({ blocks }: Memory, block: number, address: number, noun: string): string {
  const { name, type } = blocks.label(block);
  const isVariable = [BlockKind.global, BlockKind.local].includes(blocks.get(block, "kind"));
  const part = isVariable && type ? partAt(type, address - blocks.get(block, "base")) : undefined;
  const element = part && /^[^[]*\[\d+\](?=\.)/.exec(part.path)?.[0];
  return element ? `\`${name}${element}\`` : withArticle(noun);
}
