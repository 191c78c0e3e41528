import { SourceError, unsupported } from "../sourceError.ts";
import type { Attribute, Token } from "./tokenize.ts";

const OBEYED = ["packed", "aligned", "cleanup"] as const;
const CHANGES_THE_RESULT = /^(constructor|destructor|vector_size|mode|alias)$/;
/** `__attribute__((a, b(1)))` names its attributes inside two brackets. */
const NAME_DEPTH = 2;

/** Takes gcc's `__attribute__((…))` out, and leaves those that matter on the token that follows. */
export function withoutAttributes(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  let waiting: Attribute[] = [];
  let annotations: Token["annotations"];
  for (let index = 0; index < tokens.length; index++) {
    const first = tokens[index];
    if (!/^__attribute(__)?$/.test(first.text) || tokens[index + 1].text !== "(") {
      const isPlain = waiting.length === 0 && !annotations;
      kept.push(
        isPlain ? first : { ...first, attributes: waiting, annotations: first.annotations ?? annotations },
      );
      [waiting, annotations] = [[], undefined];
      continue;
    }
    annotations ??= first.annotations;
    let depth = 0;
    let open: Attribute | undefined;
    do {
      const token = tokens[++index];
      if (token.kind === "end") throw new SourceError("This attribute has no closing `)`.", first);
      if (depth > NAME_DEPTH || (depth === NAME_DEPTH && token.text === "(")) open?.args.push(token);
      else if (token.kind === "name") {
        const plain = token.text.replace(/^__|__$/g, "");
        if (CHANGES_THE_RESULT.test(plain)) throw unsupported(`the attribute \`${token.text}\``, token);
        const name = OBEYED.find((each) => each === plain);
        open = name && { name, at: token, args: [] };
        if (open) waiting.push(open);
      }
      depth += Number(token.text === "(") - Number(token.text === ")");
    } while (depth > 0);
  }
  return kept;
}
