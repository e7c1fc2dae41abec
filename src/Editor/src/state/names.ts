import { isolateHistory } from "@codemirror/commands";
import { batch } from "@preact/signals";
import { ask } from "../api/client";
import type { Completions, FileEdits, Hover, Place, Reference, Source } from "../api/types";
import { focusText } from "../text/textEditor";
import { documentAt, source } from "./documents";
import { goTo, inTurn } from "./edits";
import { notify } from "./session";

// What the name at a position of the text on show means. The server answers these as it does for `gbbg lsp`.

function shown(): Source {
  const known = source.peek();
  if (!known) {
    throw new Error("No grammar is open.");
  }

  return known;
}

export function completionsAt(text: string, position: number, signal: AbortSignal): Promise<Completions> {
  return ask<Completions>("names/completion", { body: { source: { ...shown(), text }, position }, signal });
}

export async function hoverAt(position: number): Promise<Hover | null> {
  return (await ask<{ hover: Hover | null }>("names/hover", { body: { source: shown(), position } })).hover;
}

export async function goToDefinition(position: number): Promise<void> {
  const from = shown();
  const [place] = await ask<Place[]>("names/definition", { body: { source: from, position } });
  if (place) {
    await goTo({ ...place, to: place.from }, from);
  } else {
    notify("No rule, attribute or file of that name is known.");
  }

  focusText();
}

export async function referencesAt(position: number): Promise<{ from: Source; uses: Reference[] }> {
  const from = shown();
  return { from, uses: await ask<Reference[]>("names/references", { body: { source: from, position } }) };
}

/** Renames it in all of the folder's files or in none. Each gets one step of its undo history, and is left unsaved. */
export function rename(position: number, name: string): Promise<void> {
  return inTurn(async () => {
    const from = shown();
    const files = await ask<FileEdits[]>("names/rename", { body: { source: from, position, name } });
    const targets = await Promise.all(files.map(async (file) => ({ ...file, document: await documentAt(file.path) })));
    if (targets.some(({ document, text }) => document.text.peek() !== text)) {
      throw new Error("The text changed meanwhile. Try again.");
    }

    batch(() =>
      targets.forEach(({ document, edits }) => document.dispatch({ changes: edits, annotations: isolateHistory.of("full") })),
    );
    if (files.length > 1) {
      notify(`Renamed in ${files.length} files. Save each of them.`);
    }
  });
}
