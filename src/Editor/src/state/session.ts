import { signal } from "@preact/signals";
import type { ComponentChild } from "preact";
import { messageOf } from "../api/client";
import type { Session } from "../api/types";

export const session = signal<Session>({
  folder: null,
  folderId: "",
  grammarFolder: "",
  configKinds: [],
  words: { structural: [], transforms: [], terminals: [], functions: [], variables: [] },
  ruleTypes: [],
  blocks: [],
});

export const dialog = signal<ComponentChild>(null);
export const notice = signal<{ text: string; isError: boolean } | null>(null);

export function notify(text: string, isError = false): void {
  const shown = (notice.value = { text, isError });
  setTimeout(() => (notice.value = notice.value === shown ? null : notice.value), isError ? 8000 : 3000);
}

export function report(error: unknown): void {
  notify(messageOf(error), true);
}

/** For work that an event starts and nobody awaits. */
export function attempt(work: Promise<unknown>): void {
  work.catch(report);
}

/** Preferences outlive the page, each folder's apart. Storage may be switched off or full, which only costs that. */
export function recall(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(storageKey(key)) ?? "null");
  } catch {
    return null;
  }
}

export function remember(key: string, value: unknown): void {
  try {
    localStorage.setItem(storageKey(key), JSON.stringify(value));
  } catch (error) {
    console.warn(error);
  }
}

export function storageKey(key: string): string {
  return JSON.stringify(["gbbg", 1, session.peek().folder, key]);
}
