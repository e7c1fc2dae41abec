import { effect } from "@preact/signals";
import { render } from "preact";
import { ask, bindToFolder, messageOf } from "./api/client";
import type { Session } from "./api/types";
import { startAnalysis } from "./state/analysis";
import { startCheckingConfigs } from "./state/configs";
import { current, documents, GrammarDocument, openFirst, refresh, watchFolder } from "./state/documents";
import { travel } from "./state/edits";
import { startExploring } from "./state/explorer";
import { startHeader } from "./state/header";
import { startRecovery } from "./state/recovery";
import { startBuilding } from "./state/scene";
import { attempt, dialog, recall, report, session } from "./state/session";
import { createState } from "./text/textEditor";
import { App } from "./ui/App";
import { saveCurrent } from "./ui/TopBar";
import { loadPatterns } from "./view/blockMesh";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/syntax.css";
import "./styles/layout.css";
import "./styles/view.css";
import "./styles/dialogs.css";
import "./styles/rules.css";
import "./styles/dock.css";

async function start(): Promise<void> {
  GrammarDocument.createState = createState;
  session.value = await ask<Session>("session");
  bindToFolder(session.value.folderId);
  await Promise.all([refresh(), loadPatterns()]);
  await startRecovery();
  startAnalysis();
  startHeader();
  startCheckingConfigs();
  startBuilding();
  startExploring();
  await openFirst(recall("file"), recall("text")).catch(report);
  render(<App />, document.body);
  effect(() => {
    const shown = current.value;
    document.title = shown ? `${shown.isDirty.value ? "● " : ""}${shown.entry.name} – GBBG editor` : "GBBG editor";
  });
  addEventListener("keydown", onShortcut);
  addEventListener("beforeunload", (event) => {
    if (documents.peek().some((open) => open.isDirty.peek())) {
      event.preventDefault();
    }
  });
  attempt(watchFolder());
}

// The text editor has undo keys of its own. A field keeps the browser's, unless what it holds is part of the text already.
function onShortcut(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.defaultPrevented || dialog.peek()) {
    return;
  }

  const key = event.key.toLowerCase();
  const field = event.target instanceof HTMLInputElement ? event.target : null;
  if (key === "s") {
    event.preventDefault();
    field?.blur();
    saveCurrent();
  } else if ((key === "z" || key === "y") && (!field || field.matches(".inspector input:not([data-typing])"))) {
    event.preventDefault();
    travel(key === "y" || event.shiftKey ? "redo" : "undo");
  }
}

start().catch((error: unknown) => render(<p class="empty">{messageOf(error)}</p>, document.body));
