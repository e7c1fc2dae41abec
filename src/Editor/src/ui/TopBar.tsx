import { redoDepth, undoDepth } from "@codemirror/commands";
import { ChevronDown, Copy, Download, FilePlus2, Package, Redo2, Save, Undo2 } from "lucide-preact";
import type { FileEntry } from "../api/types";
import { current, documents, entries, open } from "../state/documents";
import { editsDone, travel } from "../state/edits";
import { download, exportPack, exportScene, exportText, sceneFileName } from "../state/exports";
import { scene } from "../state/scene";
import { attempt, dialog, notify, session } from "../state/session";
import { mainView } from "../view/showScene";
import { FileDialog } from "./dialogs/FileDialog";
import { PrefabGuide } from "./dialogs/PrefabGuide";
import { Button } from "./widgets/Buttons";
import { Menu } from "./widgets/Menu";

export function saveCurrent(): void {
  const shown = current.peek();
  if (shown?.entry.shipped) {
    saveCopy();
  } else if (shown) {
    attempt(
      editsDone()
        .then(() => shown.save())
        .then(() => notify(`Saved ${shown.entry.name}.`)),
    );
  }
}

/** With no folder to save in, the copy is a download. */
export function saveCopy(): void {
  if (session.peek().folder === null) {
    exportText();
  } else {
    dialog.value = <FileDialog original={current.peek() ?? undefined} />;
  }
}

export function TopBar() {
  const { folder } = session.value;
  const shown = current.value;
  return (
    <header class="top">
      <span class="brand">
        <img src="/logo.svg" alt="" width={22} height={22} />
        GBBG
      </span>
      <Selector />
      <Button icon={FilePlus2} label="New file" disabled={folder === null} onClick={() => (dialog.value = <FileDialog />)} />
      <Button icon={Copy} label="Save a copy" disabled={!shown} onClick={saveCopy} />
      <Button
        icon={Save}
        label="Ctrl+S"
        kind={shown?.isDirty.value ? "primary" : "quiet"}
        disabled={!shown?.isDirty.value}
        onClick={saveCurrent}
      >
        Save
      </Button>
      <History />
      <span class="folder" title={folder ?? ""}>
        <bdi>{folder ?? "The shipped library"}</bdi>
      </span>
      <Button icon={Package} kind="quiet" disabled={folder === null} onClick={() => (dialog.value = <PrefabGuide />)}>
        Prefab guide
      </Button>
      <ExportMenu />
    </header>
  );
}

function Selector() {
  // An open file that was deleted stays in the list, since its text may be the only copy.
  const listed = entries.value;
  const gone = documents.value.map((document) => document.entry).filter(({ path }) => !listed.some((file) => file.path === path));
  const among = (shipped: boolean, isGrammar: boolean) =>
    listed.filter((file) => file.shipped === shipped && (file.config === null) === isGrammar);
  const group = (label: string, files: FileEntry[]) =>
    files.length > 0 && (
      <optgroup label={label}>
        {files.map(({ path, name }) => {
          const document = documents.value.find((other) => other.entry.path === path);
          return (
            <option key={path} value={path}>
              {name}
              {document?.conflict.value ? " ⚠" : document?.isDirty.value ? " ●" : ""}
            </option>
          );
        })}
      </optgroup>
    );
  return (
    <select
      class="selector"
      aria-label="Grammar"
      value={current.value?.entry.path ?? ""}
      onChange={(event) => attempt(open(event.currentTarget.value))}
    >
      {!current.value && (
        <option value="" disabled>
          Choose a grammar
        </option>
      )}
      {group("This folder", [...among(false, true), ...among(false, false), ...gone])}
      {group("Shipped library", among(true, true))}
      {group("Shipped types, styles, props and loot", among(true, false))}
    </select>
  );
}

function History() {
  const state = current.value?.state.value;
  return (
    <>
      <Button icon={Undo2} label="Undo" disabled={!state || undoDepth(state) === 0} onClick={() => travel("undo")} />
      <Button icon={Redo2} label="Redo" disabled={!state || redoDepth(state) === 0} onClick={() => travel("redo")} />
    </>
  );
}

function ExportMenu() {
  const disabled = scene.value === null;
  const items = [
    { text: "Picture of the view", hint: ".png", disabled: disabled || !mainView.value, run: () => attempt(exportView()) },
    { text: "Isometric picture", hint: ".png", disabled, run: () => attempt(exportScene("png")) },
    { text: "WorldEdit schematic", hint: ".json", disabled, run: () => attempt(exportScene("json")) },
    { text: "glTF model", hint: ".glb", disabled, run: () => attempt(exportScene("glb")) },
    {
      ...(current.value?.entry.config ? { text: "JSON text", hint: ".json" } : { text: "Grammar text", hint: ".pag" }),
      disabled: !current.value,
      run: exportText,
    },
    {
      text: "Content mod of the folder",
      hint: ".zip",
      disabled: session.value.folder === null,
      run: () => attempt(exportPack()),
    },
  ];
  return (
    <Menu label="Export" kind="button" items={items}>
      <Download size={14} aria-hidden />
      Export
      <ChevronDown size={12} aria-hidden />
    </Menu>
  );
}

async function exportView(): Promise<void> {
  const picture = await mainView.peek()?.picture();
  if (picture) {
    download(picture, sceneFileName("png"));
  }
}
