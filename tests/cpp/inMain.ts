import { record } from "../../src/core/index.ts";

const OPENING = "#include <bits/stdc++.h>\nusing namespace std;\n";

/** Runs statements as the body of `main`, which starts on line 4. */
export function run(body, declarations = "") {
  return record(`${OPENING}${declarations} int main() {\n${body}\n}`, { name: "main.cpp" });
}
