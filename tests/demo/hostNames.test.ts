import { describe, expect, test } from "vitest";
import { outcomeOf } from "./outcome.ts";

const NAMES = ["constructor", "__proto__", "prototype", "toString", "hasOwnProperty", "globalThis", "eval"];

describe.each(NAMES)("`%s` is a name like any other", (name) => {
  const outcome = (source) => outcomeOf(source.replaceAll("NAME", name));

  test.each([
    "int NAME = 7; print(NAME);",
    "int NAME(int NAME) { return NAME; } print(NAME(7));",
    "struct NAME { int NAME; } s = {.NAME = 7}; print(s.NAME);",
    "typedef int NAME; NAME x = 7; print(x);",
    "enum NAME { NAME = 7 }; print(NAME);",
    "goto NAME; print(0); NAME: print(7);",
    "#define NAME 7\nprint(NAME);",
    "#define F(NAME) NAME\nprint(F(7));",
    "#if defined NAME || NAME\n#error\n#endif\nprint(7);",
    "#pragma NAME\nprint(7);",
    "#pragma lab cons\nNAME = 7\nprint(NAME)",
    "#pragma lab pool\nint NAME() { return 7; }\nprint(NAME())",
    '#pragma lab multiqueue names="NAME"\nlabel(0, "NAME")\nprint(7)',
  ])("it can be declared: %j", (source) => {
    expect(outcome(source)).toMatchObject({ output: "7\n", findings: [] });
  });

  test.each([
    ["print(NAME);", "is not declared"],
    ["#pragma lab cons\nNAME()", "is not declared"],
    ["struct { int x; } s; s.NAME;", "has no member"],
    ['#pragma lab refcount\nmake("a")->NAME', "has no member"],
    ["NAME x;", "is not a type"],
    ["#NAME", "is not a directive"],
    ["#include <NAME.h>", "does not support"],
    ["#pragma lab NAME", "There is no lab"],
    ["#pragma lab cons NAME=1", "has no setting"],
    ["#pragma pool NAME=f", "but no"],
    ["#pragma pool take=NAME give=NAME", "does not define"],
  ])("it means nothing until then: %j", (source, error) => {
    expect(outcome(source).error).toContain(error);
  });
});
