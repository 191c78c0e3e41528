import type { Shape } from "../../../core/trace/shape.ts";
import type { Chip } from "../../model.ts";

export function chipOf(shape: Shape): Chip | undefined {
  const { name, kind, array } = shape;
  const words = kind === "plain" ? (array ? "array" : "structs") : kind.replace("-", " ");
  const text = shape.kind === "graph" && shape.isDirected ? "directed graph" : words;
  return name ? { name, kind, text, isArray: array !== undefined } : undefined;
}
