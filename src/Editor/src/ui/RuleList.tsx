import { CopyPlus, Plus, Search, Trash2 } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { DeclarationInfo } from "../api/types";
import { analysis, declarations, isOlder, selected } from "../state/analysis";
import { current, whereabouts } from "../state/documents";
import { edit, select } from "../state/edits";
import { problems } from "../state/scene";
import { attempt, dialog } from "../state/session";
import { DeleteDialog, NewRuleDialog, NewShapeDialog } from "./dialogs/RuleDialogs";
import { iconOf } from "./ruleTypes";
import { Button, Choices } from "./widgets/Buttons";

const rowLimit = 1000;

export function RuleList() {
  const [kind, setKind] = useState<"rule" | "post">("rule");
  const [search, setSearch] = useState("");
  const [all, index] = [declarations.value, selected.value];
  const target = all[index];
  const list = useRef<HTMLUListElement>(null);

  // The list follows the cursor into the other kind of rule.
  useEffect(
    () => setKind((old) => (target?.kind === "rule" || target?.kind === "post" ? target.kind : old)),
    [index, target?.kind],
  );
  useEffect(() => {
    list.current?.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  }, [index, kind]);

  const wanted = search.trim().toLowerCase();
  const shown = [...all.entries()].filter(
    ([, { kind: own, name, type, guard }]) =>
      (own === kind || (own === "shape" && kind === "rule")) && `${name} ${type} ${guard ?? ""}`.toLowerCase().includes(wanted),
  );
  const isFixed = isOlder.value || (current.value?.isLocked.value ?? true);
  const isRule = target !== undefined && target.kind !== "header" && !isFixed;
  return (
    <section class="panel rules" aria-label="Rules">
      <header>
        <h2>Rules</h2>
        <Button
          icon={CopyPlus}
          label="Duplicate"
          disabled={!isRule}
          onClick={() => attempt(edit("duplicate", { declaration: index, file: whereabouts() }))}
        />
        <Button
          icon={Trash2}
          label="Delete"
          disabled={!target || isFixed}
          onClick={() => (dialog.value = target && <DeleteDialog {...{ index, target }} />)}
        />
      </header>
      <Choices
        label="Kind of rule"
        value={kind}
        options={[
          ["rule", "Production"],
          ["post", "Post-process"],
        ]}
        onChange={setKind}
      />
      <label class="search">
        <Search size={13} aria-hidden />
        <input
          type="search"
          aria-label="Search rules"
          placeholder="Search"
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
      </label>
      <ul ref={list} class="scroll">
        {shown.slice(0, rowLimit).map(([i, rule]) => (
          <RuleRow key={i} rule={rule} isSelected={i === index} />
        ))}
        {shown.length > rowLimit && <li class="hint">{shown.length - rowLimit} more: search to find them.</li>}
        {shown.length === 0 && (
          <li class="hint">{wanted ? "Nothing matches." : `No ${kind === "post" ? "post-process " : ""}rules yet.`}</li>
        )}
      </ul>
      <footer hidden={isFixed}>
        <Button icon={Plus} onClick={() => (dialog.value = <NewRuleDialog isPost={kind === "post"} />)}>
          New rule
        </Button>
        <Button icon={Plus} onClick={() => (dialog.value = <NewShapeDialog />)}>
          New shape
        </Button>
      </footer>
    </section>
  );
}

function RuleRow({ rule, isSelected }: { rule: DeclarationInfo; isSelected: boolean }) {
  const Icon = iconOf(rule.type);
  const isBroken = problems.value.some(
    ({ isError, place }) => isError && place.path === analysis.value?.path && place.from >= rule.from && place.from <= rule.to,
  );
  return (
    <li>
      <button
        type="button"
        class={isBroken ? "broken" : ""}
        aria-label={rule.name}
        aria-current={isSelected}
        title={rule.guard === null ? rule.type : `${rule.type}, if ${rule.guard}`}
        onClick={() => select(rule.from)}
      >
        <Icon size={13} class={`type-${rule.type}`} aria-hidden />
        <span>{rule.name}</span>
        {rule.guard !== null && <small>if {rule.guard}</small>}
      </button>
    </li>
  );
}
