import { plural } from "../../memory/fault.ts";
import { LIMITS } from "../../memory/limits.ts";
import { type Position, SourceError, suggestion, unsupported } from "../sourceError.ts";
import { withoutAttributes } from "./attributes.ts";
import { isConditionTrue } from "./condition.ts";
import { Macros, spell } from "./macros.ts";
import { type Annotation, invalidToken, type Token } from "./tokenize.ts";

// The preprocessor, for C and C++ alike. Tokens from `tokenize.ts` go in, and come out with includes read,
// conditions decided and macros expanded. Each token keeps the place in the user's text that it came from.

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

/** Finds the program's own files for `#include`. */
export interface Includer {
  find(written: string, at: Token): Token[] | undefined;
  nameOf(line: number): string;
  /** " Did you mean `list.h`?", or nothing. */
  nearest(written: string): string;
}

/** The macros that a language starts with, and those that each of its standard headers brings. */
export interface Headers {
  predefined: string[];
  isKnown(name: string): boolean;
  /** Throws if there is no such header. `nearest` suggests one of the program's own files. */
  macrosOf(name: string, isQuoted: boolean, at: Position, nearest?: string): string[];
}

/** Obeys the directives of a source, and of the files that it includes, and expands its macros. */
export function preprocess(tokens: Token[], headers: Headers, includer?: Includer): Token[] {
  return withoutAttributes(new Preprocessor(headers, includer).run(tokens));
}

class Preprocessor {
  private readonly macros: Macros;
  private readonly headers: Headers;
  private readonly includer: Includer | undefined;
  private conditionals: Conditional[] = [];
  private readonly output: Token[] = [];
  private unexpanded: Token[] = [];
  /** Annotations wait here for the next token that reaches the parser. */
  private annotations: Annotation[] = [];
  /** The files being read, the source first, and those that `#pragma once` has closed. */
  private readonly open: Token[][] = [];
  private readonly once = new Set<Token[]>();
  private included = 0;
  /** What `#pragma pack` has pushed, and last what it has set. */
  private readonly packs: (number | undefined)[] = [undefined];

  constructor(headers: Headers, includer: Includer | undefined) {
    this.headers = headers;
    this.includer = includer;
    this.macros = new Macros((line) => includer?.nameOf(line) ?? "demo.c");
    this.macros.defineAll(headers.predefined);
  }

  run(tokens: Token[]): Token[] {
    const outer = this.conditionals;
    this.conditionals = [];
    this.open.push(tokens);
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
      } else if (this.isActive && (token.kind !== "end" || this.open.length === 1)) {
        const isAnnotated = this.annotations.length > 0;
        this.unexpanded.push(isAnnotated ? { ...token, annotations: this.annotations.splice(0) } : token);
      }
    }
    const open = this.conditionals.at(-1)?.opener;
    if (open) throw new SourceError(`This \`#${open.text}\` has no \`#endif\`.`, open);
    this.flush();
    this.open.pop();
    this.conditionals = outer;
    return this.output;
  }

  private get isActive(): boolean {
    return this.conditionals.at(-1)?.isActive ?? true;
  }

  private flush(): void {
    for (const token of this.macros.expand(this.unexpanded)) {
      if (token.kind === "invalid") throw invalidToken(token);
      const pack = this.packs.at(-1);
      this.output.push(pack && /^(struct|union|class)$/.test(token.text) ? { ...token, pack } : token);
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
      case "include":
        return this.include(name, rest);
      case "pragma":
        return this.pragma(name, rest);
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

  private include(directive: Token, rest: Token[]): void {
    const written = rest[0]?.kind === "name" ? this.macros.expand(rest) : rest;
    const [, opener, spaced] = /^([<"])([^>"]+)[>"]/.exec(spell(written)) ?? [];
    if (!spaced) throw new SourceError("`#include` needs a header, such as `<stdio.h>`.", directive);
    const [header, at] = [spaced.trim(), rest[0]];
    const tokens =
      opener === '"' || !this.headers.isKnown(header) ? this.includer?.find(header, at) : undefined;
    if (!tokens) {
      if (header === "assert.h" || header === "cassert") this.switchAssertions();
      return this.macros.defineAll(
        this.headers.macrosOf(header, opener === '"', at, this.includer?.nearest(header)),
      );
    }
    if (this.once.has(tokens)) return;
    if (this.open.length > LIMITS.includeDepth)
      throw new SourceError(
        `\`${header}\` includes itself without end. Give it an include guard, or \`#pragma once\`.`,
        at,
      );
    if ((this.included += tokens.length) > LIMITS.tokens)
      throw new SourceError(
        `The files that are included come to more than ${plural(LIMITS.tokens, "token")} here.`,
        at,
      );
    this.run(tokens);
    // A comment at the end of a header is not about what follows its `#include`.
    this.annotations = this.annotations.filter(({ kind }) => kind !== "comment");
  }

  private pragma(directive: Token, [kind, ...args]: Token[]): void {
    const { packs } = this;
    if (kind?.text.toLowerCase() === "predict")
      this.annotations.push({ kind: "predict", text: "", line: directive.line });
    if (kind?.text === "once") this.once.add(this.open[this.open.length - 1]);
    if (kind?.text !== "pack") return;
    const action = args.find((token) => token.kind === "name")?.text;
    const size = args.find((token) => token.kind === "number");
    if (size && ![0, 1, 2, 4, 8, 16].includes(Number(size.text)))
      throw new SourceError("`#pragma pack` takes 1, 2, 4, 8 or 16.", size);
    if (action === "push") packs.push(packs.at(-1));
    if (action === "pop" && packs.length > 1) packs.pop();
    if (size || !action) packs[packs.length - 1] = Number(size?.text ?? 0) || undefined;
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
