import { lazy, Suspense } from "react";
import type { Change } from "../../scene/read/changes.ts";
import { narrate } from "../../scene/read/narration.ts";
import type { Stage } from "../../scene/stage.ts";
import { useStore } from "../../store/store.ts";
import { useAtStep } from "../hooks.ts";
import { Prose } from "../Prose.tsx";
import { FindingCard } from "./FindingCard.tsx";
import { QuestionForm, VerdictLine } from "./Quiz.tsx";

const Markdown = lazy(() => import("./Markdown.tsx"));
/** Words and code spans alone need no Markdown parser, so most captions do not load it. */
const MARKDOWN = /[*_[\]\\&<#~\n]|``|^\s*(?:[-+>]|\d+[.)])/;
const MOST_FINDINGS = 2;

const narrationAt = (stage: Stage, step: number) => narrate(stage.moment(step));

export function Caption() {
  const narration = useAtStep(narrationAt);
  const question = useStore((state) => state.question);
  const isPlayingFast = useStore((state) => state.isPlaying && state.speed > 1);
  const hasCaptions = useStore(({ stage }) => stage?.recording.captions.length !== 0);
  const problem = useStore((state) => state.problem);
  if (problem)
    return (
      <section className={hasCaptions ? "card caption" : "card caption bare"} aria-label="Narration">
        <p className="narration">
          Line {problem.line} has an error, so the script has not run.
          {narration && " The picture is from the last version that did."}
        </p>
      </section>
    );
  if (!narration) return <section className="card caption" aria-label="Narration" />;
  const { heading, caption = "", text, changes, findings } = narration;
  const plain = <Prose text={caption} />;
  const isMarkedUp = MARKDOWN.test(caption.replace(/`[^`\n]+`/g, "code"));
  return (
    <section
      className={hasCaptions ? "card caption" : "card caption bare"}
      aria-label="Narration"
      aria-live={isPlayingFast ? "off" : "polite"}
    >
      {heading && (
        <h2 className={caption ? "eyebrow" : "headline"}>
          <Prose text={heading} />
        </h2>
      )}
      {caption && (
        <div className="headline">
          {isMarkedUp ? (
            <Suspense fallback={plain}>
              <Markdown text={caption} />
            </Suspense>
          ) : (
            plain
          )}
        </div>
      )}
      {question ? (
        <QuestionForm key={question.step} question={question} />
      ) : (
        <p className="narration" aria-atomic>
          <VerdictLine />
          {findings.at(-1)?.severity !== "fault" && (
            <span>
              <Prose text={text} />
            </span>
          )}
          {changes.map((change) => (
            <Write key={change.address} {...change} />
          ))}
        </p>
      )}
      {findings.slice(-MOST_FINDINGS).map((finding, index) => (
        <FindingCard key={index} finding={finding} />
      ))}
    </section>
  );
}

function Write({ name, before, after }: Change) {
  return (
    <code className="write">
      {name}{" "}
      {before === undefined ? (
        "="
      ) : (
        <>
          <s>{before}</s> →
        </>
      )}{" "}
      {after}
    </code>
  );
}
