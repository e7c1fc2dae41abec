import { CircleCheck } from "lucide-preact";
import { look } from "../state/cameras";
import { breaches, lightsRule, marksBreaches, tab, unaudited } from "../state/explorer";
import { scene, step } from "../state/scene";
import { Builder } from "./Builder";
import { Contents } from "./Contents";
import { Derivation } from "./Derivation";
import { Choices, Toggle } from "./widgets/Buttons";

const rowLimit = 300;

export function Dock() {
  const count = breaches.value?.length ?? 0;
  const audit = <>Audit{count > 0 && <span class="tally">{count}</span>}</>;
  const Panel = { builder: Builder, derivation: Derivation, contents: Contents, audit: Audit }[tab.value];
  const choose = (chosen: typeof tab.value) => {
    tab.value = chosen;
    step.value = chosen === "derivation" ? step.value : null;
  };
  return (
    <section class="panel dock">
      <header>
        <Choices
          label="Panel"
          kind="tabs"
          value={tab.value}
          options={[
            ["builder", "Builder"],
            ["derivation", "Derivation"],
            ["contents", "Contents"],
            ["audit", audit],
          ]}
          onChange={choose}
        />
        <Toggle checked={lightsRule.value} onChange={(on) => (lightsRule.value = on)}>
          Light up the rule
        </Toggle>
        <Toggle checked={marksBreaches.value} onChange={(on) => (marksBreaches.value = on)}>
          Mark breaches
        </Toggle>
      </header>
      <Panel />
    </section>
  );
}

function Audit() {
  const found = breaches.value;
  if (!found?.length) {
    return found ? (
      <p class="empty">
        <CircleCheck size={22} class="good" aria-hidden />
        The finished blocks break none of the audit&apos;s rules.
      </p>
    ) : (
      <p class="empty">{scene.value ? (unaudited.value ?? "Auditing…") : "Nothing is built yet."}</p>
    );
  }

  return (
    <ul class="scroll breaches" aria-label="Breaches">
      {found.slice(0, rowLimit).map(({ rule, message, position }, i) => (
        <li key={i}>
          <button type="button" onClick={() => look(position)}>
            <b>{rule}</b>
            <span>{message}</span>
            <small>{position.join(", ")}</small>
          </button>
        </li>
      ))}
      {found.length > rowLimit && <li class="hint">and {found.length - rowLimit} more</li>}
    </ul>
  );
}
