import { unsupported } from "../../language/sourceError.ts";
import {
  CONVERSION,
  type Name,
  type NamePart,
  type TemplateArgument,
  type TemplateParameter,
} from "./ast.ts";
import { bracketed, type Parser, withExpansion } from "./parser.ts";
import { conversionType, parameter, startsType, typeId } from "./types.ts";

/** Where a name stands. After `.` or `->` it is a member of a type that the parser does not know. */
type Use = "plain" | "member";

/** name: `::`? (part `::`)* part */
export function name(parser: Parser, use: Use = "plain"): Name {
  const { position, token: first } = parser;
  const known = parser.parsedNames.get(position);
  if (known) return (parser.moveTo(known.end), known.name);
  const isGlobal = parser.accept("::");
  const root = parser.accept("decltype") ? bracketed(parser) : undefined;
  if (root) parser.expect("::");
  const parts: NamePart[] = [];
  const soFar = (): Name => parser.spanned(first, { parts: [...parts], isGlobal, root });
  do {
    const isTemplate = parser.accept("template");
    const part = unqualified(parser);
    parts.push(part);
    if (parser.at("<")) {
      const kind = isTemplate
        ? "typeTemplate"
        : use === "member"
          ? "unknown"
          : parser.names.classify(soFar());
      if (kind === "typeTemplate") part.args = templateArguments(parser);
      else if (kind === "valueTemplate" || part.text.startsWith("operator"))
        part.args = parser.attempt(() => templateArguments(parser));
      else if (kind === "unknown" || kind === "dependent")
        part.args = parser.attempt(() => evidentArguments(parser, use === "plain" && kind === "unknown"));
    }
  } while (
    parser.at("::") &&
    !parser.at("*", 1) &&
    !/^(operator\W|\()/.test(parts[parts.length - 1].text) &&
    parser.next()
  );
  const whole = soFar();
  parser.parsedNames.set(position, { name: whole, end: parser.position });
  return whole;
}

function unqualified(parser: Parser): NamePart {
  if (parser.accept("~")) return { text: `~${parser.expectName().text}` };
  if (!parser.accept("operator")) return { text: parser.expectName().text };
  const { token } = parser;
  if (token.kind === "string") throw unsupported('literals of your own (`operator""`)', token);
  if (parser.accept("new") || parser.accept("delete"))
    return { text: `operator ${token.text}${parser.accept("[") ? `[${parser.expect("]").text}` : ""}` };
  if (token.kind !== "punctuator") return { text: CONVERSION, conversion: conversionType(parser) };
  parser.next();
  const isPair =
    "([".includes(token.text) || parser.token.isSecondHalf || (token.text === "->" && parser.at("*"));
  return { text: `operator${token.text}${isPair ? parser.next().text : ""}` };
}

/**
 * Arguments that no comparison could be mistaken for, as in `.get<int>(`. An undeclared name takes any that
 * are well formed, so that it is the name that gets refused.
 */
function evidentArguments(parser: Parser, isUndeclared: boolean): TemplateArgument[] | undefined {
  const args = templateArguments(parser);
  if (isUndeclared && (parser.at("{") || args.some(({ kind }) => kind === "type"))) return args;
  const isSimple = args.every(({ kind }) => kind === "type" || kind === "number" || kind === "name");
  return isSimple && (parser.at("(") || parser.at("::")) ? args : undefined;
}

function templateArguments(parser: Parser): TemplateArgument[] {
  parser.expect("<");
  return parser.nested(() => parser.list(">", () => templateArgument(parser)));
}

function templateArgument(parser: Parser): TemplateArgument {
  const type = parser.attempt(() => {
    const read = startsType(parser) ? typeId(parser) : undefined;
    return parser.at(",") || parser.at(">") ? read : undefined;
  });
  return type ?? withExpansion(parser, parser.reenter.conditional);
}

/** `<` (`class` `...`? name? | `template` parameters `class` name | parameter) (`=` argument)?, … `>` */
export function templateParameters(
  parser: Parser,
  declare: (parameter: TemplateParameter) => void,
): TemplateParameter[] {
  parser.expect("<");
  return parser.list(">", () => {
    const read = templateParameter(parser);
    read.name ||= `(${parser.position})`;
    if (parser.accept("=")) read.fallback = templateArgument(parser);
    declare(read);
    return read;
  });
}

function templateParameter(parser: Parser): TemplateParameter {
  const isTemplate = parser.accept("template");
  if (isTemplate) templateParameters(parser, () => {});
  const isType = parser.at("class") || (parser.at("typename") && !parser.at("::", 2) && !parser.at("<", 2));
  if (!isType) {
    const type = parameter(parser);
    const { name: declared, isPack } = type.declarator;
    return { kind: "value", name: declared?.parts[0].text ?? "", isPack, type };
  }
  parser.next();
  const isPack = parser.accept("...");
  return { kind: isTemplate ? "template" : "type", isPack, name: parser.atName() ? parser.next().text : "" };
}
