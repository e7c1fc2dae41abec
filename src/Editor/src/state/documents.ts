import { Compartment, EditorState, type Extension, type TransactionSpec } from "@codemirror/state";
import { isolateHistory } from "@codemirror/commands";
import { batch, computed, signal, type Signal } from "@preact/signals";
import { ApiError, ask, otherFolder } from "../api/client";
import type { FileContent, FileEntry, Listing, Source } from "../api/types";
import { difference } from "../text/difference";
import { notify, remember, report, session } from "./session";

const pollInterval = 1000;

export const listing = signal<Listing>({ stamp: "", files: [], configs: [] });
export const entries = computed(() => [...listing.value.files, ...listing.value.configs]);

/** Why the server is of no use to this page: it does not answer, or it has another folder open. */
export const outage = signal<"down" | "elsewhere" | null>(null);
export const connected = computed(() => outage.value === null);
export const documents = signal<readonly GrammarDocument[]>([]);
export const current = signal<GrammarDocument | null>(null);

/** The grammar in the view. It stays there while a jump leads the text into one of its imports, or a JSON file. */
export const subject = signal<GrammarDocument | null>(null);

/** The text on show, if it is a grammar. */
export const source = computed(() => (current.value?.entry.config ? null : sourceOf(current.value)));

/** The text on show, if it is JSON. */
export const configSource = computed(() => (current.value?.entry.config ? sourceOf(current.value) : null));

// Opening a file changes nothing that was built, and must not build it again: that would drop the block that led there.
const subjectJson = computed(() => JSON.stringify(sourceOf(subject.value)));
export const subjectSource = computed(() => JSON.parse(subjectJson.value) as Source | null);

/** All that the server needs to read a grammar. It changes when anything that the grammar may use does. */
function sourceOf(document: GrammarDocument | null): (Source & { stamp: string }) | null {
  const drafts = documents.value.filter((other) => other !== document && other.isDirty.value);
  return (
    document && {
      path: document.entry.path,
      text: document.text.value,
      drafts: Object.fromEntries(drafts.map((draft) => [draft.entry.path, draft.text.value])),
      stamp: listing.value.stamp,
    }
  );
}

/** What an edit needs besides the text, to know the names that its imports define. */
export function whereabouts(): Omit<Source, "text"> | null {
  const from = source.peek();
  return from && { path: from.path, drafts: from.drafts };
}

const lock = new Compartment();

/** An open file. Its editor state holds the text and the one undo history of typing and the inspector. */
export class GrammarDocument {
  /** Set at start-up, since the text editor's extensions depend on this module. */
  static createState: (text: string, entry: FileEntry, lock: Extension) => EditorState;

  readonly state: Signal<EditorState>;
  readonly saved: Signal<FileContent>;

  /** What is on disk now, while that differs from `saved` and cannot be taken without losing something. */
  readonly conflict = signal<FileContent | "deleted" | null>(null);

  private readonly doc = computed(() => this.state.value.doc);
  readonly text = computed(() => this.doc.value.toString());
  private readonly isEdited = computed(() => this.text.value !== this.saved.value.text);

  /** The disk lacks this text. */
  readonly isDirty = computed(() => this.isEdited.value || this.conflict.value === "deleted");

  /** A shipped file takes no edits, since they would show in the view and be in no save or zip. */
  readonly isLocked = computed(() => this.state.value.readOnly);

  /** The text editor takes this over while it shows the document. */
  dispatch = this.applyUnseen.bind(this);

  // Saving and looking at the disk take turns, so that neither acts on a version that the other has replaced.
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    readonly entry: FileEntry,
    content: FileContent,
  ) {
    this.state = signal(GrammarDocument.createState(content.text, entry, lock.of(EditorState.readOnly.of(entry.shipped))));
    this.saved = signal(content);
  }

  applyUnseen(spec: TransactionSpec): void {
    this.state.value = this.state.peek().update(spec).state;
  }

  /** Only for a session without a folder, where nothing is saved or packed. */
  unlock(): void {
    this.dispatch({ effects: lock.reconfigure([]) });
  }

  /** Takes up the unsaved text of an earlier page, as a step that can be undone. */
  restore(text: string): void {
    if (session.peek().folder === null) {
      this.unlock();
    }

    this.dispatch({ changes: difference(this.text.peek(), text), annotations: isolateHistory.of("full") });
  }

  /** Replaces the text as a step that can be undone. */
  load(content: FileContent): void {
    batch(() => {
      this.dispatch({ changes: difference(this.text.peek(), content.text), annotations: isolateHistory.of("full") });
      this.saved.value = content;
      this.conflict.value = null;
    });
  }

  /** Writes over the version that was loaded or, with `overwrite`, over the one that the conflict showed. */
  save(overwrite = false): Promise<void> {
    return this.inTurn(async () => {
      const conflict = overwrite || this.conflict.peek() === "deleted" ? this.conflict.peek() : null;
      const version = conflict === "deleted" ? null : (conflict ?? this.saved.peek()).version;
      try {
        this.saved.value = await ask<FileContent>("file", { body: { path: this.entry.path, text: this.text.peek(), version } });
        this.conflict.value = null;
      } catch (error) {
        await this.compare();
        throw error;
      }
    });
  }

  checkDisk(): Promise<void> {
    return this.entry.shipped ? Promise.resolve() : this.inTurn(() => this.compare());
  }

  private async compare(): Promise<void> {
    const disk = await read(this.entry.path).catch((error: unknown) => {
      if (error instanceof ApiError && error.status === 404) {
        return "deleted" as const;
      }

      throw error;
    });
    if (disk !== "deleted" && disk.version === this.saved.peek().version) {
      this.conflict.value = null;
    } else if (disk === "deleted" || (this.isEdited.peek() && disk.text !== this.text.peek())) {
      this.conflict.value = disk;
    } else {
      this.load(disk);
      notify(`${this.entry.name} changed on disk and was reloaded.`);
    }
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }
}

function read(path: string): Promise<FileContent> {
  return ask<FileContent>(`file?path=${encodeURIComponent(path)}`);
}

/** Opens a file without showing it. */
export async function documentAt(path: string): Promise<GrammarDocument> {
  const find = () => documents.peek().find((document) => document.entry.path === path);
  const known = find();
  if (known) {
    return known;
  }

  const entry = entries.peek().find((file) => file.path === path);
  if (!entry) {
    throw new Error(`There is no file '${path}'.`);
  }

  const content = await read(path);
  const document = find() ?? new GrammarDocument(entry, content);
  documents.value = find() ? documents.peek() : [...documents.peek(), document];
  return document;
}

/** The grammar to begin with: one of the folder's, or of the shipped library if that is all there is or will do. */
function firstGrammar(orShipped: boolean): FileEntry | undefined {
  const { files } = listing.peek();
  const own = files.filter((file) => !file.shipped);
  const shipped = orShipped || session.peek().folder === null ? files.find((file) => file.uri === "gbbg:cottage") : undefined;
  return own.find((file) => !file.uri.includes("parts/")) ?? own[0] ?? shipped;
}

export async function open(path: string, keepsSubject = false): Promise<GrammarDocument> {
  const document = await documentAt(path);

  // The view is always of a grammar, or of a settlement with one among its drafts.
  const isConfig = document.entry.config !== null;
  const kept = keepsSubject || isConfig ? subject.peek() : null;
  const standIn = isConfig && !kept ? firstGrammar(true) : undefined;
  const built = standIn ? await documentAt(standIn.path) : (kept ?? document);
  batch(() => {
    current.value = document;
    subject.value = built;
  });
  remember("file", built.entry.path);
  remember("text", path);
  return document;
}

/** Opens the files that were last in the view and in the text, as far as they are still there. */
export async function openFirst(inView?: unknown, inText?: unknown): Promise<void> {
  const known = [...documents.peek().map((document) => document.entry), ...entries.peek()];
  const first = known.find((file) => file.path === inView) ?? firstGrammar(false) ?? known.find((file) => !file.shipped);
  const second = known.find((file) => file.path === inText);
  if (first) {
    await open(first.path);
  }

  if (second) {
    await open(second.path, true);
  }
}

/** Drops a document, and its text with it. */
export async function close(document: GrammarDocument): Promise<void> {
  const inView = subject.peek()?.entry.path;
  batch(() => {
    documents.value = documents.peek().filter((other) => other !== document);
    current.value = null;
    subject.value = null;
  });
  await openFirst(inView);
}

export async function create(path: string, text: string, keepsSubject = false): Promise<GrammarDocument> {
  await ask("file", { body: { path, text, version: null } });
  await refresh();
  return open(path, keepsSubject);
}

/** Goes on in the folder's file that replaces a shipped one, and first makes it if there is none. */
export async function adopt(shipped: GrammarDocument): Promise<void> {
  const path = entries.peek().find((file) => file.path === shipped.entry.path)?.ownPath ?? "";
  const keepsSubject = subject.peek() !== shipped;
  if (entries.peek().some((file) => file.path === path)) {
    await open(path, keepsSubject);
    return;
  }

  const own = await create(path, shipped.text.peek(), keepsSubject);
  if (own.text.peek() === shipped.text.peek()) {
    own.dispatch({ selection: shipped.state.peek().selection, scrollIntoView: true });
  }

  notify(`Saved as ${path}, which replaces the shipped file.`);
}

export async function refresh(): Promise<void> {
  const found = await ask<Listing>("files");
  if (found.stamp !== listing.peek().stamp) {
    listing.value = found;
    await Promise.all(documents.peek().map((document) => document.checkDisk().catch(report)));
  }
}

/** Asking works on every file system, where change notices do not. */
export async function watchFolder(): Promise<never> {
  for (;;) {
    await new Promise((resume) => setTimeout(resume, pollInterval));
    const status = await refresh().catch((error: unknown) => (error instanceof ApiError ? error.status : undefined));
    outage.value = status === 0 ? "down" : status === otherFolder ? "elsewhere" : null;
  }
}
