import type { Compiler } from "../../compiler.ts";
import { complete } from "../classes/completion.ts";
import { parserAt } from "../lookup.ts";
import { matchPattern } from "./deducer.ts";
import type { ClassInfo } from "../../model/entities.ts";
import { lastPart } from "../../parse/ast.ts";

// Reads the members that are defined outside a class template, for one instance of it.

/** Reads, for one class, the definitions of a member that its template has outside its braces. */
export function readOuterMembers(c: Compiler, owner: ClassInfo, key: string): void {
  const instance = owner.scope.chain.find(
    ({ info }) => info?.template && info.template.members.length > 0,
  )?.info;
  const depth = owner.scope.chain.filter(({ info }) => info).findIndex(({ info }) => info === instance);
  for (const member of instance?.template?.members ?? []) {
    const { parts } = member.name;
    const [{ text }, { text: className }] = [lastPart(member.name), parts[parts.length - 2]];
    const isNamed =
      text === key ||
      (text === className && key === "(constructor)") ||
      (text[0] === "~" && key === "(destructor)");
    const isInOwner =
      parts.length - 2 - parts.findIndex(({ args }) => args) === depth &&
      (depth === 0 || className === owner.name);
    if (!instance || !isNamed || !isInOwner || member.readFor.has(instance)) continue;
    const isPrimary = member.pattern.every(
      (each) =>
        each.kind !== "type" ||
        (each.words.length === 1 &&
          each.declarator.derivations.length === 0 &&
          member.params.some(({ name }) => name === each.words[0])),
    );
    const scope = isPrimary !== instance.isSpecialisation && matchPattern(c, member, instance.args ?? []);
    if (!scope) continue;
    member.readFor.add(instance);
    complete(instance);
    const parser = parserAt(c, member.at);
    c.onBehalfOf(c.originOf(instance.name, c.origin?.span ?? member.name), () =>
      c.elsewhere({ scope, unit: member.unit }, () => c.reenter.declaration(c, parser)),
    );
  }
}
