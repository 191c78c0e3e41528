export type TokenKind = "comment" | "literal" | "keyword";

const TOKENS =
  /(\/\/.*|\/\*.*?(?:\*\/|$))|("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|\b\d[\w.]*)|(#\s*\w+|\b(?:break|case|char|const|continue|default|delete|do|double|else|enum|float|for|function|goto|if|int|let|long|new|return|short|sizeof|static|struct|switch|typedef|union|unsigned|void|while|auto|bool|catch|class|constexpr|explicit|friend|namespace|nullptr|operator|override|private|protected|public|template|this|throw|try|typename|using|virtual)\b)/;
const KINDS: (TokenKind | undefined)[] = [undefined, "comment", "literal", "keyword"];

/** Enough colouring for a line of C, C++ or TypeScript, where the editor's parser would be too much to load. */
export function tokensOf(line: string): { text: string; kind?: TokenKind }[] {
  return line
    .split(TOKENS)
    .flatMap((text, index) => (text ? { text, kind: KINDS[index % KINDS.length] } : []));
}

/** The lines without the indentation that they share. */
export function dedented(lines: string[]): string[] {
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((column) => column >= 0));
  return lines.map((line) => line.slice(indent));
}
