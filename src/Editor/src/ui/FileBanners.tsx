import { ArrowLeft, Download, Lock, Pencil, TriangleAlert } from "lucide-preact";
import { showInSettlement } from "../state/configs";
import { adopt, close, current, entries, open, subject, type GrammarDocument } from "../state/documents";
import { exportText } from "../state/exports";
import { attempt, session } from "../state/session";
import { mode } from "../state/settings";
import { focusText } from "../text/textEditor";
import { saveCopy } from "./TopBar";
import { Button } from "./widgets/Buttons";

/** What there is to know about the file on show, above its text. */
export function FileBanners({ document }: { document: GrammarDocument }) {
  return (
    <>
      <Detour />
      {document.entry.shipped ? <Shipped document={document} /> : <Conflict document={document} />}
    </>
  );
}

function Detour() {
  const [shown, built] = [current.value, subject.value];
  return shown && built && shown !== built ? (
    <p class="banner">
      <Button kind="quiet" icon={ArrowLeft} label="Back to its text" onClick={() => attempt(open(built.entry.path))}>
        {built.entry.name}
      </Button>
      <span>
        {shown.entry.config !== null && mode.value === "settlement"
          ? "The settlement follows your edits of"
          : "stays in the view while you edit"}{" "}
        {shown.entry.name}.
      </span>
      {shown.entry.config === null ? (
        <Button kind="quiet" onClick={() => attempt(open(shown.entry.path))}>
          View this file
        </Button>
      ) : (
        <Button kind="quiet" onClick={() => showInSettlement(shown)}>
          Show in a settlement
        </Button>
      )}
    </p>
  ) : null;
}

function Conflict({ document }: { document: GrammarDocument }) {
  const conflict = document.conflict.value;
  return (
    conflict && (
      <p class="banner warning" role="alert">
        <TriangleAlert size={14} aria-hidden />
        <span>
          {document.entry.name}{" "}
          {conflict === "deleted"
            ? "was deleted from the disk. This is the only copy."
            : "changed on disk, and has unsaved edits here."}
        </span>
        {conflict === "deleted" ? (
          <Button onClick={() => attempt(close(document))}>Let it go</Button>
        ) : (
          <Button onClick={() => document.load(conflict)}>Load theirs</Button>
        )}
        <Button onClick={() => attempt(document.save(true))}>Save mine</Button>
      </p>
    )
  );
}

function Shipped({ document }: { document: GrammarDocument }) {
  if (session.value.folder === null) {
    return <Scratch document={document} />;
  }

  const { path, uri } = document.entry;
  const ownPath = entries.value.find((entry) => entry.path === path)?.ownPath;
  const isReplaced = entries.value.some((entry) => entry.path === ownPath);
  return (
    <p class="banner shipped">
      <Lock size={13} aria-hidden />
      <span>{isReplaced ? "Shipped with GBBG. Your own file replaces it." : "Shipped with GBBG, and read only."}</span>
      {!uri.includes(":parts/") && (
        <Button kind="quiet" label="Under a new name, beside the shipped one" onClick={saveCopy}>
          Copy to my folder
        </Button>
      )}
      <Button
        icon={Pencil}
        label={`${ownPath ?? ""} replaces the shipped file wherever that is used`}
        onClick={() => attempt(adopt(document).then(focusText))}
      >
        {isReplaced ? "Open mine" : "Make it mine"}
      </Button>
    </p>
  );
}

/** With no folder there is nowhere to save, which the author is told before the first edit. */
function Scratch({ document }: { document: GrammarDocument }) {
  const unlock = () => {
    document.unlock();
    focusText();
  };
  return document.isLocked.value ? (
    <p class="banner shipped">
      <Lock size={13} aria-hidden />
      <span>
        Shipped with GBBG, and read only. To save edits, run <code>gbbg edit FOLDER</code>.
      </span>
      <Button icon={Pencil} onClick={unlock}>
        Try edits here
      </Button>
    </p>
  ) : (
    <p class="banner warning">
      <TriangleAlert size={14} aria-hidden />
      <span>No folder is open, so these edits are only in this browser.</span>
      <Button disabled={!document.isDirty.value} onClick={() => document.load(document.saved.peek())}>
        Discard
      </Button>
      <Button icon={Download} onClick={exportText}>
        Download a copy
      </Button>
    </p>
  );
}
