import { useState } from "preact/hooks";
import type { Place, Reference, Source } from "../../api/types";
import { goTo } from "../../state/edits";
import { rename } from "../../state/names";
import { attempt } from "../../state/session";
import { focusText } from "../../text/textEditor";
import { closeDialog, Dialog, NameInput } from "../widgets/Dialog";
import { Row } from "../widgets/Fields";

const rowLimit = 300;

export function RenameDialog({ position, old, count }: { position: number; old: string; count: number }) {
  const [name, setName] = useState(old);
  return (
    <Dialog title={`Rename '${old}'`} action="Rename" onSubmit={() => rename(position, name).then(focusText)}>
      <Row name="New name">
        <NameInput value={name} onChange={setName} />
      </Row>
      <p class="hint">It is written in {count === 1 ? "one place" : `${count} places`}.</p>
    </Dialog>
  );
}

export function UsesDialog({ from, uses }: { from: Source; uses: Reference[] }) {
  const visit = (place: Place) => {
    closeDialog();
    attempt(goTo(place, from).then(focusText));
  };
  return (
    <Dialog title="Where it is used" action="Close" kind="wide" buttons={<></>} onSubmit={focusText}>
      <ul class="uses">
        {uses.slice(0, rowLimit).map(({ place, line }, i) => (
          <li key={i}>
            <button type="button" onClick={() => visit(place)}>
              <small>
                {place.file} {place.line}
              </small>
              <code>{line.trim()}</code>
            </button>
          </li>
        ))}
        {uses.length > rowLimit && <li class="hint">and {uses.length - rowLimit} more</li>}
      </ul>
    </Dialog>
  );
}
