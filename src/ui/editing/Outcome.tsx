import { CircleCheck, FileQuestion, TriangleAlert } from "lucide-react";
import { type Finding, findingTitle, groupAlike } from "../../core/trace/findings/findings.ts";
import type { Recording } from "../../core/trace/recording.ts";
import { showFile } from "../../store/files.ts";
import { seek } from "../../store/playback.ts";
import { useStore } from "../../store/store.ts";
import { useRecording } from "../hooks.ts";

const MOST_LISTED = 50;

function goTo({ step, file }: Finding): void {
  seek(step);
  showFile(file);
}

/** The files that the run looked for in vain, each with the first step that did. */
function missingFiles({ remarks, remarkSteps }: Recording) {
  return remarks.flatMap(({ path, alike, fix }, id) =>
    path === undefined ? [] : { path, alike, fix, step: remarkSteps.step[remarkSteps.remark.indexOf(id)] },
  );
}

/** How the whole run ends: the files that it missed and its findings, or that its asserts hold. */
export function Outcome() {
  const recording = useRecording();
  const isBroken = useStore((state) => state.problem !== undefined);
  if (!recording || isBroken) return null;
  const { findings, ending, sites } = recording;
  const missing = missingFiles(recording).slice(0, MOST_LISTED);
  if (findings.length + missing.length > 0)
    return (
      <ul className="outcome" aria-label="Findings">
        {missing.map(({ path, alike, fix, step }, index) => (
          <li key={`file ${index}`} className="note">
            <button type="button" title={fix.replaceAll("`", "")} onClick={() => seek(step)}>
              <FileQuestion aria-hidden /> No file {path}.{" "}
              {alike ? `Did you mean ${alike}?` : "Drop it here to add it."}{" "}
              <span>step {step.toLocaleString("en")}</span>
            </button>
          </li>
        ))}
        {groupAlike(findings)
          .slice(-MOST_LISTED)
          .map(([finding, ...repeats], index) => (
            <li key={index} className={finding.severity}>
              <button type="button" onClick={() => goTo(finding)}>
                <TriangleAlert aria-hidden /> {findingTitle(finding)}
                {repeats.length > 0 && ` (${repeats.length + 1} times)`}{" "}
                <span>step {finding.step.toLocaleString("en")}</span>
              </button>
            </li>
          ))}
      </ul>
    );
  if (ending !== "finished" || !sites.some(({ text }) => /^assert\s*\(/.test(text))) return null;
  return (
    <output className="outcome passes">
      <CircleCheck aria-hidden />{" "}
      <span>
        It passes: every <code>assert</code> holds.
      </span>
    </output>
  );
}
