import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { drawSelection, EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import { effect, untracked } from "@preact/signals";
import { analysis } from "../state/analysis";
import type { GrammarDocument } from "../state/documents";
import { problems } from "../state/scene";
import { colours } from "./language";
import { pagSupport } from "./pagSupport";
import { theme } from "./theme";

export function createState(text: string): EditorState {
  return EditorState.create({
    doc: text,
    extensions: [
      pagSupport,
      syntaxHighlighting(colours),
      theme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Grammar text" }),
      lintGutter(),
      lineNumbers(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      highlightSelectionMatches(),
      drawSelection(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      search({ top: true }),
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        ...closeBracketsKeymap,
        ...defaultKeymap,
        ...searchKeymap,
        ...historyKeymap,
        ...lintKeymap,
        indentWithTab,
      ]),
    ],
  });
}

/**
 * Waits for the next paint, when a newly opened file has its editor. The view does the focusing, since a focused element would
 * get back the caret that the browser remembers, not the selection made since.
 */
export function focusText(): void {
  requestAnimationFrame(() => EditorView.findFromDOM(document.body)?.focus());
}

/** Shows a document until the returned function is called. */
export function mount(parent: HTMLElement, document: GrammarDocument): () => void {
  const state = document.state.peek();
  const view = new EditorView({
    parent,
    state,
    scrollTo: EditorView.scrollIntoView(state.selection.main.head, { y: "center" }),
    dispatchTransactions: (transactions) => {
      view.update(transactions);
      document.state.value = view.state;
    },
  });
  document.dispatch = (spec) => view.dispatch(spec);
  const stopMarking = effect(() => {
    const own = problems.value.filter((problem) => problem.place.path === document.entry.path);
    if (analysis.value?.text === document.text.peek()) {
      untracked(() =>
        view.dispatch(
          setDiagnostics(
            view.state,
            own.map(({ place, isError, code, message, detail }) => ({
              from: Math.min(place.from, view.state.doc.length),
              to: Math.min(place.to, view.state.doc.length),
              severity: isError ? "error" : "warning",
              source: code,
              message: detail === null ? message : `${message}\n${detail}`,
            })),
          ),
        ),
      );
    }
  });
  return () => {
    stopMarking();
    document.dispatch = document.applyUnseen.bind(document);
    view.destroy();
  };
}
