import { plural } from "../../memory/fault.ts";
import { LIMITS } from "../../memory/limits.ts";
import { withinFile } from "../../trace/lines.ts";
import { SourceError } from "../sourceError.ts";
import { type Token, tokenize } from "./tokenize.ts";

interface Macro {
  /** Undefined for a macro without brackets. */
  params?: string[];
  isVariadic: boolean;
  body: Token[];
}

/** The macros defined so far, and their expansion. */
export class Macros {
  private readonly macros = new Map<string, Macro>();
  private produced = 0;
  private counter = 0;

  private readonly nameOfFile: (line: number) => string;

  constructor(nameOfFile: (line: number) => string) {
    this.nameOfFile = nameOfFile;
  }

  has(name: string): boolean {
    return this.macros.has(name) || ["__LINE__", "__COUNTER__", "__FILE__"].includes(name);
  }

  undefine(name: string): void {
    this.macros.delete(name);
  }

  defineAll(definitions: string[]): void {
    for (const definition of definitions) {
      const [name, ...rest] = tokenize(definition).slice(0, -1);
      this.define(name, rest);
    }
  }

  define(name: Token, rest: Token[]): void {
    if (rest[0]?.text !== "(" || rest[0].followsSpace) {
      this.macros.set(name.text, { isVariadic: false, body: rest });
      return;
    }
    const close = rest.findIndex((token) => token.text === ")");
    if (close < 0)
      throw new SourceError(`The parameters of \`${name.text}\` have no closing \`)\`.`, rest[0]);
    const list = rest.slice(1, close).map((token) => token.text);
    const isVariadic = list.at(-1) === "...";
    const params = list.filter((text) => text !== "," && text !== "...");
    if (isVariadic && (list.at(-2) ?? ",") === ",") params.push("__VA_ARGS__");
    this.macros.set(name.text, { params, isVariadic, body: rest.slice(close + 1) });
  }

  expand(tokens: Token[], depth = 0): Token[] {
    const pending = tokens.toReversed();
    const output: Token[] = [];
    for (let token = pending.pop(); token; token = pending.pop()) {
      const macro =
        token.kind === "name" && !token.hidden?.has(token.text) ? this.macros.get(token.text) : undefined;
      if (!macro || (macro.params && pending.at(-1)?.text !== "(")) {
        output.push(this.numbered(token));
        continue;
      }
      const { args, close } = macro.params
        ? readArguments(token, macro, pending)
        : { args: [], close: token };
      this.count(args.reduce((sum, arg) => sum + arg.length, macro.body.length) / 4, token);
      // A call whose `)` lies outside an expansion is no longer inside that macro.
      const hidden =
        close === token
          ? token.hidden
          : new Set([...(token.hidden ?? [])].filter((name) => close.hidden?.has(name)));
      const replacement = this.substitute(
        macro,
        args,
        { ...token, hidden, end: Math.max(token.end, close.end) },
        depth,
      );
      if (replacement.length > 0) {
        replacement[0] = {
          ...replacement[0],
          annotations: token.annotations,
          followsSpace: token.followsSpace,
        };
      }
      for (const each of replacement.toReversed()) pending.push(each);
    }
    return output;
  }

  private numbered(token: Token): Token {
    if (token.text === "__FILE__")
      return { ...token, kind: "string", text: JSON.stringify(this.nameOfFile(token.line)) };
    if (token.text !== "__LINE__" && token.text !== "__COUNTER__") return token;
    return {
      ...token,
      kind: "number",
      text: String(token.text === "__LINE__" ? withinFile(token.line) : this.counter++),
    };
  }

  /** The body's own tokens take the place of the use, so that steps and errors point at the user's line. */
  private substitute({ params = [], body }: Macro, args: Token[][], use: Token, depth: number): Token[] {
    const hidden = new Set(use.hidden).add(use.text);
    if (Math.max(depth, hidden.size) > LIMITS.nesting) {
      throw new SourceError(`Macros are nested more than ${LIMITS.nesting} deep here.`, use);
    }
    this.count(hidden.size / 16, use);
    const placed = ({ kind, text, followsSpace }: Pick<Token, "kind" | "text" | "followsSpace">): Token => ({
      ...use,
      kind,
      text,
      followsSpace,
      hidden,
      annotations: undefined,
    });
    const byName = new Map(params.map((param, index) => [param, args[index]]));
    const argumentFor = (token?: Token) => byName.get(token?.text ?? "");
    const result: Token[] = [];
    let isLeftEmpty = false;
    for (let index = 0; index < body.length; index++) {
      const token = body[index];
      if (token.text === "##") continue;
      const quoted = token.text === "#" ? argumentFor(body[index + 1]) : undefined;
      const isPasted = body[index - 1]?.text === "##";
      const argument = argumentFor(token);
      let pieces = [placed(token)];
      if (quoted) {
        pieces = [placed({ ...token, kind: "string", text: stringify(quoted) })];
        index++;
      } else if (argument) {
        const isRaw = isPasted || body[index + 1]?.text === "##";
        const tokens = isRaw ? argument : this.expand(argument, depth + 1);
        this.count(
          tokens.reduce((sum, each) => sum + (each.hidden ? each.hidden.size + hidden.size : 0), 0) / 16,
          use,
        );
        pieces = tokens.map((each, place) => ({
          ...each,
          within: use.within ?? use,
          followsSpace: place === 0 ? token.followsSpace : each.followsSpace,
          hidden: each.hidden && each.kind === "name" ? new Set([...each.hidden, ...hidden]) : hidden,
        }));
      }
      const left: Token | undefined = isPasted && !isLeftEmpty ? result.at(-1) : undefined;
      isLeftEmpty = pieces.length === 0 && !left;
      if (left?.text === ",") {
        // gcc drops the comma of `, ## __VA_ARGS__` when there are no more arguments.
        if (pieces.length === 0) result.pop();
      } else if (left && pieces.length > 0) {
        result.pop();
        pieces[0] = placed({ ...paste(left, pieces[0], use), followsSpace: left.followsSpace });
      }
      this.count(
        pieces.reduce((sum, { text }) => sum + Math.ceil(text.length / 16), 0),
        use,
      );
      for (const piece of pieces) result.push(piece);
    }
    return result;
  }

  /** Long tokens and deep nesting count extra, so that the limit bounds time and memory too. */
  private count(tokens: number, use: Token): void {
    this.produced += tokens;
    if (this.produced <= LIMITS.tokens) return;
    throw new SourceError(`Macros expand to more than ${plural(LIMITS.tokens, "token")} here.`, use);
  }
}

function readArguments(name: Token, { params = [], isVariadic }: Macro, pending: Token[]) {
  const args: Token[][] = [[]];
  let depth = 0;
  pending.pop();
  for (let token = pending.pop(); token; token = pending.pop()) {
    if (token.text === ")" && depth === 0) {
      if (isVariadic && args.length === params.length - 1) args.push([]);
      const count = params.length === 0 && args[0].length === 0 ? 0 : args.length;
      if (count === params.length) return { args, close: token };
      throw new SourceError(
        `The macro \`${name.text}\` takes ${plural(params.length, "argument")}, not ${count}.`,
        name,
      );
    }
    if (token.text === "(") depth++;
    if (token.text === ")") depth--;
    if (token.text === "," && depth === 0 && !(isVariadic && args.length === params.length)) args.push([]);
    else args[args.length - 1].push(token);
  }
  throw new SourceError(`The arguments of \`${name.text}\` have no closing \`)\`.`, name);
}

export function spell(tokens: Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.followsSpace ? " " : "") + token.text).join("");
}

function stringify(tokens: Token[]): string {
  const escaped = tokens.map((token) =>
    token.kind === "string" || token.kind === "character"
      ? { ...token, text: token.text.replace(/["\\]/g, "\\$&") }
      : token,
  );
  return `"${spell(escaped)}"`;
}

function paste(left: Token, right: Token, use: Token): Token {
  const text = left.text + right.text;
  if (text.length > LIMITS.tokenLength) {
    throw new SourceError(
      `\`##\` makes a token of more than ${plural(LIMITS.tokenLength, "character")} here.`,
      use,
    );
  }
  const tokens = text.startsWith("/*") ? [] : tokenize(text);
  if (tokens.length === 2) return tokens[0];
  throw new SourceError(
    `Joining \`${left.text}\` and \`${right.text}\` with \`##\` does not make one token.`,
    use,
  );
}
