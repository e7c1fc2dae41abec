import { batch, computed, effect, signal } from "@preact/signals";
import { ask, latest } from "../api/client";
import type { Analysis, Attribute, FormNode } from "../api/types";
import { connected, current, source, subject } from "./documents";
import { report } from "./session";

/** With the text that it describes, which is a moment behind while someone types. */
export const analysis = signal<(Analysis & { path: string; text: string }) | null>(null);

export const symbols = signal<Analysis["symbols"]>([]);

/** These keep their last good values while the text has errors. */
export const attributes = signal<Attribute[]>([]);

/** The same of the grammar in the view. */
export const subjectFacts = signal({ symbols: symbols.peek(), attributes: attributes.peek() });

export const declarations = computed(() => analysis.value?.declarations ?? []);
export const isOlder = computed(() => analysis.value?.isOlder ?? false);
export const symbolNames = computed(() => [
  ...new Set(
    [...declarations.value.filter((declared) => declared.kind !== "header"), ...symbols.value].map((known) => known.name),
  ),
]);

/** The declaration under the cursor. */
export const selected = signal(-1);
export const form = signal<{ path: string; text: string; declaration: number; root: FormNode } | null>(null);

export function startAnalysis(): void {
  effect(analyse);
  effect(followCursor);
  effect(loadForm);
}

function analyse() {
  const [body, isSubject] = [source.value, subject.value === current.value];
  return body && connected.value
    ? latest(
        (signal) => ask<Analysis>("analysis", { body, signal }),
        (result) =>
          batch(() => {
            const sameFile = analysis.peek()?.path === body.path;
            analysis.value = { ...result, path: body.path, text: body.text };
            symbols.value = result.symbols;
            attributes.value = result.attributes ?? (sameFile ? attributes.peek() : []);
            if (isSubject) {
              subjectFacts.value = { symbols: symbols.peek(), attributes: attributes.peek() };
            }
          }),
        report,
      )
    : undefined;
}

function followCursor(): void {
  const document = current.value;
  if (document && analysis.value?.text === document.text.value) {
    const { selection, doc } = document.state.value;
    const cursor = selection.main.head;
    const all = declarations.value;
    const before = all.findLastIndex((declared) => declared.from <= cursor);

    // Between two declarations the cursor is usually in the comment of the next.
    const isInside = (all[before]?.to ?? -1) >= doc.lineAt(cursor).from;
    selected.value = isInside ? before : Math.min(before + 1, all.length - 1);
  }
}

function loadForm() {
  const declaration = selected.value;
  const analysed = analysis.value;
  if (!analysed?.declarations[declaration] || analysed.isOlder) {
    form.value = null;
    return undefined;
  }

  return latest(
    (signal) => ask<FormNode>("form", { body: { text: analysed.text, declaration }, signal }),
    (root) => (form.value = { path: analysed.path, text: analysed.text, declaration, root }),
    report,
  );
}
