import { Plus, RotateCcw, X } from "lucide-preact";
import { facings, floors, type StartShape } from "../../api/types";
import { subjectFacts } from "../../state/analysis";
import { scene } from "../../state/scene";
import { changeStart, configure, defaultStart, mode, settings, sheetCount, streetSides, visitPlot } from "../../state/settings";
import { Button, Toggle } from "../widgets/Buttons";
import { NumberField, Select, sides, TripleField } from "../widgets/Fields";

const [startLimit, sideLimit, positionLimit] = [64, 8192, 4096];

export function Starts() {
  const { starts, streets, postProcess, sizeBySeed, floor, plot } = settings.value;
  const isSheet = mode.value === "sheet";
  const add = () => {
    const beside = Math.min(positionLimit, (scene.peek()?.bounds.end[0] ?? 0) - (plot?.origin[0] ?? 0) + 3);
    configure({ starts: [...starts, { ...(starts.at(-1) ?? defaultStart), position: [beside, 0, 0] }] });
  };
  const toggle = (side: string, on: boolean) =>
    configure({ streets: on ? [...streets, side] : streets.filter((other) => other !== side) });
  return (
    <div>
      {plot && (
        <p class="line plot">
          <span>As it stood in the settlement, with its streets and ground.</span>
          <Button onClick={() => (mode.value = "settlement")}>Back to the settlement</Button>
          <Button onClick={() => visitPlot(null)}>Leave the plot</Button>
        </p>
      )}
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
        <span class="control" hidden={plot !== null}>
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
        <span class="control">
          <small>Ground</small>
          <Select
            label="Ground"
            value={floor ?? scene.value?.floor ?? "grid"}
            options={floors}
            onChange={(chosen) => configure({ floor: chosen })}
          />
        </span>
        {!isSheet && !plot && (
          <Toggle checked={sizeBySeed} onChange={(on) => configure({ sizeBySeed: on })}>
            Size by seed
          </Toggle>
        )}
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
