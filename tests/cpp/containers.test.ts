import { describe, expect, test } from "vitest";
import { record, recordOptionsOf, reportOf } from "../../src/core/index.ts";
import { addressOf } from "../../src/core/memory/pointer.ts";
import { TreeLink } from "../../src/core/trace/replay/containers.ts";
import { Inspector } from "../../src/core/trace/replay/inspector.ts";
import { run } from "./inMain.ts";
import { cppProgramsIn } from "./samples.ts";

test.each(cppProgramsIn("tests/cpp/containers"))(
  "$name prints what g++'s build prints",
  ({ demo, output }) => {
    const report = reportOf(record(demo.source, recordOptionsOf(demo)));
    expect(report).toMatchObject({ stdout: output, findings: [], exitCode: 0 });
  },
  120_000,
);

test("a set stays a red-black tree through random insertions and erasures", () => {
  const body =
    "for (int i = 0; i < 1500; i++) if (rand() % 1500 > i) s.insert(rand() % 200); else s.erase(rand() % 200);";
  const recording = run(body, "set<int> s;");
  const memory = new Inspector(recording);
  const child = (node, side) => addressOf(memory.pointer(node + side));
  const blackHeight = (node, isUnderRed) => {
    if (node === 0) return 0;
    const isRed = memory.int(node + TreeLink.isRed);
    const [left, right] = [TreeLink.left, TreeLink.right].map((side) =>
      blackHeight(child(node, side), isRed),
    );
    return left === right && !(isRed && isUnderRed) ? left + 1 - isRed : NaN;
  };
  const heights = [];
  for (let step = 100; step < recording.lastStep; step += 7) {
    memory.seek(step);
    heights.push(blackHeight(child(memory.addressOf("s"), TreeLink.left), true));
  }
  expect(heights.filter(Number.isNaN)).toEqual([]);
  expect(Math.max(...heights)).toBeGreaterThan(3);
});

describe("limits", () => {
  test.each(["v.begin(), v.end()", "v.begin(), v.end(), greater<int>()", "v.rbegin(), v.rend()"])(
    "sorting 100,000 numbers fits the default limits: sort(%s)",
    (args) => {
      const body = `vector<int> v(100000); for (int &n : v) n = rand();
      sort(${args}); cout << is_sorted(${args});`;
      expect(reportOf(run(body))).toMatchObject({ stdout: "1", findings: [] });
    },
    60_000,
  );

  test(
    "an endless loop inside the library ends at a limit",
    { tags: ["long"] },
    () => {
      const { findings } = run(
        "#pragma steps 100\nlist<int> l(2), other;\ncout << distance(l.begin(), other.end());",
      );
      expect(findings).toMatchObject([{ kind: expect.stringMatching(/-limit$/), line: 6 }]);
    },
    120_000,
  );
});
