import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, isolateHistory, redo, undo } from "@codemirror/commands";
import { cpp } from "@codemirror/lang-cpp";
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { Annotation, EditorState } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { editSource } from "../../store/drafts.ts";
import { getState, type State, subscribe } from "../../store/store.ts";
import { operationHelp } from "./help.ts";
import { currentLine, revealCurrentLine, showCurrentLine, showProblems } from "./highlights.ts";
import { margin, showMarks } from "./margin.ts";

const fromStore = Annotation.define<boolean>();

const EXTENSIONS = [
  margin,
  history(),
  cpp(),
  bracketMatching(),
  closeBrackets(),
  indentOnInput(),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, class: "comment" },
      { tag: [tags.keyword, tags.processingInstruction, tags.standard(tags.typeName)], class: "keyword" },
      { tag: [tags.string, tags.number, tags.character], class: "literal" },
    ]),
  ),
  operationHelp,
  currentLine,
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
  EditorView.contentAttributes.of({ "aria-label": "Script editor", tabindex: "0" }),
  EditorView.updateListener.of(({ docChanged, state, transactions }) => {
    if (docChanged && !transactions.some((each) => each.annotation(fromStore)))
      editSource(state.doc.toString());
  }),
];

/** By draft, so that undo outlasts a visit to another lab or a presentation. */
const states = new Map<string, EditorState>();

function stateFor({ draft: { id, demo } }: State): EditorState {
  const kept = states.get(id);
  return kept?.doc.toString() === demo.source
    ? kept
    : EditorState.create({ doc: demo.source, extensions: EXTENSIONS });
}

/** CodeMirror, kept in step with the store. Its history also undoes the operation bar and the settings. */
export class Editor {
  private readonly view: EditorView;
  private readonly unsubscribe: () => void;
  /** A finding's card or a dragged pane can take the room that the current line was in. */
  private readonly resizes = new ResizeObserver(() => this.view.hasFocus || revealCurrentLine(this.view));
  private shownOpening = getState().openings;
  private frame = 0;

  constructor(parent: HTMLElement) {
    this.view = new EditorView({ parent, state: stateFor(getState()) });
    this.follow(getState());
    // A change can come from within one of the view's own updates, which must end first.
    this.unsubscribe = subscribe((_, before) => queueMicrotask(() => this.follow(getState(), before)));
    addEventListener("keydown", this.undoFromOutside);
    this.resizes.observe(parent);
  }

  undo(): void {
    undo(this.view);
  }

  redo(): void {
    redo(this.view);
  }

  remove(): void {
    states.set(getState().draft.id, this.view.state);
    removeEventListener("keydown", this.undoFromOutside);
    cancelAnimationFrame(this.frame);
    this.resizes.disconnect();
    this.unsubscribe();
    this.view.destroy();
  }

  private readonly undoFromOutside = (event: KeyboardEvent) => {
    const isTyping =
      event.target instanceof Element &&
      event.target.closest("input:not([type=range]), textarea, .cm-editor");
    if (isTyping || getState().dialog || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z")
      return;
    event.preventDefault();
    if (event.shiftKey) this.redo();
    else this.undo();
  };

  private follow(state: State, before?: State): void {
    const { view } = this;
    if (state.openings !== this.shownOpening) {
      if (before) states.set(before.draft.id, view.state);
      this.shownOpening = state.openings;
      view.setState(stateFor(state));
    } else if (state.draft.demo.source !== before?.draft.demo.source) {
      this.replaceText(state.draft.demo.source);
    }
    if (state.marks !== before?.marks || state.openings !== before.openings) showMarks(view, getState());
    if (state.stage !== before?.stage || state.problem !== before?.problem) showProblems(view, state);
    if (state.stage === before?.stage && state.step === before?.step) return;
    // The editor forces a layout when it changes, so it waits until the rest of the step is in place.
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => {
      showCurrentLine(view, getState());
      // A new recording of what is being typed must not scroll the cursor away.
      if (state.stage === before?.stage || !view.hasFocus) revealCurrentLine(view);
    });
  }

  /** Changes only what differs, so that the cursor and the marks stay. */
  private replaceText(text: string): void {
    const old = this.view.state.doc.toString();
    if (old === text) return;
    let from = 0;
    while (old[from] === text[from]) from++;
    let kept = 0;
    while (kept < Math.min(old.length, text.length) - from && old.at(-1 - kept) === text.at(-1 - kept))
      kept++;
    this.view.dispatch({
      changes: { from, to: old.length - kept, insert: text.slice(from, text.length - kept) },
      annotations: [fromStore.of(true), isolateHistory.of("full")],
    });
  }
}
