import { record } from "../../src/core/index.ts";
import { seededRandom } from "../language/seededRandom.ts";

const TOKEN =
  /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\/.*|\/\*[^]*?\*\/|#\s*(?:include.*|\w+)|\d[\w.]*|[A-Za-z_]\w*/g;

/** A name is the program's own if it can be given to a global, whatever headers there are. */
function isFree(name, includes) {
  try {
    record(`${includes}\n#ifndef ${name}\nvoid *p = &${name};\n#endif`);
    return false;
  } catch ({ message }) {
    return message.startsWith(`\`${name}\` is not declared`) && name !== "main";
  }
}

/** The same program with each of its own identifiers replaced by random letters. */
export function renamed(source, seed) {
  const { pick } = seededRandom(seed);
  const includes = source.match(/^#include.*/gm)?.join("\n") ?? "";
  const names = new Map();
  const fresh = () =>
    `${Array.from({ length: 5 }, () => pick("bcdfghjklmnpqrstvwxz")).join("")}${names.size}`;
  return source.replace(TOKEN, (token) => {
    if (!/^[A-Za-z_]/.test(token)) return token;
    if (!names.has(token)) names.set(token, isFree(token, includes) ? fresh() : token);
    return names.get(token);
  });
}
