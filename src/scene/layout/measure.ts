import { largest, roundUp, type Size, SMALL_TEXT, textWidth } from "../marks.ts";
import type { Cell, Look } from "../model.ts";
import type { Form } from "./block.ts";

// The sizes of nodes. Layout and drawing share them.

export const LABEL_TEXT = 15;
export const NOTE_TEXT = 13;
export const POINTER_WIDTH = 32;

export function valueText(form: Form): number {
  return form === "key" ? 14 : form === "round" ? 15 : 16;
}

export function isReduced(form: Form): boolean {
  return form === "key" || form === "round";
}

export function hasNames({ cells }: Look, form: Form): boolean {
  return form === "named" && cells.some(({ name }) => name);
}

/** The cells that are drawn, from left to right. A list's links are at its nodes' ends. */
export function cellsShown(look: Look, form: Form): Cell[] {
  const { cells, key, variable } = look;
  if (variable || form === "cell") return cells;
  if (isReduced(form)) return key ?? cells.filter(({ link }) => !link);
  const order = ({ link }: Cell) => Number(link?.role === "next") - Number(link?.role === "prev");
  return cells.toSorted((a, b) => order(a) - order(b));
}

export function cellWidth({ text, name = "", link }: Cell, form: Form): number {
  const least = form === "named" ? textWidth(name, SMALL_TEXT) + 6 : 0;
  if (link && !link.isImplied) return form === "named" && name ? roundUp(Math.max(POINTER_WIDTH, least)) : 24;
  const width = textWidth(text, valueText(form));
  // The elements of an array stand close together, so that a list of chunks keeps to one line.
  if (name.startsWith("[") && !isReduced(form)) return roundUp(Math.max(width + 10, 24));
  return roundUp(Math.max(width + (isReduced(form) ? 10 : 14), least, isReduced(form) ? 32 : 40));
}

export function nodeSize(look: Look, form: Form): Size {
  if (look.variable)
    return { width: roundUp(textWidth(look.variable, LABEL_TEXT) + 6) + POINTER_WIDTH, height: 32 };
  const cells = cellsShown(look, form).reduce((sum, cell) => sum + cellWidth(cell, form), 0);
  const least = look.links && !isReduced(form) ? 64 : 32;
  return { width: Math.max(cells + (look.badge ? 8 : 0), least), height: hasNames(look, form) ? 48 : 32 };
}

/** The size that holds a node in any of its looks. */
export function largestSize(looks: Look[], form: Form): Size {
  const sizes = looks.map((look) => nodeSize(look, form));
  return {
    width: largest(
      sizes.map(({ width }) => width),
      32,
    ),
    height: largest(
      sizes.map(({ height }) => height),
      32,
    ),
  };
}

export function asideText({ aside = [] }: Look): string {
  return aside.map(({ text }) => text).join(" ");
}

export function foldWidth(text: string): number {
  return roundUp(textWidth(text, NOTE_TEXT) + 14, 16);
}
