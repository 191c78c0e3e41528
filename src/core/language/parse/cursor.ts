import { LIMITS } from "../../memory/limits.ts";
import { fileIndexOf } from "../../trace/lines.ts";
import type { Attribute, Token } from "../preprocess/tokenize.ts";
import { SourceError, type Span, unsupported } from "../sourceError.ts";
import type { Block, InitialiserList, Name, TypeName } from "./ast.ts";
import { KEYWORDS, SPECIFIER_WORDS } from "./keywords.ts";

export interface Dialect {
  typeNames: Iterable<string>;
  /** A top-level statement may leave off its `;` at the end of a line. */
  hasSlideSyntax: boolean;
  hasNewAndDelete: boolean;
}

const PLAIN: Dialect = { typeNames: [], hasSlideSyntax: false, hasNewAndDelete: false };

/**
 * The rules that a lower rule leads back to, as a cast leads to a type and `({ … })` to a block. Their files import
 * the lower rules, so to import them in turn would make a cycle. `parse.ts` gives them to the cursor instead.
 */
export interface EntryPoints {
  block(cursor: Cursor): Block;
  typeName(cursor: Cursor): TypeName;
  initialiserList(cursor: Cursor): InitialiserList;
}

/** The parser's place in the tokens, and what it must know to go on: which names are types. */
export class Cursor<Rules = EntryPoints> {
  readonly reenter: Rules;
  readonly dialect: Dialect;
  isInFunction = false;
  protected readonly tokens: Token[];
  private readonly scopes: Map<string, boolean>[];
  private readonly taken = new Set<Attribute>();
  protected index = 0;
  protected depth = 0;
  /** The lowest level of the tree that the innermost `nested` has built so far. */
  private deepest = 0;

  constructor(tokens: Token[], reenter: Rules, dialect = PLAIN) {
    this.tokens = tokens;
    this.reenter = reenter;
    this.dialect = dialect;
    this.scopes = [new Map([...dialect.typeNames].map((name) => [name, true]))];
  }

  get token(): Token {
    return this.peek(0);
  }

  get previous(): Token {
    return this.peek(-1);
  }

  /** Whether a statement could have ended before this token without its `;`. */
  get isAtOptionalEnd(): boolean {
    const { token } = this;
    const isAtLineEnd = token.line !== this.previous.line || token.kind === "end" || token.text === "}";
    return this.dialect.hasSlideSyntax && !this.isInFunction && isAtLineEnd;
  }

  /** The index of the next token, for `takeAttributes`. */
  get position(): number {
    return this.index;
  }

  /** The attributes before the tokens from a position up to and including the next, other than those taken already. */
  takeAttributes(from: number, to = this.index): Attribute[] {
    const found = this.tokens
      .slice(from, to + 1)
      .flatMap(({ attributes = [] }) => attributes.filter((each) => !this.taken.has(each)));
    for (const each of found) this.taken.add(each);
    return found;
  }

  /** An attribute that no declaration took stands where it would be ignored in silence. */
  refuseStrayAttributes(): void {
    const [stray] = this.takeAttributes(0, this.tokens.length);
    if (stray) throw unsupported(`the attribute \`${stray.name}\` in this place`, stray.at);
  }

  peek(ahead: number): Token {
    return this.tokens[Math.max(Math.min(this.index + ahead, this.tokens.length - 1), 0)];
  }

  next(): Token {
    const { token } = this;
    if (token.kind !== "end") this.index++;
    return token;
  }

  at(text: string, ahead = 0): boolean {
    return this.peek(ahead).text === text;
  }

  atName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === "name" && !KEYWORDS.has(text);
  }

  accept(text: string): boolean {
    if (!this.at(text)) return false;
    this.index++;
    return true;
  }

  expect(text: string): Token {
    if (this.at(text)) return this.next();
    throw this.expected(`\`${text}\``);
  }

  expectName(): Name {
    if (!this.atName()) throw this.expected("a name");
    const { text, line, column, start, end } = this.next();
    return { text, line, column, start, end };
  }

  endStatement(): void {
    if (!this.accept(";") && !this.isAtOptionalEnd) throw this.expected("`;`");
  }

  /** What is missing at the end of a line is reported there, not on the next line. */
  expected(what: string): SourceError {
    const { token, previous } = this;
    if (
      token.kind !== "end" &&
      token.line <= previous.line &&
      fileIndexOf(token.line) === fileIndexOf(previous.line)
    ) {
      return new SourceError(`Expected ${what}, but found \`${token.text}\`.`, token);
    }
    if (token.kind !== "end" && !what.startsWith("`"))
      return new SourceError(`Expected ${what} before \`${token.text}\`.`, token);
    const column = previous.column + previous.end - previous.start;
    return new SourceError(`Expected ${what} after \`${previous.text}\`.`, { line: previous.line, column });
  }

  /** From `first` through the last token read. */
  spanFrom(from: Span): Span {
    // What reaches out of a macro's arguments takes in the whole use of the macro.
    const isInside = from.within?.start === this.previous.within?.start;
    const [first, last] = isInside
      ? [from, this.previous]
      : [from.within ?? from, this.previous.within ?? this.previous];
    const { line, column, start, within } = first;
    return {
      line,
      column,
      start,
      end: fileIndexOf(last.end) === fileIndexOf(start) ? Math.max(first.end, last.end) : first.end,
      ...(within && { within }),
    };
  }

  /** Bounds the depth of the tree, so that no later phase overflows the host's stack. */
  nested<Result>(parse: () => Result): Result {
    const { deepest } = this;
    this.deepest = this.depth++;
    this.deepen();
    const result = parse();
    this.depth--;
    this.deepest = Math.max(deepest, this.deepest);
    return result;
  }

  /** Each link of a chain such as `a + b + c` pushes down all that came before it. */
  deepen(): void {
    if (++this.deepest <= LIMITS.nesting) return;
    throw new SourceError(
      `This is nested or chained more than ${LIMITS.nesting} deep. Split it into smaller parts.`,
      this.token,
    );
  }

  scoped<Result>(parse: () => Result): Result {
    this.scopes.push(new Map());
    const result = parse();
    this.scopes.pop();
    return result;
  }

  declare(name: string, isType: boolean): void {
    this.scopes[this.scopes.length - 1].set(name, isType);
  }

  isDeclared(name: string): boolean {
    return this.scopes.some((scope) => scope.has(name));
  }

  isTypeName(name: string): boolean {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name) ?? false;
  }

  typeNames(): string[] {
    return this.scopes.flatMap((scope) => [...scope.keys()]).filter((name) => this.isTypeName(name));
  }
}

export function atSpecifier(cursor: Cursor, ahead = 0): boolean {
  const { kind, text } = cursor.peek(ahead);
  return kind === "name" && (SPECIFIER_WORDS.has(text) || cursor.isTypeName(text));
}
