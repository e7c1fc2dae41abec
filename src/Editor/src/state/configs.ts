import { computed, effect, signal } from "@preact/signals";
import { parse } from "jsonc-parser";
import { ask, latest } from "../api/client";
import type { Problem } from "../api/types";
import { strictJson } from "../text/json";
import { configSource, connected, current, listing, type GrammarDocument } from "./documents";
import { report } from "./session";
import { mode, settlement } from "./settings";

// A check builds the file's buildings, which is too much for every key press.
const pause = 250;

/** What `gbbg check` says of the JSON file on show, with the text that it was said of. */
export const configCheck = signal<{ path: string; text: string; problems: Problem[] } | null>(null);
export const configProblems = computed(() =>
  configCheck.value && configCheck.value.path === current.value?.entry.path ? configCheck.value.problems : [],
);

export function startCheckingConfigs(): void {
  effect(() => {
    const body = configSource.value;
    return body && connected.value
      ? latest(
          async (signal) => {
            await new Promise((resume) => setTimeout(resume, pause));
            return ask<Problem[]>("config/problems", { body, signal });
          },
          (problems) => (configCheck.value = { path: body.path, text: body.text, problems }),
          report,
        )
      : undefined;
  });
}

/** Turns the view to a settlement of a file's type or style, or of the first that the file adds to. */
export function showInSettlement({ entry, text }: GrammarDocument): void {
  const added = (parse(strictJson(text.peek())) as { addTo?: unknown[] } | null | undefined)?.addTo?.[0];

  // A name without a domain is one of the file's own mod if there is one.
  const near = `${entry.uri.split(":")[0] ?? ""}:${String(added)}`;
  const isNear = listing.peek().configs.some((other) => other.config === entry.config && other.uri === near);
  const name = (typeof added !== "string" ? entry.uri : isNear ? near : added).replace(/^gbbg:/, "");
  const chosen = entry.config === "settlement" ? { type: name } : entry.config === "style" ? { style: name } : {};
  settlement.value = { ...settlement.peek(), ...chosen };
  mode.value = "settlement";
}
