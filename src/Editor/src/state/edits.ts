import { isolateHistory, redo, undo } from "@codemirror/commands";
import { EditorView } from "@codemirror/view";
import { ask } from "../api/client";
import type { EditResult, Place, Source } from "../api/types";
import { follow } from "../text/difference";
import { focusText } from "../text/textEditor";
import { analysis, declarations, symbols } from "./analysis";
import { current, open } from "./documents";

let queue: Promise<unknown> = Promise.resolve();

/** Has the server work out an edit from the syntax tree, and applies it as one step of the undo history. */
export function edit(action: "change" | "rule" | "shape" | "duplicate" | "delete", details: object): Promise<void> {
  const document = current.peek();
  return inTurn(async () => {
    if (!document) {
      return;
    }

    const text = document.text.peek();
    const { edits, cursor } = await ask<EditResult>(`edits/${action}`, { body: { ...details, text } });
    if (document.text.peek() !== text) {
      throw new Error("The text changed meanwhile. Try again.");
    }

    document.dispatch({
      changes: edits,
      selection: cursor === null ? undefined : { anchor: cursor },
      scrollIntoView: cursor !== null,
      annotations: isolateHistory.of("full"),
    });
  });
}

/** One at a time: leaving a field for a button asks for two edits, and the second must see the text of the first. */
export function inTurn(work: () => Promise<void>): Promise<void> {
  const result = queue.then(work);
  queue = result.catch(() => undefined);
  return result;
}

export function travel(direction: "undo" | "redo"): void {
  const document = current.peek();
  if (document) {
    (direction === "undo" ? undo : redo)({ state: document.state.peek(), dispatch: document.dispatch });
  }
}

export function select(from: number, to = from): void {
  const document = current.peek();
  const clamp = (position: number) => Math.min(position, document?.text.peek().length ?? 0);
  document?.dispatch({
    selection: { anchor: clamp(to), head: clamp(from) },
    effects: EditorView.scrollIntoView(clamp(from), { y: "center" }),
    userEvent: "select",
  });
}

/** Opens the place's file. `origin` has the text that the place was found in, if that may have been edited since. */
export async function goTo(place: Place, origin?: Source): Promise<void> {
  if (place.path === null) {
    throw new Error(`That is in ${place.file}, line ${place.line}.`);
  }

  const document = await open(place.path, true);
  const then = origin?.path === place.path ? origin.text : (origin?.drafts[place.path] ?? document.saved.peek().text);
  const now = (position: number) => (origin ? follow(position, then, document.text.peek()) : position);
  select(now(place.from), now(place.to));
}

/** Goes to a symbol's first rule, in this file or an imported one. False if it has none. */
export async function goToRule(name: string): Promise<boolean> {
  const named = declarations.peek().filter((declared) => declared.name === name && declared.kind !== "header");
  const own = named.find((declared) => declared.kind !== "shape") ?? named[0];
  const imported = symbols.peek().find((symbol) => symbol.name === name);
  if (own) {
    select(follow(own.from, analysis.peek()?.text ?? "", current.peek()?.text.peek() ?? ""));
  } else if (imported) {
    await goTo({ ...imported.place, to: imported.place.from });
  }

  focusText();
  return Boolean(own ?? imported);
}

/** Resolves once every edit that was asked for so far is in the text. */
export function editsDone(): Promise<unknown> {
  return queue;
}
