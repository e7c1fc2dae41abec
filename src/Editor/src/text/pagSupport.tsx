import { autocompletion } from "@codemirror/autocomplete";
import { EditorView, hoverTooltip, keymap, type Command, type Tooltip } from "@codemirror/view";
import { render } from "preact";
import { goToDefinition, hoverAt, referencesAt } from "../state/names";
import { attempt, dialog } from "../state/session";
import { RenameDialog, UsesDialog } from "../ui/dialogs/NameDialogs";
import { complete, swatch } from "./completion";
import { pag } from "./language";

const atCursor =
  (work: (position: number, view: EditorView) => Promise<void>): Command =>
  (view) => {
    attempt(work(view.state.selection.main.head, view));
    return true;
  };

/** What the text editor does for a grammar beyond plain editing. */
export const pagSupport = [
  pag,
  autocompletion({ override: [complete], icons: false, addToOptions: [{ render: swatch, position: 20 }] }),
  hoverTooltip((_, position) => explain(position), { hideOnChange: true }),
  keymap.of([
    { key: "F12", run: atCursor(goToDefinition), shift: atCursor(listUses), preventDefault: true },
    { key: "Mod-b", run: atCursor(goToDefinition), preventDefault: true },
    { key: "F2", run: atCursor(askForName), preventDefault: true },
  ]),
  EditorView.domEventHandlers({
    mousedown: (event, view) => {
      const jumps = event.ctrlKey || event.metaKey;
      if (jumps) {
        attempt(goToDefinition(view.posAtCoords(event, false)));
      }

      return jumps;
    },
  }),
];

async function explain(position: number): Promise<Tooltip | null> {
  const hover = await hoverAt(position).catch(() => null);
  if (!hover) {
    return null;
  }

  const dom = document.createElement("div");
  dom.className = "explanation";
  render(
    <>
      {hover.code && <pre>{hover.code}</pre>}
      <p>{hover.note}</p>
    </>,
    dom,
  );
  return { pos: hover.from, end: hover.to, create: () => ({ dom }) };
}

async function listUses(position: number): Promise<void> {
  const { from, uses } = await usesAt(position);
  dialog.value = <UsesDialog {...{ from, uses }} />;
}

async function askForName(position: number, view: EditorView): Promise<void> {
  const { from, uses } = await usesAt(position);
  const own = uses.find(({ place }) => place.path === from.path && place.from <= position && position <= place.to);
  const old = view.state.sliceDoc(own?.place.from ?? position, own?.place.to ?? position);
  dialog.value = <RenameDialog {...{ position, old }} count={uses.length} />;
}

async function usesAt(position: number): ReturnType<typeof referencesAt> {
  const found = await referencesAt(position);
  if (found.uses.length === 0) {
    throw new Error("Put the cursor on a rule, an attribute or a parameter.");
  }

  return found;
}
