import { lazy, Suspense } from "react";
import { findingTitle } from "../../core/trace/findings/findings.ts";
import type { Change } from "../../scene/read/changes.ts";
import type { Narration } from "../../scene/read/narration.ts";
import { type State, useStore } from "../../store/store.ts";
import { useHasLabCode, useNarration } from "../hooks.ts";
import { Prose } from "../Prose.tsx";
import { Fitted } from "./Fitted.tsx";
import { VerdictLine } from "./Quiz.tsx";

const Markdown = lazy(() => import("./Markdown.tsx"));
/** Words and code spans alone need no Markdown parser, so most captions do not load it. */
const MARKDOWN = /[*_[\]\\&<#~\n]|``|^\s*(?:[-+>]|\d+[.)])/;

/** Until the demo is recorded its text must tell, since the headline's room is kept from the start. */
function hasCaptions({ stage, draft }: State): boolean {
  return stage ? stage.recording.captions.length > 0 : /^\s*\/\/\/(?!\/)/m.test(draft.demo.source);
}

/**
 * The headline over the figure: the author's caption, if there is one, and what this step did. Its height
 * is the same at every step of a demo.
 */
export function Caption() {
  const narration = useNarration();
  const question = useStore((state) => state.question);
  const isPlayingFast = useStore((state) => state.isPlaying && state.speed > 1);
  const problem = useStore((state) => state.problem);
  const hasLabCode = useHasLabCode();
  const hasTwoRows = useStore(hasCaptions) || hasLabCode;
  return (
    <section
      className={hasTwoRows ? "caption" : "caption one-row"}
      aria-label="Narration"
      aria-live={isPlayingFast || problem ? "off" : "polite"}
    >
      {problem && (
        <Fitted className="narration" content={problem}>
          {problem.choices
            ? "Several files have a main, so none has run yet."
            : `Line ${problem.line}${problem.file ? ` of ${problem.file}` : ""} has an error, so the script has not run.`}
          {narration && " The picture is from the last version that did."}
        </Fitted>
      )}
      {narration && !problem && (
        <>
          <AuthorsWords {...narration} />
          {question ? (
            <Fitted className="narration" content={question}>
              <strong id="prompt" className="prompt">
                <Prose text={question.prompt} />
              </strong>
            </Fitted>
          ) : (
            <StepWords narration={narration} />
          )}
        </>
      )}
    </section>
  );
}

function AuthorsWords({ heading, caption = "" }: Narration) {
  const hasFailed = useStore(({ unloaded }) => unloaded.length > 0);
  if (!heading && !caption) return null;
  const plain = <Prose text={caption} />;
  const isMarkedUp = MARKDOWN.test(caption.replace(/`[^`\n]+`/g, "code"));
  return (
    <Fitted className="headline" content={caption}>
      {heading && (
        <h2 className={caption ? "eyebrow" : undefined}>
          <Prose text={heading} />
        </h2>
      )}
      {isMarkedUp ? (
        // Raw Markdown would shift when it was formatted, so it shows only if the parser fails to load.
        <Suspense fallback={hasFailed ? plain : <span className="awaited" />}>
          <Markdown text={caption} />
        </Suspense>
      ) : (
        plain
      )}
    </Fitted>
  );
}

/** The step's sentence, and then its chips. A finding is named here and explained on its card. */
function StepWords({ narration }: { narration: Narration }) {
  const { text, test, changes, findings } = narration;
  const finding =
    findings.findLast(({ isConsequence, severity }) => !isConsequence || severity === "fault") ??
    findings.at(-1);
  return (
    <Fitted className="narration" content={narration}>
      <p aria-atomic>
        <VerdictLine />
        {finding?.severity !== "fault" && text && (
          <span className="sentence">
            <Prose text={text} />
          </span>
        )}
        {finding && (
          <strong className={`chip alarm ${finding.severity}`}>
            {findingTitle(finding)}
            <span className="unseen">
              . <Prose text={finding.message} />
            </span>
          </strong>
        )}
        {test && <code className="chip test">{test}</code>}
        {changes.map((change) => (
          <Write key={change.address} {...change} />
        ))}
      </p>
    </Fitted>
  );
}

function Write({ name, before, after }: Change) {
  return (
    <code className="chip write">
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
