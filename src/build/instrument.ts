import MagicString from "magic-string";
import { type ESTree, parseSync } from "vite";
import { LINK } from "../core/memory/types.ts";
import { type Condition, conditionOf, type ConditionSyntax } from "../core/trace/condition.ts";
import { NONE, type Site } from "../core/trace/recording.ts";
import type { ModuleInfo } from "../core/trace/tracer.ts";

type Comment = ReturnType<typeof parseSync>["comments"][number];

interface Span {
  start: number;
  end: number;
}

/**
 * A structure file exports a function that takes its surroundings and declares the routines.
 * This adds a probe call for each routine's entry, statement, test and return, and for each local that one may change.
 */
export function instrument(source: string, name: string) {
  const { program, comments, errors } = parseSync(`${name}.ts`, source);
  if (errors.length > 0) throw new Error(`${name}.ts: ${errors[0].message}`);
  const instrumenter = new Instrumenter(source, name, comments);
  for (const node of program.body) {
    if (node.type === "ExportNamedDeclaration" && node.declaration?.type === "FunctionDeclaration") {
      instrumenter.factory(node.declaration);
    }
  }
  return instrumenter.result();
}

class Instrumenter {
  private readonly source: string;
  private readonly comments: Comment[];
  private readonly code: MagicString;
  private readonly info: ModuleInfo;
  private scope = NONE;
  /** The variables of `for…of` loops. No step sets them, so each step in their scope mirrors them. */
  private readonly looped = new Set<number>();
  /** A comment narrates the statements after it, up to the next comment or the end of its block. */
  private note: string | undefined;

  constructor(source: string, name: string, comments: Comment[]) {
    this.source = source;
    this.comments = comments;
    this.code = new MagicString(source);
    this.info = { name, source, routines: [], locals: [], sites: [] };
  }

  result() {
    this.code.append(`\nconst $module = ${JSON.stringify(this.info)};\n`);
    return { code: this.code.toString(), map: this.code.generateMap({ hires: "boundary" }) };
  }

  factory({ body }: ESTree.Function): void {
    if (!body) return;
    this.code.appendLeft(body.start + 1, "const $probe = arguments[0].tracer.open($module);");
    for (const statement of body.body) {
      if (statement.type === "FunctionDeclaration") this.routine(statement);
    }
  }

  private routine(node: ESTree.Function): void {
    if (!node.body || !node.id) return;
    const params: number[] = [];
    this.info.routines.push({
      name: node.id.name,
      firstLine: this.lineAt(node.start),
      lastLine: this.lineAt(node.end),
      params,
    });
    this.indexings(node.body);
    this.scope = NONE;
    this.note = this.leadingComment(node);
    for (const param of node.params) params.push(this.declare(param));
    const entry = this.site("entry", { start: node.start, end: node.body.start });
    const routine = this.info.routines.length - 1;
    this.code.appendLeft(
      node.body.start + 1,
      `$probe.enter(${routine});$probe.at(${entry});$probe.step(${this.keeps([], NONE)});`,
    );
    this.statement(node.body);
    this.code.prependRight(node.body.end - 1, "$probe.leave();");
  }

  /** Turns `a[i]` and `a[i] = x` into calls, innermost first. */
  private indexings(node: ESTree.Node, isTarget = false): void {
    const target = targetOf(node);
    for (const child of childrenOf(node)) this.indexings(child, child === target);
    const isSet = node.type === "AssignmentExpression" && node.operator === "=";
    if (target?.type === "MemberExpression" && target.computed && !isSet)
      throw this.refusal(node, "a routine can change an element only with `=`");
    const element = isSet ? node.left : node;
    if (element.type !== "MemberExpression" || !element.computed || isTarget) return;
    this.code.prependRight(node.start, isSet ? "$probe.setElement(" : "$probe.element(");
    this.code.update(element.object.end, element.property.start, ", ");
    this.code.update(element.property.end, isSet ? node.right.start : node.end, isSet ? ", " : ")");
    if (isSet) this.code.appendLeft(node.end, ")");
  }

  private statement(node: ESTree.Statement): void {
    if (node.type !== "BlockStatement") this.note = this.leadingComment(node) ?? this.note;
    const { scope, note } = this;
    switch (node.type) {
      case "BlockStatement":
        for (const inner of node.body) this.statement(inner);
        break;
      case "VariableDeclaration":
        this.declaration(node);
        return;
      case "ExpressionStatement": {
        const { expression } = node;
        const target = expression.type === "AssignmentExpression" ? this.text(expression.left) : undefined;
        this.wrap(
          node,
          `{$probe.at(${this.site("statement", node, target)});`,
          `$probe.step(${this.keeps([node])});}`,
        );
        break;
      }
      case "ReturnStatement":
        this.code.overwrite(
          node.start,
          node.start + "return".length,
          node.argument ? "const $result =" : "let $result",
        );
        this.wrap(
          node,
          `{$probe.at(${this.site("return", node)});`,
          `$probe.step(${this.keeps([node])});return $probe.leave($result);}`,
        );
        break;
      case "IfStatement":
        this.test(node.test);
        this.statement(node.consequent);
        if (node.alternate) this.statement(node.alternate);
        break;
      case "WhileStatement":
        this.test(node.test);
        this.statement(node.body);
        break;
      case "ForStatement":
        this.forLoop(node);
        break;
      case "ForOfStatement":
        if (node.left.type === "VariableDeclaration")
          this.looped.add(this.declare(node.left.declarations[0].id, node.right));
        this.statement(node.body);
        break;
      case "BreakStatement":
      case "ContinueStatement":
        break;
      default:
        throw this.refusal(node, `a routine cannot use a ${node.type}`);
    }
    this.scope = scope;
    this.note = note;
  }

  /** The new local is out of scope while its value is worked out, and in scope at its step. */
  private declaration(node: ESTree.VariableDeclaration): void {
    const outer = this.scope;
    const before = this.site("statement", node);
    for (const { id } of node.declarations) this.declare(id);
    const after = this.site("statement", node);
    this.wrap(
      node,
      `$probe.at(${before});`,
      `$probe.at(${after});$probe.step(${this.keeps([node], outer)});`,
    );
  }

  /** Its first and third parts make no steps, so its test mirrors what they change. */
  private forLoop(node: ESTree.ForStatement): void {
    const { init, test, update, body } = node;
    const outer = this.scope;
    if (!test) throw this.refusal(node, "a routine's `for` needs a test");
    if (init?.type === "VariableDeclaration") for (const { id } of init.declarations) this.declare(id);
    this.test(test, [init, update], outer);
    if (update) this.wrap(update, `($probe.at(${this.site("statement", update)}),`, ")");
    this.statement(body);
  }

  private test(node: ESTree.Expression, earlier: (ESTree.Node | null)[] = [], outer = this.scope): void {
    const site = this.site("test", node);
    this.info.sites[site].condition = this.condition(node);
    this.wrap(node, `($probe.at(${site}),$probe.test(`, `, ${this.keeps([node, ...earlier], outer)}))`);
  }

  /** Has the test log its operands. A lone operand has no more to tell than the test's outcome. */
  private condition(test: ESTree.Node): Condition | undefined {
    const split = (node: ESTree.Node): ReturnType<ConditionSyntax<ESTree.Node>["split"]> => {
      if (node.type === "ParenthesizedExpression") return split(node.expression);
      if (node.type === "UnaryExpression") return { operator: node.operator, operands: [node.argument] };
      return node.type === "BinaryExpression" || node.type === "LogicalExpression"
        ? { operator: node.operator, operands: [node.left, node.right] }
        : undefined;
    };
    if (!split(test)) return undefined;
    return conditionOf(test, {
      split,
      operand: (node, index, other) => {
        const text = this.text(node);
        if (node.type === "Literal" || text === "nil" || text === "NULL") return text;
        this.wrap(node, `$probe.operand(${index}, `, ")");
        return { index, text, type: other && this.text(other) === "nil" ? LINK : undefined };
      },
    });
  }

  /** A `for…of` variable cannot be annotated, so it takes the annotation of the list's elements. */
  private declare(pattern: ESTree.ParamPattern | ESTree.BindingPattern, list?: Span): number {
    const [, name, annotation = "number"] =
      /^(?:\.\.\.)?(\w+)(?:\s*:\s*(.+))?/s.exec(this.text(pattern)) ?? [];
    const line = this.lineAt(pattern.start);
    if (!name) throw this.refusal(pattern, "a routine's locals must be plain names");
    const listed = list && this.info.locals.findLast((local) => local.name === this.text(list));
    const local = {
      name,
      line,
      routine: this.info.routines.length - 1,
      outer: this.scope,
      annotation: listed ? listed.annotation.replace("[]", "") : annotation,
    };
    this.scope = this.info.locals.push(local) - 1;
    return this.scope;
  }

  /** The calls that mirror, oldest first, the locals that this code assigns and those declared since `outer`. */
  private keeps(code: (ESTree.Node | null)[], outer = this.scope): string {
    const assigned = code.flatMap((node) => (node ? assignedIn(node) : []));
    const calls = [];
    for (let id = this.scope; id !== NONE; id = this.info.locals[id].outer) {
      const { name } = this.info.locals[id];
      if (id > outer || this.looped.has(id) || assigned.includes(name))
        calls.unshift(`$probe.keep(${id}, ${name})`);
    }
    return calls.join(", ");
  }

  private refusal({ start }: Span, problem: string): Error {
    return new Error(`${this.info.name}.ts:${this.lineAt(start)}: ${problem}`);
  }

  private site(kind: Site["kind"], span: Span, target?: string): number {
    const site = {
      kind,
      target,
      routine: this.info.routines.length - 1,
      line: this.lineAt(span.start),
      lastLine: this.lineAt(span.end),
      scope: this.scope,
      text: this.text(span),
      note: this.note,
    };
    return this.info.sites.push(site) - 1;
  }

  private wrap({ start, end }: Span, before: string, after: string): void {
    this.code.prependRight(start, before).appendLeft(end, after);
  }

  private leadingComment({ start }: Span): string | undefined {
    const comment = this.comments.find(
      ({ end }) => end <= start && this.source.slice(end, start).trim() === "",
    );
    if (!comment) return undefined;
    const own = comment.value
      .replace(/^\s*\*/gm, "")
      .replace(/\s+/g, " ")
      .trim();
    return [this.leadingComment(comment), own].filter(Boolean).join(" ");
  }

  private text({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  private lineAt(offset: number): number {
    return this.source.slice(0, offset).split("\n").length;
  }
}

function childrenOf(node: ESTree.Node): ESTree.Node[] {
  return Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === "string");
}

/** What an assignment, `++` or `--` changes. */
function targetOf(node: ESTree.Node): ESTree.Node | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  return node.type === "UpdateExpression" ? node.argument : undefined;
}

function assignedIn(node: ESTree.Node): string[] {
  const target = targetOf(node);
  return [...(target?.type === "Identifier" ? [target.name] : []), ...childrenOf(node).flatMap(assignedIn)];
}
