import { type Finding, findingTitle } from "../../core/trace/findings.ts";
import { seek } from "../../store/playback.ts";
import { useStore } from "../../store/store.ts";
import { Prose } from "../Prose.tsx";

export function FindingCard({ finding }: { finding: Finding }) {
  const now = useStore((state) => state.step);
  const related = finding.related.filter(({ step }) => step !== now);
  return (
    <div className={`finding ${finding.severity}`}>
      <h3>{findingTitle(finding)}</h3>
      <p>
        <Prose text={finding.message} />
      </p>
      <p className="fix">
        <Prose text={finding.fix} />
      </p>
      {related.length > 0 && (
        <p className="related">
          Go to the step:
          {related.map(({ label, step }, index) => (
            <button key={index} type="button" className="link" onClick={() => seek(step)}>
              <Prose text={label} />
            </button>
          ))}
        </p>
      )}
    </div>
  );
}
