import { type Finding, findingTitle } from "../../core/trace/findings/findings.ts";
import { seek } from "../../store/playback.ts";
import { useStore } from "../../store/store.ts";
import { useNarration } from "../hooks.ts";
import { Prose } from "../Prose.tsx";
import { QuestionForm } from "./Quiz.tsx";

const MOST_FINDINGS = 2;

/**
 * The card of an open question, or those of this step's findings. They stand with the code, so that the
 * figure keeps its room. On a page with no code they lie over its corner, so each folds to its title.
 */
export function Cards() {
  const findings = useNarration()?.findings ?? [];
  const question = useStore((state) => state.question);
  const isOutdated = useStore((state) => state.problem !== undefined);
  if (isOutdated) return null;
  if (question) return <QuestionForm key={question.step} question={question} />;
  if (findings.length === 0) return null;
  // A consequence stands under its cause, and is never shown without it.
  const shown = findings.some(({ isConsequence }) => isConsequence)
    ? findings.slice(0, MOST_FINDINGS)
    : findings.slice(-MOST_FINDINGS);
  return (
    <section className="cards" aria-label="Finding" tabIndex={0}>
      {shown.map((finding, index) => (
        <FindingCard key={index} finding={finding} />
      ))}
    </section>
  );
}

function FindingCard({ finding }: { finding: Finding }) {
  const now = useStore((state) => state.step);
  const related = finding.related.filter(({ step }) => step !== now);
  return (
    <details className={`finding ${finding.severity}`} open>
      <summary>
        {finding.isConsequence && "As a result: "}
        {findingTitle(finding)}
      </summary>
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
    </details>
  );
}
