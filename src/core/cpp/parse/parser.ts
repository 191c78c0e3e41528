import { Cursor } from "../../language/parse/cursor.ts";
import type { Token } from "../../language/preprocess/tokenize.ts";
import { SourceError, type Span, unsupported } from "../../language/sourceError.ts";
import type { Bookmark, Expression, Name } from "./ast.ts";
import { KEYWORDS, SPELT_OUT } from "./keywords.ts";

// The parser of C++. It reads one name, type or expression at a time, for the code in `declare/` and `lower/`, which
// gives each a meaning before it asks for the next. That is how the parser can know what a name is, as it must:
// `a < b > c` declares `c` if `a` is a template. Where that does not settle it, it tries one reading and rewinds.
// Tokens go in, and the trees of `ast.ts` come out. The rules are in `expressions.ts`, `names.ts` and `types.ts`.

export type NameKind = "type" | "typeTemplate" | "valueTemplate" | "value" | "dependent" | "unknown";

/** What the parser asks about the names in scope. */
export interface Names {
  classify(name: Name): NameKind;
  isPack(word: string): boolean;
  /** Runs `parse` in the class or namespace that qualifies a name. Undefined if that depends on a template. */
  inScopeOf<Result>(name: Name, parse: () => Result): Result | undefined;
}

/**
 * The rules that a lower rule leads back to: a type holds names, and both hold expressions. Their files import the
 * lower rules, so to import them in turn would make a cycle. `parserAt` gives them to the parser instead.
 */
export interface EntryPoints {
  name(parser: Parser): Name;
  expression(parser: Parser): Expression;
  conditional(parser: Parser): Expression;
}

type Made<Fields> = {
  -readonly [Key in keyof Fields]: Fields[Key] extends readonly (infer Item)[] ? Item[] : Fields[Key];
} & Span;

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

export class Parser extends Cursor<EntryPoints> {
  readonly names: Names;
  /** Set among template arguments, where `>` closes them. */
  isInAngles = false;
  /** The names that have been read, by position. Reading nested ones again would take exponential time. */
  readonly parsedNames = new Map<number, { name: Name; end: number }>();

  constructor(names: Names, reenter: EntryPoints, { tokens, index }: Bookmark) {
    super(tokens, reenter);
    this.names = names;
    this.index = index;
  }

  get bookmark(): Bookmark {
    return { tokens: this.tokens, index: this.index };
  }

  /** Gives a node its span, from `first` up to here. Spreading a span into a node would take far longer. */
  spanned<const Fields extends object>(first: Span, fields: Fields): Made<Fields> {
    return withSpan(this.spanFrom(first), fields);
  }

  moveTo(index: number): void {
    this.index = index;
  }

  override atName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === "name" && !KEYWORDS.has(text);
  }

  /** No other reading would be less deep, and trying them all would take exponential time. */
  override deepen(): void {
    try {
      super.deepen();
    } catch (error) {
      throw Object.assign(error as SourceError, { isFatal: true });
    }
  }

  /** Rewinds if `parse` fails or gives nothing. */
  attempt<Result>(parse: () => Result | undefined): Result | undefined {
    const { index, depth, isInAngles } = this;
    try {
      const result = parse();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof SourceError) || error.isFatal) throw error;
    }
    Object.assign(this, { index, depth, isInAngles });
    return undefined;
  }

  /** Like `attempt`, but it always rewinds. */
  lookAhead(test: () => boolean): boolean {
    const { index } = this;
    const result = this.attempt(test) ?? false;
    this.index = index;
    return result;
  }

  withAngles<Result>(isInAngles: boolean, parse: () => Result): Result {
    const outer = this.isInAngles;
    this.isInAngles = isInAngles;
    const result = parse();
    this.isInAngles = outer;
    return result;
  }

  /** Items between commas, up to and including `closer`. */
  list<Item>(closer: string, item: () => Item): Item[] {
    return this.withAngles(closer === ">", () => {
      const items: Item[] = [];
      while (!this.at(closer)) {
        items.push(item());
        if (!this.accept(",")) break;
        if (closer !== "}" && this.at(closer)) throw this.expected("a value");
      }
      this.expect(closer);
      return items;
    });
  }

  /** Passes one token, or a bracket with all that is in it. */
  skip(): void {
    const open: Token[] = [];
    do {
      const token = this.next();
      if (token.kind === "end" && open.length === 0) throw this.expected("`;`");
      if (token.kind === "end") throw unclosed(open[open.length - 1]);
      if (token.kind !== "punctuator") continue;
      if (Object.hasOwn(CLOSERS, token.text)) open.push(token);
      else if (")]}".includes(token.text)) {
        const opener = open.pop();
        if (!opener)
          throw new SourceError(
            `This \`${token.text}\` closes nothing. A \`;\` may be missing before it.`,
            token,
          );
        if (CLOSERS[opener.text] !== token.text) throw opener.text === "{" ? stray(token) : unclosed(opener);
      }
    } while (open.length > 0);
  }

  /** The identifiers from a position up to here. */
  wordsFrom(position: number): string[] {
    const words = [];
    for (let at = position; at < this.index; at++)
      if (this.tokens[at].kind === "name") words.push(this.tokens[at].text);
    return words;
  }
}

export function withSpan<const Fields extends object>(
  { line, column, start, end, within }: Span,
  fields: Fields,
): Made<Fields> {
  const node = fields as Made<Fields>;
  node.line = line;
  node.column = column;
  node.start = start;
  node.end = end;
  node.within = within;
  return node;
}

function unclosed(opener: Token): SourceError {
  return new SourceError(`This \`${opener.text}\` is never closed with \`${CLOSERS[opener.text]}\`.`, opener);
}

function stray(closer: Token): SourceError {
  return new SourceError(`This \`${closer.text}\` closes nothing.`, closer);
}

/** Drops `[[attributes]]`, spells operators as signs, and splits `>>`, which may close two lists of arguments. */
export function forCpp(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const sign = token.kind === "name" && SPELT_OUT.get(token.text);
    if (token.text === "<=" && tokens[index + 1].text === ">") throw unsupported("C++20 (`<=>`)", token);
    if (token.attributes?.length)
      throw unsupported(`the attribute \`${token.attributes[0].name}\` in C++`, token);
    if (token.text === "[" && tokens[index + 1].text === "[" && tokens[index + 2].kind === "name") {
      while (index + 2 < tokens.length && tokens[index].text + tokens[index + 1].text !== "]]") index++;
      index += Number(index + 2 < tokens.length);
    } else if (token.text === ">>") {
      kept.push({ ...token, text: ">" }, { ...token, text: ">", annotations: undefined, isSecondHalf: true });
    } else {
      kept.push(sign ? { ...token, kind: "punctuator", text: sign } : token);
    }
  }
  return kept;
}

export function startsName(parser: Parser): boolean {
  return parser.atName() || parser.at("::") || parser.at("operator");
}

export function bracketed(parser: Parser): Expression {
  parser.expect("(");
  const inner = parser.nested(() => parser.withAngles(false, () => parser.reenter.expression(parser)));
  parser.expect(")");
  return inner;
}

export function withExpansion(parser: Parser, parse: (parser: Parser) => Expression): Expression {
  const { position } = parser;
  const pattern = parse(parser);
  if (!parser.accept("...")) return pattern;
  return parser.spanned(pattern, { kind: "expansion", pattern, words: parser.wordsFrom(position) });
}
