import { plainName, type Signature, type TemplateParameter } from "../../parse/ast.ts";

/** Gives each `auto` parameter a template's parameter of its own, and the signature that names them. */
export function withAutoParameters(written: Signature): {
  signature: Signature;
  params: TemplateParameter[];
} {
  const params: TemplateParameter[] = [];
  const renamed = written.params.map((param) => {
    if (param.specifiers.base?.kind !== "auto") return param;
    const name = `auto:${params.length + 1}`;
    params.push({ kind: "type", name, isPack: param.declarator.isPack });
    const base = { ...param.specifiers.base, kind: "named" as const, name: plainName(name, param) };
    return { ...param, words: [...param.words, name], specifiers: { ...param.specifiers, base } };
  });
  return { signature: { ...written, params: renamed }, params };
}
