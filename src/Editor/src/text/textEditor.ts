import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type Transaction } from "@codemirror/state";
import { drawSelection, EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers } from "@codemirror/view";
import { effect, untracked } from "@preact/signals";
import type { FileEntry } from "../api/types";
import { analysis } from "../state/analysis";
import { configCheck, configProblems } from "../state/configs";
import type { GrammarDocument } from "../state/documents";
import { showsHeader } from "../state/header";
import { problems } from "../state/scene";
import { notify } from "../state/session";
import { jsonSupport } from "./jsonSupport";
import { colours } from "./language";
import { pagSupport } from "./pagSupport";
import { theme } from "./theme";

// The read-only facet stops only the editor's own commands, and the inspector's edits are none of those.
const lockGuard = [
  EditorState.transactionFilter.of((change) => (change.docChanged && explainsLock(change.startState) ? [] : change)),
  EditorView.domEventHandlers({ beforeinput: (_, view) => explainsLock(view.state) }),
];

function explainsLock(state: EditorState): boolean {
  if (state.readOnly) {
    notify("A shipped file is read only. The button above its text lets you edit it.");
  }

  return state.readOnly;
}

export function createState(text: string, { config }: FileEntry, lock: Extension): EditorState {
  return EditorState.create({
    doc: text,
    extensions: [
      config === null ? pagSupport : jsonSupport(config),
      lock,
      lockGuard,
      syntaxHighlighting(colours),
      theme,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": config === null ? "Grammar text" : "JSON text" }),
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

function placesCursor(change: Transaction): boolean {
  return change.selection !== undefined && !change.isUserEvent("undo") && !change.isUserEvent("redo");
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
      if (transactions.some(placesCursor)) {
        showsHeader.value = false;
      }
    },
  });
  document.dispatch = (spec) => view.dispatch(spec);
  const stopMarking = effect(() => {
    const [found, checked] = document.entry.config === null ? [problems, analysis] : [configProblems, configCheck];
    const own = found.value.filter((problem) => problem.place.path === document.entry.path);
    if (checked.value?.text === document.text.peek()) {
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
