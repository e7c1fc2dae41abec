import type { SettlementChoices } from "../../api/types";
import { scene } from "../../state/scene";
import { changeSettlement, conditions, details, settlement, usualRuin, wealths } from "../../state/settings";
import { Toggle } from "../widgets/Buttons";
import { NumberField, Row, Select, Slider } from "../widgets/Fields";
import { useChoices } from "./useChoices";

const seasons = ["spring", "summer", "autumn", "winter"];

export function Settlement() {
  const styles = useChoices<string[]>("styles", []);
  const choices = useChoices<SettlementChoices>("choices", { types: [], gridTypes: [], lotTypes: [], terrains: [] });
  const chosen = settlement.value;
  const set =
    <K extends keyof typeof chosen>(key: K) =>
    (value: (typeof chosen)[K]) =>
      changeSettlement({ [key]: value });

  // Any ruin at all is the third condition, so each of the two controls moves the other.
  const setCondition = (condition: string) => changeSettlement({ condition, ruin: condition === "ruined" ? usualRuin : 0 });
  const setRuin = (ruin: number) => changeSettlement({ condition: ruin > 0 ? "ruined" : "inhabited", ruin });
  return (
    <div class="settlement">
      <Row name="Type">
        <Select label="Type" value={chosen.type} options={choices.types} onChange={set("type")} />
      </Row>
      <Row name="Style">
        <Select label="Style" value={chosen.style} options={styles} none="by climate" onChange={set("style")} />
      </Row>
      <Row name="Terrain">
        <Select label="Terrain" value={chosen.terrain} options={choices.terrains} onChange={set("terrain")} />
      </Row>
      <Row name="Season">
        <Select label="Season" value={chosen.season} options={seasons} onChange={set("season")} />
      </Row>
      <Row name="Condition">
        <Select label="Condition" value={chosen.condition} options={conditions} onChange={setCondition} />
      </Row>
      <Row name="Ruin">
        <Slider label="Ruin" value={chosen.ruin} min={0} max={1} step={0.05} onChange={setRuin} />
      </Row>
      <Row name="Wealth">
        <Select label="Wealth" value={chosen.wealth} options={wealths} onChange={set("wealth")} />
      </Row>
      <Row name="Detail">
        <Select label="Detail" value={chosen.detail} options={details} onChange={set("detail")} />
      </Row>
      {choices.gridTypes.includes(chosen.type) && (
        <Row name="Lots each way">
          <NumberField label="Lots each way" value={chosen.lots} min={1} max={50} onChange={set("lots")} />
        </Row>
      )}
      <div class="line">
        <Toggle checked={chosen.traders} onChange={set("traders")}>
          Traders
        </Toggle>
        <Toggle checked={chosen.livestock} onChange={set("livestock")}>
          Livestock
        </Toggle>
        <Toggle checked={chosen.claims} onChange={set("claims")}>
          Land claims
        </Toggle>
        {choices.lotTypes.includes(chosen.type) && (
          <Toggle checked={chosen.usesGrammar} onChange={set("usesGrammar")}>
            The open grammar on every lot
          </Toggle>
        )}
      </div>
      <p class="hint">The planner uses the folder&apos;s files, with your unsaved edits. Contents lists what it built.</p>
      {scene.value?.chronicle?.split("\n\n").map((paragraph) => (
        <p class="hint chronicle" key={paragraph}>
          <em>{paragraph}</em>
        </p>
      ))}
    </div>
  );
}
