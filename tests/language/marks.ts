import { expect } from "vitest";

/** A line that should get a finding ends in `// kind: part of the message`. */
export function markedFindings(source) {
  return source.split("\n").flatMap((text, index) => {
    const [, kind, words] = /\/\/ ([a-z-]+): (.+)/.exec(text) ?? [];
    return kind ? { kind, line: index + 1, message: expect.stringContaining(words) } : [];
  });
}
