import { computed } from "@preact/signals";
import { RotateCcw } from "lucide-preact";
import type { Attribute } from "../../api/types";
import { subjectFacts } from "../../state/analysis";
import { scene } from "../../state/scene";
import { session } from "../../state/session";
import { conditions, configure, details, settings, usualRuin, wealths } from "../../state/settings";
import { Button } from "../widgets/Buttons";
import { Row, Select, Slider, TextField } from "../widgets/Fields";
import { useChoices } from "./useChoices";

// What a settlement tells each of its buildings, whether or not the grammar asks.
const circumstances = [
  { label: "Condition", name: "settlementCondition", options: conditions },
  { label: "Wealth", name: "settlementWealth", options: wealths },
  { label: "Detail", name: "world.detail", options: details },
];

// Every settlement sets these two, to one of the game's own.
const materials = computed(() => {
  const named = (pattern: RegExp) => session.value.blocks.flatMap((block) => pattern.exec(block.code)?.[1] ?? []);
  return new Map([
    ["wood", named(/^game:log-placed-(\w+)-ud$/)],
    ["rock", named(/^game:cobblestone-(\w+)$/)],
  ]);
});

/** An empty value takes an attribute's own away. */
function give(values: Record<string, string>): void {
  const all = Object.entries({ ...settings.peek().attributes, ...values });
  configure({ attributes: Object.fromEntries(all.filter(([, value]) => value !== "")) });
}

export function Attributes() {
  const styles = useChoices<string[]>("styles", []);
  const plain = subjectFacts.value.attributes.filter(({ name }) => !circumstances.some((other) => other.name === name));
  const choose = (name: string, value: string) =>
    give(
      name === "settlementCondition" ? { [name]: value, ruin: value === "ruined" ? String(usualRuin) : "" } : { [name]: value },
    );
  return (
    <div role="group" aria-label="Attributes">
      <div class="line subhead">
        <h3>Attributes</h3>
        <Select
          label="Style"
          value={settings.value.style}
          options={styles}
          none="no style"
          onChange={(style) => configure({ style })}
        />
        {circumstances.map(({ label, name, options }) => (
          <Select
            key={name}
            {...{ label, options }}
            value={settings.value.attributes[name] ?? ""}
            none={`${label.toLowerCase()}…`}
            onChange={(value) => choose(name, value)}
          />
        ))}
      </div>
      <div class="attributes">
        {plain.map((attribute) => (
          <AttributeRow key={attribute.name} attribute={attribute} />
        ))}
      </div>
    </div>
  );
}

/** An empty field leaves the attribute to the style or the header, whose value shows faintly in it. */
function AttributeRow({ attribute: { name, kind, value, options } }: { attribute: Attribute }) {
  const given = new Map(Object.entries(settings.value.attributes));
  const own = given.get(name) ?? "";
  const fallback = new Map(Object.entries(scene.value?.styled ?? {})).get(name) ?? value;
  const set = (text: string) => give({ [name]: text });
  return (
    <Row name={name}>
      {name === "ruin" && kind === "number" ? (
        <Slider
          label={name}
          value={Number(own || fallback) || 0}
          min={0}
          max={1}
          step={0.05}
          onChange={(share) => set(String(share))}
        />
      ) : kind === "bool" ? (
        <Select label={name} value={own} options={["true", "false"]} none={`(${fallback})`} onChange={set} />
      ) : (
        <TextField
          label={name}
          value={own}
          placeholder={fallback}
          suggestions={materials.value.get(name) ?? options}
          onCommit={set}
        />
      )}
      <Button icon={RotateCcw} label={`Reset ${name}`} disabled={own === ""} onClick={() => set("")} />
    </Row>
  );
}
