import { SourceError, suggestion, unsupported } from "../sourceError.ts";
import { withoutAttributes } from "./attributes.ts";
import { isConditionTrue } from "./condition.ts";
import { ALL_HEADER_MACROS, macrosOfHeader, PREDEFINED_MACROS } from "./headers.ts";
import { Macros, spell } from "./macros.ts";
import { type Annotation, invalidToken, type Token, tokenize } from "./tokenize.ts";

interface Conditional {
  opener: Token;
  isActive: boolean;
  /** An earlier branch was chosen, or the whole conditional lies in skipped text. */
  isSettled: boolean;
}

const DIRECTIVES = [
  "include",
  "define",
  "undef",
  "pragma",
  "error",
  "warning",
  "if",
  "ifdef",
  "ifndef",
  "elif",
  "else",
  "endif",
];

/** Obeys the directives of a file and expands its macros. */
export function preprocess(source: string, includesEverything: boolean): Token[] {
  const preprocessor = new Preprocessor();
  preprocessor.macros.defineAll(
    includesEverything ? [...PREDEFINED_MACROS, ...ALL_HEADER_MACROS] : PREDEFINED_MACROS,
  );
  return withoutAttributes(preprocessor.run(tokenize(source)));
}

class Preprocessor {
  readonly macros = new Macros();
  private readonly conditionals: Conditional[] = [];
  private readonly output: Token[] = [];
  private unexpanded: Token[] = [];
  /** Annotations wait here for the next token that reaches the parser. */
  private annotations: Annotation[] = [];

  run(tokens: Token[]): Token[] {
    for (let index = 0; index < tokens.length;) {
      const token = tokens[index++];
      if (this.isActive && token.annotations)
        for (const each of token.annotations) this.annotations.push(each);
      if (token.text === "#" && token.startsLine) {
        const start = index;
        while (!tokens[index].startsLine) index++;
        this.flush();
        while (this.annotations.at(-1)?.kind === "comment") this.annotations.pop();
        if (index > start) this.directive(tokens[start], tokens.slice(start + 1, index));
      } else if (this.isActive) {
        if (this.annotations.length > 0) token.annotations = this.annotations.splice(0);
        this.unexpanded.push(token);
      }
    }
    const open = this.conditionals.at(-1)?.opener;
    if (open) throw new SourceError(`This \`#${open.text}\` has no \`#endif\`.`, open);
    this.flush();
    return this.output;
  }

  private get isActive(): boolean {
    return this.conditionals.at(-1)?.isActive ?? true;
  }

  private flush(): void {
    for (const token of this.macros.expand(this.unexpanded)) {
      if (token.kind === "invalid") throw invalidToken(token);
      this.output.push(token);
    }
    this.unexpanded = [];
  }

  private directive(name: Token, rest: Token[]): void {
    if (["if", "ifdef", "ifndef"].includes(name.text)) {
      const isActive = this.isActive && this.holds(name, rest);
      this.conditionals.push({ opener: name, isActive, isSettled: isActive || !this.isActive });
    } else if (["elif", "else", "endif"].includes(name.text)) {
      const conditional = this.conditionals.at(-1);
      if (!conditional) throw new SourceError(`This \`#${name.text}\` has no \`#if\` before it.`, name);
      if (name.text === "endif") this.conditionals.pop();
      conditional.isActive = !conditional.isSettled && (name.text !== "elif" || this.holds(name, rest));
      conditional.isSettled ||= conditional.isActive;
    } else if (this.isActive) {
      this.command(name, rest);
    }
  }

  private command(name: Token, rest: Token[]): void {
    switch (name.text) {
      case "define":
        return this.macros.define(macroName(name, rest), rest.slice(1));
      case "undef":
        return this.macros.undefine(macroName(name, rest).text);
      case "include": {
        const written = rest[0]?.kind === "name" ? this.macros.expand(rest) : rest;
        const [, opener, header] = /^([<"])([^>"]+)[>"]/.exec(spell(written)) ?? [];
        if (!header) throw new SourceError("`#include` needs a header, such as `<stdio.h>`.", name);
        if (header === "assert.h") this.switchAssertions();
        return this.macros.defineAll(macrosOfHeader(header.trim(), opener === '"', rest[0]));
      }
      case "pragma":
        if (rest[0]?.text.toLowerCase() === "predict")
          this.annotations.push({ kind: "predict", text: "", line: name.line });
        return;
      case "error":
        throw new SourceError(`#error ${spell(rest)}`, name);
      case "warning":
        return;
      case "line":
        throw unsupported("`#line`", name, "Steps and findings always use the file's own lines.");
      default:
        throw new SourceError(
          `\`#${name.text}\` is not a directive.${suggestion(name.text, DIRECTIVES)}`,
          name,
        );
    }
  }

  private switchAssertions(): void {
    if (this.macros.has("NDEBUG")) this.macros.defineAll(["assert(...) ((void)0)"]);
    else this.macros.undefine("assert");
  }

  private holds(name: Token, rest: Token[]): boolean {
    if (name.text.endsWith("def"))
      return this.macros.has(macroName(name, rest).text) === (name.text === "ifdef");
    return isConditionTrue(name, rest, this.macros);
  }
}

function macroName(directive: Token, [name]: Token[]): Token {
  if (name?.kind === "name") return name;
  throw new SourceError(`\`#${directive.text}\` needs a macro's name.`, name ?? directive);
}
