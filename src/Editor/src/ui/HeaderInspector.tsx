import { Plus, RotateCcw, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import type { Setting } from "../api/types";
import { current, entries } from "../state/documents";
import { header, setInHeader } from "../state/header";
import { attempt, dialog } from "../state/session";
import { NewAttributeDialog } from "./dialogs/RuleDialogs";
import { Button } from "./widgets/Buttons";
import { TextField } from "./widgets/Fields";

const hints: Record<string, string> = {
  "#start": "The rule to begin with",
  "#type": "Its kind of building",
  "#width": "Such as 9, or 9..13",
  "#cellar": "Blocks below the floor",
};

/** The file's fields and attributes, and those of its imports, which a value here overrides. */
export function HeaderInspector({ isLocked }: { isLocked: boolean }) {
  const [search, setSearch] = useState("");
  const form = header.value;
  if (!form || form.path !== current.value?.entry.path) {
    return null;
  }

  // One list, so that a row keeps its field and the focus when a value makes it the file's own.
  const wanted = search.trim().toLowerCase();
  const attributes = form.attributes.filter(({ name }) => name.toLowerCase().includes(wanted));
  return (
    <div key={form.path} class="scroll settings">
      {form.fields.map((field) => (
        <SettingRow key={field.name} setting={field} hint={hints[field.name]} isLocked={isLocked} />
      ))}
      <div class="settings-heading">
        <h3>Attributes</h3>
        <input
          type="search"
          aria-label="Search attributes"
          placeholder="Search"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <Button kind="quiet" icon={Plus} disabled={isLocked} onClick={() => (dialog.value = <NewAttributeDialog />)}>
          New attribute
        </Button>
      </div>
      {attributes.map((attribute) => (
        <SettingRow key={attribute.name} setting={attribute} hint={originOf(attribute)} isLocked={isLocked} />
      ))}
    </div>
  );
}

function SettingRow({ setting, hint, isLocked }: { setting: Setting; hint?: string; isLocked: boolean }) {
  const { name, value, inherited, options } = setting;
  return (
    <fieldset class={value === "" ? "setting" : "setting own"} disabled={isLocked}>
      <code title={name}>{name}</code>
      <TextField
        label={name}
        value={value}
        width={14}
        placeholder={inherited ?? "none"}
        suggestions={options}
        onCommit={(typed) => setInHeader(name, typed)}
      />
      <small title={hint}>{hint}</small>
      {value !== "" && (
        <Button
          icon={inherited === null ? Trash2 : RotateCcw}
          label={`${inherited === null ? "Remove" : "Reset"} ${name}`}
          onClick={() => attempt(setInHeader(name, ""))}
        />
      )}
    </fieldset>
  );
}

function originOf({ value, inherited, from }: Setting): string | undefined {
  const file = entries.value.find((entry) => entry.path === from)?.name ?? from;
  return inherited === null ? undefined : `${value === "" ? "from" : "overrides"} ${file ?? "the built-in default"}`;
}
