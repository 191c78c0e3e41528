import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import { userLineAt } from "../../core/trace/replay/atStep.ts";
import { withinFile } from "../../core/trace/lines.ts";
import { runningFileOf, shownFileOf } from "../../store/files.ts";
import type { State } from "../../store/store.ts";

const setCurrentLine = StateEffect.define<DecorationSet>();
const CURRENT = Decoration.line({ class: "current" });
const SEVERITIES = { fault: "error", warning: "warning", note: "info" } as const;
const MOST_FINDINGS = 100;

export const currentLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(setCurrentLine))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** Returns whether it has moved. */
export function showCurrentLine(view: EditorView, state: State): boolean {
  const { doc } = view.state;
  // With an error, the picture is of an earlier text, whose lines are not these.
  const { step, problem } = state;
  const stage = problem ? undefined : state.stage;
  const isHere =
    stage && (stage.recording.files.length === 1 || runningFileOf(state) === shownFileOf(state).name);
  const line = isHere ? withinFile(userLineAt(stage.recording, step)) : 0;
  const from = line > 0 && line <= doc.lines ? doc.line(line).from : undefined;
  const shown = view.state.field(currentLine).iter();
  if (from === (shown.value ? shown.from : undefined)) return false;
  view.dispatch({
    effects: setCurrentLine.of(from === undefined ? Decoration.none : Decoration.set(CURRENT.range(from))),
  });
  return true;
}

/** Scrolls only the editor. On a phone, scrolling the page as well would take the picture away. */
export function revealCurrentLine(view: EditorView): void {
  view.requestMeasure({
    read: () => {
      const { value, from } = view.state.field(currentLine).iter();
      const { scrollTop, clientHeight } = view.scrollDOM;
      if (!value) return undefined;
      const { top, bottom, height } = view.lineBlockAt(from);
      // A line of context shows on either side.
      const isInView = top - height >= scrollTop && bottom + height <= scrollTop + clientHeight;
      return isInView ? undefined : top - clientHeight / 3;
    },
    write: (top) => {
      if (top !== undefined) view.scrollDOM.scrollTop = top;
    },
  });
}

/** Underlines the error, or else the lines of the findings. */
export function showProblems(view: EditorView, state: State): void {
  const { problem, stage } = state;
  const isHere = ({ file }: { file?: string }) => file === undefined || file === shownFileOf(state).name;
  const { doc } = view.state;
  const lineAt = (number: number) => doc.line(Math.min(Math.max(number, 1), doc.lines));
  const plain = (message: string) => message.replaceAll("`", "");
  const diagnostics: Diagnostic[] = [];
  if (problem && isHere(problem) && !problem.choices) {
    const line = lineAt(problem.line);
    const from = Math.min(line.from + problem.column - 1, line.to);
    const length = /^(\w+|\S)/.exec(line.text.slice(from - line.from))?.[0].length ?? 0;
    diagnostics.push({ from, to: from + length, severity: "error", message: plain(problem.message) });
  } else if (!problem) {
    for (const finding of stage?.recording.findings.filter(isHere).slice(-MOST_FINDINGS) ?? []) {
      const { from, to, text } = lineAt(finding.line);
      const start = from + Math.max(text.search(/\S/), 0);
      diagnostics.push({
        from: start,
        to,
        severity: SEVERITIES[finding.severity],
        message: plain(finding.message),
      });
    }
  }
  view.dispatch(setDiagnostics(view.state, diagnostics));
}
