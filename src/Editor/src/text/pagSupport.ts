import { autocompletion } from "@codemirror/autocomplete";
import { EditorView, keymap } from "@codemirror/view";
import { goToRule } from "../state/edits";
import { attempt } from "../state/session";
import { complete, swatch } from "./completion";
import { pag } from "./language";

/** What the text editor does for a grammar beyond plain editing. */
export const pagSupport = [
  pag,
  autocompletion({ override: [complete], icons: false, addToOptions: [{ render: swatch, position: 20 }] }),
  keymap.of([
    { key: "F12", run: (view) => jump(view, view.state.selection.main.head) },
    { key: "Mod-b", run: (view) => jump(view, view.state.selection.main.head) },
  ]),
  EditorView.domEventHandlers({
    mousedown: (event, view) => (event.ctrlKey || event.metaKey) && jump(view, view.posAtCoords(event, false)),
  }),
];

function jump(view: EditorView, position: number): boolean {
  const word = view.state.wordAt(position);
  if (word) {
    attempt(goToRule(view.state.sliceDoc(word.from, word.to)));
  }

  return word !== null;
}
