import type { Place } from "../../language/check/program.ts";
import type { Span } from "../../language/sourceError.ts";
import type { Variable } from "../../trace/recording.ts";
import { type Compiler, isLibrary } from "../compiler.ts";
import { defer, destructionOf } from "../express/objects/lifetimes.ts";
import { addressOf, withoutValue } from "../express/terms.ts";
import type { ClassInfo, Func } from "../model/entities.ts";
import * as T from "../model/types.ts";
import { basesOf, ifOwn, placeOfBase, placeOfMember, takeOver } from "./parts.ts";
import { step } from "./steps.ts";

/** The parts are destroyed when the destructor returns, last first. */
export function beginDestructor(c: Compiler, func: Func, span: Span): void {
  const info = func.owner as ClassInfo;
  const owner = c.running.self as Variable;
  takeOver(c, info, span);
  const later = (place: Place, type: T.Type, event: string, isBase: boolean) =>
    defer(c, destructionOf(c, addressOf(place), type, span, isBase), owner, span, {
      event: isLibrary(info.span) ? undefined : event,
    });
  const terms = [
    ...basesOf(info).map((base) =>
      ifOwn(
        c,
        info,
        base,
        later(
          placeOfBase(c, info, base, span),
          base.type,
          `The \`${base.name}\` part of the \`${info.name}\` ends`,
          true,
        ),
      ),
    ),
    ...(info.key === "union" ? [] : info.fields).map((field) =>
      later(placeOfMember(c, field, span), field.type, `The member \`${field.name}\` ends`, false),
    ),
  ];
  step(c, span, withoutValue(terms), { isSilent: true });
}
