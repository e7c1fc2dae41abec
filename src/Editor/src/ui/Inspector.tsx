import { computed } from "@preact/signals";
import { ArrowRight, EllipsisVertical, Plus } from "lucide-preact";
import type { Control, FormNode } from "../api/types";
import { declarations, form, isOlder, selected, symbolNames } from "../state/analysis";
import { current } from "../state/documents";
import { edit, goToRule } from "../state/edits";
import { header, showsHeader } from "../state/header";
import { rename } from "../state/names";
import { attempt, dialog } from "../state/session";
import { blockColours } from "../text/completion";
import { NewRuleDialog } from "./dialogs/RuleDialogs";
import { HeaderInspector } from "./HeaderInspector";
import { hintOf, iconOf } from "./ruleTypes";
import { Button, Choices } from "./widgets/Buttons";
import { Select, TextField } from "./widgets/Fields";
import { Menu } from "./widgets/Menu";

const menuActions = ["add alternative", "move up", "move down", "make private", "make public", "remove last side", "remove"];
const isLocked = computed(() => current.value?.isLocked.value ?? false);
const blockCodes = computed(() => [...blockColours.value.keys()]);

/** A node of the form, with the way to it from the declaration. */
interface At {
  node: FormNode;
  path: number[];
}

const childrenOf = ({ node, path }: At): At[] => node.children.map((child, i) => ({ node: child, path: [...path, i] }));
const isTool = (control: Control) => menuActions.includes(control.name) || control.kind === "menu";

/** The declaration under the cursor as fields. Each change edits the text, and the fields are made anew from that. */
export function Inspector() {
  const shown = form.value;
  const root = shown && { node: shown.root, path: [] };
  const text = current.value?.text.value;
  const ofHeader = showsHeader.value && !isOlder.value;
  const isStale = ofHeader
    ? header.value?.text !== text
    : shown !== null && (shown.text !== text || shown.declaration !== selected.value);
  return (
    <section class="panel inspector" aria-label="Inspector" aria-busy={isStale}>
      <header>
        <h2>Inspector</h2>
        {!isOlder.value && (
          <Choices
            label="Inspect"
            value={ofHeader ? "header" : "cursor"}
            options={[
              ["cursor", (shown?.root.title ?? "rule").replace(/^./, (first) => first.toUpperCase())],
              ["header", "Header and attributes"],
            ]}
            onChange={(chosen) => (showsHeader.value = chosen === "header")}
          />
        )}
      </header>
      {ofHeader ? (
        <HeaderInspector isLocked={isLocked.value} />
      ) : root ? (
        <div key={`${shown.path} ${shown.declaration}`} class="scroll">
          <div class="step-head head">
            <div class="line">
              <Fields at={root} named />
            </div>
            <Tools at={root} />
          </div>
          <Successor at={root} />
        </div>
      ) : isOlder.value ? (
        <p class="empty">This file is in an older spelling, which is edited as text.</p>
      ) : (
        <p class="empty">
          Make a rule with <b>New rule</b>. The first one is where the building starts.
        </p>
      )}
    </section>
  );
}

/** The alternatives of a rule or an arm. A lone one without a weight is just its steps. */
function Successor({ at }: { at: At }) {
  const lone = loneAlternative(at);
  return lone ? (
    <Steps at={lone} />
  ) : (
    <div class="stack">
      {childrenOf(at).map((alternative, i) => (
        <Alternative key={i} at={alternative} number={i + 1} />
      ))}
    </div>
  );
}

function Alternative({ at, number }: { at: At; number: number }) {
  const { chance } = at.node;
  const percent = chance === null ? null : `${Number((chance * 100).toFixed(1))}%`;
  return (
    <div class={isSlim(at.node) ? "slot" : "slot tall"} role="group" aria-label={`alternative ${number}`}>
      <span class="slot-label odds">
        <Fields at={at} />
        <span class="chance" style={{ "--chance": percent ?? "0%" }} title="The chance of this alternative">
          {percent ?? "varies"}
        </span>
      </span>
      <Steps at={at} />
      <Tools at={at} />
    </div>
  );
}

function Steps({ at }: { at: At }) {
  return (
    <div class="stack">
      {childrenOf(at).map((step, i) => (
        <Step key={`${i} ${step.node.title}`} at={step} />
      ))}
    </div>
  );
}

function Step({ at }: { at: At }) {
  const { title, children } = at.node;
  const Icon = iconOf(title);
  const isPlain = title === "successor" || title === "block";
  return (
    <div class={children.length > 0 ? "step card" : "step"} role="group" aria-label={title}>
      <div class="step-head">
        <div class="line">
          {!isPlain && (
            <span class={`badge type-${title}`}>
              <Icon size={13} aria-hidden />
              {title}
            </span>
          )}
          <Fields at={at} named={!isPlain} />
          {!isPlain && symbolNames.value.includes(title) && <SymbolLink name={title} />}
        </div>
        <Tools at={at} />
      </div>
      {childrenOf(at).map((arm, i) => (
        <div
          key={i}
          class={loneAlternative(arm) && arm.node.children.every(isSlim) ? "slot" : "slot tall"}
          role="group"
          aria-label={`part ${i + 1}`}
        >
          <span class="slot-label">
            {arm.node.title}
            <Fields at={arm} />
          </span>
          <Successor at={arm} />
          <Tools at={arm} />
        </div>
      ))}
    </div>
  );
}

function Fields({ at, named }: { at: At; named?: boolean }) {
  return at.node.controls
    .filter((control) => !isTool(control))
    .map((control) => (
      <span key={control.name} class="control">
        {named && control.kind !== "button" && !/^(?:operation|space|(?:argument|side|amount) \d+)$/.test(control.name) && (
          <small>{control.name}</small>
        )}
        <fieldset disabled={isLocked.value}>
          <Input control={control} path={at.path} />
        </fieldset>
        {control.kind === "symbol" && <SymbolLink name={control.value} />}
      </span>
    ));
}

/** A menu of the steps that can be added, and one of all else that can be done to a piece. */
function Tools({ at }: { at: At }) {
  const taker = at.node.kind === "alternative" ? at : at.node.kind === "item" ? undefined : loneAlternative(at);
  const steps = taker?.node.controls.find((control) => control.kind === "menu");
  const actions = at.node.controls.filter((control) => menuActions.includes(control.name));
  return (
    <span class="tools" hidden={isLocked.value}>
      {taker && steps && (
        <Menu
          label={steps.name}
          kind="tool"
          items={steps.options.map((text) => ({
            text,
            hint: hintOf(text),
            run: () => attempt(change(taker.path, steps.name, text)),
          }))}
        >
          <Plus size={14} aria-hidden />
        </Menu>
      )}
      {actions.length > 0 && (
        <Menu
          label={`edit ${at.node.kind === "item" ? "step" : at.node.kind === "arm" ? "part" : at.node.title}`}
          kind="tool"
          items={actions.map(({ name }) => ({ text: name, run: () => attempt(change(at.path, name, "")) }))}
        >
          <EllipsisVertical size={14} aria-hidden />
        </Menu>
      )}
    </span>
  );
}

function Input({ control: { name, kind, value, options, whenEmpty }, path }: { control: Control; path: number[] }) {
  const set = (typed: string) => change(path, name, typed);
  const field = (width: number, suggestions = options) => (
    <TextField label={name} {...{ value, width, suggestions }} placeholder={whenEmpty ?? undefined} onCommit={set} />
  );
  switch (kind) {
    case "button":
      return (
        <Button kind="quiet" icon={name.startsWith("add") ? Plus : undefined} onClick={() => attempt(set(""))}>
          {name}
        </Button>
      );
    case "choice":
      return <Select label={name} {...{ value, options }} onChange={(chosen) => attempt(set(chosen))} />;
    case "symbol":
      return field(11, symbolNames.value);
    case "block":
      return (
        <>
          <span class="swatch" style={{ background: colourOf(value) }} />
          {field(20, blockCodes.value)}
        </>
      );
    default:
      return field(name === "symbol" || name === "guard" ? 12 : 3);
  }
}

function change(path: number[], name: string, value: string): Promise<void> {
  const declaration = form.peek()?.declaration;
  const declared = declarations.peek()[declaration ?? -1];
  const isItsName = path.length === 0 && (name === "symbol" || (name === "name" && declared?.type === "attribute"));
  return declared && isItsName ? rename(declared.nameAt, value) : edit("change", { declaration, path, name, value });
}

function loneAlternative(at: At): At | undefined {
  const [first, second] = childrenOf(at);
  return !second && first?.node.controls.find((control) => control.name === "weight")?.value === "" ? first : undefined;
}

/** Whether an alternative is narrow enough to stand beside its label. */
function isSlim({ children: steps }: FormNode): boolean {
  return steps.every((step) => step.children.length === 0 && step.controls.filter((control) => !isTool(control)).length <= 2);
}

/** Leads to a symbol's rule, or offers to make it. */
function SymbolLink({ name }: { name: string }) {
  if (symbolNames.value.includes(name)) {
    return <Button icon={ArrowRight} label={`Go to ${name}`} onClick={() => attempt(goToRule(name))} />;
  }

  return name === "" || isLocked.value ? null : (
    <Button kind="quiet" icon={Plus} onClick={() => (dialog.value = <NewRuleDialog name={name} />)}>
      make rule
    </Button>
  );
}

function colourOf(code: string): string {
  const plain = code.replace(/\{(?:rock|stone)\}/, "granite").replace(/\{\w+\}/, "oak");
  return blockColours.value.get(plain.includes(":") ? plain : `game:${plain}`) ?? "transparent";
}
