import { useState } from "preact/hooks";
import { ApiError } from "../../api/client";
import type { DeclarationInfo, Triple } from "../../api/types";
import { current, whereabouts } from "../../state/documents";
import { edit } from "../../state/edits";
import { header, setInHeader } from "../../state/header";
import { session } from "../../state/session";
import { hintOf, iconOf } from "../ruleTypes";
import { Choices } from "../widgets/Buttons";
import { Dialog, NameInput } from "../widgets/Dialog";
import { Row, sides, TripleField } from "../widgets/Fields";

/** A new symbol. The server refuses one that is taken and says what using it would do; a second press then goes ahead. */
function useSymbol(initial: string, action: "rule" | "shape") {
  const [symbol, setSymbol] = useState(initial);
  const [clash, setClash] = useState<{ symbol: string; message: string } | null>(null);
  const reusesName = clash?.symbol === symbol;
  const submit = (details: object) =>
    edit(action, { ...details, symbol: symbol.trim(), reusesName, file: whereabouts() }).catch((error: unknown) => {
      if (!(error instanceof ApiError && error.status === 409)) {
        throw error;
      }

      setClash({ symbol, message: error.message });
      return "stay";
    });
  const field = (
    <>
      <Row name="Symbol">
        <NameInput value={symbol} onChange={setSymbol} />
      </Row>
      {reusesName && (
        <p class="clash" role="alert">
          {clash.message} Choose another name if you do not mean that.
        </p>
      )}
    </>
  );
  return { field, submit, action: reusesName ? "Use this name anyway" : "Create" };
}

export function NewRuleDialog({ name = "", isPost = false }: { name?: string; isPost?: boolean }) {
  const symbol = useSymbol(name, "rule");
  const [type, setType] = useState(isPost ? "block" : "split");
  const cards = session.value.ruleTypes.map((option) => {
    const Icon = iconOf(option);
    return [
      option,
      <>
        <Icon size={18} class={`type-${option}`} aria-hidden />
        <b>{option}</b>
        <small>{hintOf(option)}</small>
      </>,
    ] as const;
  });
  return (
    <Dialog
      title={isPost ? "New post-process rule" : "New rule"}
      action={symbol.action}
      onSubmit={() => symbol.submit({ type, isPost })}
    >
      {symbol.field}
      <Choices label="Rule type" kind="cards" value={type} options={cards} onChange={setType} />
    </Dialog>
  );
}

const forms = {
  solid: ["3D", "A box of blocks."],
  flat: ["Flat", "One block thick, such as a piece of a wall. It has no preferred depth."],
  empty: ["Empty", "It takes up room and builds nothing."],
} as const;

export function NewShapeDialog() {
  const symbol = useSymbol("", "shape");
  const [form, setForm] = useState<keyof typeof forms>("solid");
  const [size, setSize] = useState<Triple>([3, 3, 3]);
  const options = (["solid", "flat", "empty"] as const).map((option) => [option, forms[option][0]] as const);
  return (
    <Dialog title="New shape" action={symbol.action} onSubmit={() => symbol.submit({ form, size })}>
      {symbol.field}
      <Row name="Form">
        <Choices label="Form" value={form} options={options} onChange={setForm} />
      </Row>
      <Row name="Preferred size">
        <TripleField labels={sides} value={size} min={0} max={8192} onChange={setSize} />
      </Row>
      <p class="hint">{forms[form][1]} A repeat or a grid without a size stretches to the preferred one; 0 is none.</p>
    </Dialog>
  );
}

export function NewAttributeDialog() {
  const [name, setName] = useState("");
  const [value, setValue] = useState("");
  const known = header.value?.attributes.find((attribute) => attribute.name === name.trim());
  const old = known && (known.value || known.inherited);
  return (
    <Dialog title="New attribute" action={known ? "Replace its value" : "Create"} onSubmit={() => setInHeader(name, value)}>
      <Row name="Name">
        <NameInput value={name} onChange={setName} />
      </Row>
      <Row name="Default">
        <input
          class="name"
          aria-label="Default"
          value={value}
          required
          spellcheck={false}
          autocomplete="off"
          onInput={(event) => setValue(event.currentTarget.value)}
        />
      </Row>
      {known ? (
        <p class="clash" role="alert">
          There is such an attribute already, with the default <code>{old}</code>.
        </p>
      ) : (
        <p class="hint">
          A number, a word, or an expression such as <code>Random(3..5)</code>. A style can replace it.
        </p>
      )}
    </Dialog>
  );
}

export function DeleteDialog({ index, target }: { index: number; target: DeclarationInfo }) {
  const [text] = useState(current.peek()?.text.peek() ?? "");
  const submit = () =>
    current.peek()?.text.peek() === text
      ? edit("delete", { declaration: index })
      : Promise.reject(new Error("The text has changed meanwhile. Close this and try again."));
  return (
    <Dialog title={`Delete '${target.name}'?`} action="Delete" kind="danger" onSubmit={submit}>
      <pre>{text.slice(target.from, target.to)}</pre>
      <p class="hint">Undo brings it back.</p>
    </Dialog>
  );
}
