import { effect, signal } from "@preact/signals";
import { ask, latest } from "../api/client";
import type { HeaderForm } from "../api/types";
import { analysis } from "./analysis";
import { connected, source, whereabouts } from "./documents";
import { edit } from "./edits";
import { report } from "./session";

/** The inspector shows the file's fields and attributes, until the cursor is put somewhere. */
export const showsHeader = signal(false);
export const header = signal<(HeaderForm & { path: string; text: string }) | null>(null);

export function startHeader(): void {
  effect(() => {
    const body = showsHeader.value && connected.value ? source.value : null;

    // The analysis tells whether the text is in a spelling that has a form.
    return body && analysis.value?.text === body.text && !analysis.value.isOlder
      ? latest(
          (signal) => ask<HeaderForm>("header", { body, signal }),
          (form) => (header.value = { ...form, path: body.path, text: body.text }),
          report,
        )
      : undefined;
  });
}

/** Sets a field, whose name has its `#`, or an attribute. An empty value removes it. */
export function setInHeader(name: string, value: string): Promise<void> {
  return edit("change", { declaration: null, path: [], name, value, file: whereabouts() });
}
