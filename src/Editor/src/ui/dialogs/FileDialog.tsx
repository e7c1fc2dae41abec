import { useState } from "preact/hooks";
import { create, type GrammarDocument } from "../../state/documents";
import { session } from "../../state/session";
import { Choices } from "../widgets/Buttons";
import { Dialog, NameInput } from "../widgets/Dialog";
import { Row } from "../widgets/Fields";

const kinds = [
  ["grammar", "Grammar"],
  ["settlement", "Settlement type"],
  ["style", "Style"],
  ["props", "Props"],
  ["loot", "Loot"],
] as const;

const withoutExtension = (name: string) => name.replace(/\.(?:pag|json)$/i, "");

/** Makes a file, or a copy of an open one with its unsaved edits. */
export function FileDialog({ original }: { original?: GrammarDocument }) {
  const [name, setName] = useState(original ? `my-${withoutExtension(original.entry.name.split("/").at(-1) ?? "")}` : "");
  const [kind, setKind] = useState(original?.entry.config ?? "grammar");
  const config = session.value.configKinds.find((known) => known.name === kind);
  const path = `${config?.folder ?? session.value.grammarFolder}${withoutExtension(name.trim())}.${config ? "json" : "pag"}`;
  return (
    <Dialog
      title={original ? "Save a copy" : "New file"}
      action={original ? "Save" : "Create"}
      onSubmit={() => create(path, original?.text.peek() ?? config?.template ?? "")}
    >
      {!original && (
        <Row name="Kind">
          <Choices<string> label="Kind" value={kind} options={kinds} onChange={setKind} />
        </Row>
      )}
      <Row name="Name">
        <NameInput value={name} onChange={setName} />
      </Row>
      <p class="hint">
        {name.trim() ? (
          <>
            It is saved as <code>{path}</code>.
          </>
        ) : (
          "A slash in the name makes a subfolder."
        )}
      </p>
    </Dialog>
  );
}
