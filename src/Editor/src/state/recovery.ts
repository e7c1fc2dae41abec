import { effect } from "@preact/signals";
import type { FileContent, FileEntry } from "../api/types";
import { documents, entries, GrammarDocument } from "./documents";
import { notify, report, storageKey } from "./session";

/** An open file as the browser keeps it. `saved` is what the text was edited from, so that a change on disk is still noticed. */
interface Backup {
  entry: FileEntry;
  saved: FileContent;
  text: string;
}

/** Reopens what a reload or a crash would have lost, and from then on keeps it in the browser's storage. */
export async function startRecovery(): Promise<void> {
  const listed = (backup: Backup) => entries.peek().find((entry) => entry.path === backup.entry.path);
  const unsaved = read(() => localStorage, "draft");
  const deleted = read(() => sessionStorage, "open").filter(
    (backup) => !listed(backup) && !unsaved.some((draft) => draft.entry.path === backup.entry.path),
  );
  const restored = [...unsaved, ...deleted].map((backup) => {
    const document = new GrammarDocument(listed(backup) ?? backup.entry, backup.saved);
    document.restore(backup.text);
    return document;
  });
  documents.value = restored;

  // Until the disk has been looked at, a deleted file's text would pass for saved.
  await Promise.all(restored.map((document) => document.checkDisk().catch(report)));
  const names = restored.filter((document) => document.isDirty.peek()).map((document) => document.entry.name);
  if (names.length > 0) {
    notify(`Restored the unsaved text of ${names.join(", ")}.`);
  }

  mirror(
    () => localStorage,
    "draft",
    unsaved,
    (document) => document.isDirty.value,
  );

  // A file may be deleted just before a reload, unnoticed as yet. Only this tab needs those copies.
  mirror(
    () => sessionStorage,
    "open",
    read(() => sessionStorage, "open"),
    (document) => !document.entry.shipped,
  );
}

// Even naming a storage throws where the browser has it switched off.
function read(storage: () => Storage, kind: string): Backup[] {
  try {
    return Object.keys(storage())
      .filter((key) => key.startsWith(keyOf(kind, "")))
      .map((key) => JSON.parse(storage().getItem(key) ?? "") as Backup);
  } catch {
    return [];
  }
}

/** Each file has a key of its own, and is written only when it changes here, so that two tabs leave each other's alone. */
function mirror(storage: () => Storage, kind: string, found: Backup[], keeps: (document: GrammarDocument) => boolean): void {
  let written = new Map(found.map((backup) => [keyOf(kind, backup.entry.path), JSON.stringify(backup)]));
  effect(() => {
    const wanted = new Map(
      documents.value.filter(keeps).map(({ entry, saved, text }) => {
        const backup: Backup = { entry, saved: saved.value, text: text.value };
        return [keyOf(kind, entry.path), JSON.stringify(backup)];
      }),
    );
    try {
      for (const [key, value] of written) {
        if (!wanted.has(key) && storage().getItem(key) === value) {
          storage().removeItem(key);
        }
      }

      for (const [key, value] of wanted) {
        if (written.get(key) !== value) {
          storage().setItem(key, value);
        }
      }

      written = wanted;
    } catch (error) {
      // The prompt before leaving the page still guards the text.
      console.warn(error);
    }
  });
}

function keyOf(kind: string, path: string): string {
  return storageKey(kind) + path;
}
