/** The number of the line that ends in `//!`. */
export function markedLine(source) {
  return source.split("\n").findIndex((line) => line.endsWith("//!")) + 1;
}
