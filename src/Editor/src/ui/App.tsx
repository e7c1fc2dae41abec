import { Download, FilePlus2 } from "lucide-preact";
import { current, documents, outage } from "../state/documents";
import { download } from "../state/exports";
import { dialog, notice, session } from "../state/session";
import { FileDialog } from "./dialogs/FileDialog";
import { Dock } from "./Dock";
import { Inspector } from "./Inspector";
import { RuleList } from "./RuleList";
import { TextPane } from "./TextPane";
import { TopBar } from "./TopBar";
import { ViewPane } from "./ViewPane";
import { Button } from "./widgets/Buttons";
import { Split } from "./widgets/Split";

export function App() {
  return (
    <div class="app">
      <TopBar />
      <Offline />
      <Workbench />
      <Overlays />
    </div>
  );
}

function Workbench() {
  return current.value === null ? (
    <Welcome />
  ) : (
    <Split name="editor" direction="row" share={0.52}>
      {current.value.entry.config === null ? (
        <Split name="rule list" direction="row" share={0.26}>
          <RuleList />
          <Split name="text" direction="column" share={0.58}>
            <TextPane />
            <Inspector />
          </Split>
        </Split>
      ) : (
        <TextPane />
      )}
      <Split name="view" direction="column" share={0.68}>
        <ViewPane />
        <Dock />
      </Split>
    </Split>
  );
}

function Welcome() {
  return (
    <main class="welcome">
      <img src="/logo.svg" alt="" width={64} height={64} />
      <h1>No grammar here yet</h1>
      <p>Start one from nothing, or choose a building of the shipped library above and save a copy.</p>
      {session.value.folder !== null && (
        <Button kind="primary" icon={FilePlus2} onClick={() => (dialog.value = <FileDialog />)}>
          Start a grammar
        </Button>
      )}
    </main>
  );
}

function Offline() {
  return (
    outage.value && (
      <p class="banner error outage" role="alert">
        <span>
          {outage.value === "down"
            ? "The editor's server does not answer. Your edits are kept here: start it again to go on."
            : `The server has another folder open now, so nothing can be saved. Your edits are kept here: start it on ${
                session.value.folder ?? "no folder"
              } again to go on.`}
        </span>
        {documents.value
          .filter((document) => document.isDirty.value)
          .map(({ entry, text }) => (
            <Button
              key={entry.path}
              icon={Download}
              onClick={() => download(new Blob([text.peek()]), entry.name.split("/").at(-1) ?? entry.name)}
            >
              Download {entry.name}
            </Button>
          ))}
      </p>
    )
  );
}

function Overlays() {
  return (
    <>
      {dialog.value}
      <div class="notices" role="status">
        {notice.value && <p class={notice.value.isError ? "notice error" : "notice"}>{notice.value.text}</p>}
      </div>
    </>
  );
}
