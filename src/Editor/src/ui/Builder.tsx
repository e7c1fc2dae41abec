import { computed } from "@preact/signals";
import { Plus, RotateCcw, X } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { ask, latest } from "../api/client";
import { facings, type Attribute, type SettlementChoices, type StartShape } from "../api/types";
import { subjectFacts } from "../state/analysis";
import { listing } from "../state/documents";
import { scene } from "../state/scene";
import { report, session } from "../state/session";
import { changeStart, configure, defaultStart, mode, settings, settlement, sheetCount, streetSides } from "../state/settings";
import { Button, Toggle } from "./widgets/Buttons";
import { NumberField, Row, Select, sides, Slider, TextField, TripleField } from "./widgets/Fields";

const [startLimit, sideLimit, positionLimit] = [64, 8192, 4096];

// Every settlement sets these two, to one of the game's own.
const materials = computed(() => {
  const named = (pattern: RegExp) => session.value.blocks.flatMap((block) => pattern.exec(block.code)?.[1] ?? []);
  return new Map([
    ["wood", named(/^game:log-placed-(\w+)-ud$/)],
    ["rock", named(/^game:cobblestone-(\w+)$/)],
  ]);
});

export function Builder() {
  const styles = useAnswer<string[]>("styles", []);
  return (
    <div class="scroll builder" role="region" aria-label="Builder">
      {mode.value === "settlement" ? (
        <Settlement styles={styles} />
      ) : (
        <>
          <Starts />
          <Attributes styles={styles} />
        </>
      )}
    </div>
  );
}

/** Asks again whenever the folder changes. */
function useAnswer<T>(path: string, meanwhile: T): T {
  const [answer, setAnswer] = useState(meanwhile);
  useEffect(() => latest((signal) => ask<T>(path, { signal }), setAnswer, report), [listing.value.stamp]);
  return answer;
}

function Starts() {
  const { starts, streets, postProcess } = settings.value;
  const isSheet = mode.value === "sheet";
  const add = () => {
    const beside = Math.min(positionLimit, (scene.peek()?.bounds.end[0] ?? 0) + 3);
    configure({ starts: [...starts, { ...(starts.at(-1) ?? defaultStart), position: [beside, 0, 0] }] });
  };
  const toggle = (side: string, on: boolean) =>
    configure({ streets: on ? [...streets, side] : streets.filter((other) => other !== side) });
  return (
    <div>
      <div class="starts">
        <small>Starting shape</small>
        <small>Width, height, depth</small>
        <small>Position</small>
        <small>Facing</small>
        <span>
          {!isSheet && <Button icon={Plus} label="Add a starting shape" disabled={starts.length >= startLimit} onClick={add} />}
        </span>
        {starts.slice(0, isSheet ? 1 : undefined).map((start, i) => (
          <Start key={i} start={start} index={i} />
        ))}
      </div>
      <div class="line">
        {isSheet && (
          <span class="control">
            <small>Seeds</small>
            <NumberField
              label="Number of seeds"
              value={sheetCount.value}
              min={1}
              max={startLimit}
              onChange={(n) => (sheetCount.value = n)}
            />
          </span>
        )}
        <span class="control">
          <small>Streets</small>
          <span class="segments" role="group" aria-label="Street sides">
            {streetSides.map((side) => (
              <button
                key={side}
                type="button"
                aria-pressed={streets.includes(side)}
                onClick={() => toggle(side, !streets.includes(side))}
              >
                {side}
              </button>
            ))}
          </span>
        </span>
        <Toggle checked={postProcess} onChange={(on) => configure({ postProcess: on })}>
          Post-process
        </Toggle>
      </div>
    </div>
  );
}

function Start({ start, index }: { start: StartShape; index: number }) {
  const { starts } = settings.value;
  const change = (part: Partial<StartShape>) => changeStart(index, part);
  const names = subjectFacts.value.symbols.filter((symbol) => !symbol.isGeneric).map((symbol) => symbol.name);
  const size = start.size ?? scene.value?.starts[index]?.size ?? [9, 8, 7];
  return (
    <div class="start" role="group" aria-label={`Starting shape ${index + 1}`}>
      <Select
        label="Symbol"
        value={start.symbol ?? ""}
        options={names}
        none="(start rule)"
        onChange={(name) => change({ symbol: name || null })}
      />
      <span class={start.size ? "control" : "control automatic"}>
        <TripleField labels={sides} value={size} min={1} max={sideLimit} onChange={(chosen) => change({ size: chosen })} />
        <Button
          icon={RotateCcw}
          label="Take the size from the header"
          disabled={!start.size}
          onClick={() => change({ size: null })}
        />
      </span>
      <TripleField
        labels={["x", "y", "z"]}
        value={start.position}
        min={-positionLimit}
        max={positionLimit}
        onChange={(position) => change({ position })}
      />
      <Select label="Facing" value={start.facing} options={facings} onChange={(facing) => change({ facing })} />
      <Button
        icon={X}
        label="Remove the starting shape"
        disabled={starts.length === 1}
        onClick={() => configure({ starts: starts.filter((other) => other !== start) })}
      />
    </div>
  );
}

function Attributes({ styles }: { styles: string[] }) {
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
      </div>
      <div class="attributes">
        {subjectFacts.value.attributes.map((attribute) => (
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
  const set = (text: string) =>
    configure({ attributes: Object.fromEntries([...given.set(name, text)].filter(([, kept]) => kept !== "")) });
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

function Settlement({ styles }: { styles: string[] }) {
  const choices = useAnswer<SettlementChoices>("choices", { types: [], gridTypes: [], terrains: [] });
  const { type, style, terrain, condition, wealth, detail, season, ruin, lots, usesGrammar } = settlement.value;
  const set =
    <K extends keyof typeof settlement.value>(key: K) =>
    (value: (typeof settlement.value)[K]) =>
      (settlement.value = { ...settlement.value, [key]: value });

  // Any ruin at all is the third condition, so each of the two controls moves the other.
  const setCondition = (chosen: string) =>
    (settlement.value = { ...settlement.value, condition: chosen, ruin: chosen === "ruined" ? 0.55 : 0 });
  const setRuin = (amount: number) =>
    (settlement.value = { ...settlement.value, condition: amount > 0 ? "ruined" : "inhabited", ruin: amount });
  return (
    <div class="settlement">
      <Row name="Type">
        <Select label="Type" value={type} options={choices.types} onChange={set("type")} />
      </Row>
      <Row name="Style">
        <Select label="Style" value={style} options={styles} none="by climate" onChange={set("style")} />
      </Row>
      <Row name="Terrain">
        <Select label="Terrain" value={terrain} options={choices.terrains} onChange={set("terrain")} />
      </Row>
      <Row name="Condition">
        <Select label="Condition" value={condition} options={["inhabited", "abandoned", "ruined"]} onChange={setCondition} />
      </Row>
      <Row name="Ruin">
        <Slider label="Ruin" value={ruin} min={0} max={1} step={0.05} onChange={setRuin} />
      </Row>
      <Row name="Wealth">
        <Select label="Wealth" value={wealth} options={["poor", "modest", "rich"]} onChange={set("wealth")} />
      </Row>
      <Row name="Detail">
        <Select label="Detail" value={detail} options={["none", "normal", "high"]} onChange={set("detail")} />
      </Row>
      <Row name="Season">
        <Select label="Season" value={season} options={["spring", "summer", "autumn", "winter"]} onChange={set("season")} />
      </Row>
      {choices.gridTypes.includes(type) && (
        <>
          <Row name="Lots each way">
            <NumberField label="Lots each way" value={lots} min={1} max={50} onChange={set("lots")} />
          </Row>
          <Toggle checked={usesGrammar} onChange={set("usesGrammar")}>
            The open grammar on every lot
          </Toggle>
        </>
      )}
      <p class="hint">The planner uses the folder&apos;s grammars, with your unsaved edits. Click a block to see what made it.</p>
      {scene.value?.chronicle?.split("\n\n").map((paragraph) => (
        <p class="hint chronicle" key={paragraph}>
          <em>{paragraph}</em>
        </p>
      ))}
    </div>
  );
}
