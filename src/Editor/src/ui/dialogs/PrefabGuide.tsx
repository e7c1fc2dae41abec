import { Check, FileUp } from "lucide-preact";
import { useState } from "preact/hooks";
import { ApiError, ask, askMesh, messageOf } from "../../api/client";
import { facings, type Facing, type MeshData, type SavedPrefab, type SchematicInfo, type Triple } from "../../api/types";
import { isOlder, symbolNames } from "../../state/analysis";
import { current, refresh, whereabouts } from "../../state/documents";
import { edit } from "../../state/edits";
import { attempt, notify } from "../../state/session";
import { Button, Choices, Toggle } from "../widgets/Buttons";
import { Dialog, NameInput } from "../widgets/Dialog";
import { Row, sides, TripleField } from "../widgets/Fields";
import { axesOf, PrefabPreview } from "./PrefabPreview";

const steps = ["File", "Pivot and front", "Volume", "Name", "Rule"] as const;
const [longestSide, sizeLimit] = [1023, 16 << 20];

interface Draft {
  file: File;
  info: SchematicInfo;
  mesh: MeshData;
  pivot: Triple;
  front: Facing;
  /** Null reaches to the schematic's far sides. */
  volume: Triple | null;
  crop: boolean;
  name: string;
  /** Null until the name turns out to be taken. */
  replace: boolean | null;
}

/** From a WorldEdit schematic to a terminal, a step at a time. */
export function PrefabGuide() {
  const [step, setStep] = useState(0);
  const [draft, setDraft] = useState<Draft | null>(null);
  const [saved, setSaved] = useState<SavedPrefab | null>(null);
  const change = (part: Partial<Draft>) => setDraft((old) => old && { ...old, ...part });
  const shown = current.value;
  const target = shown?.entry.config === null && !shown.isLocked.value && !isOlder.value ? shown.entry.name : null;
  const isTaken = saved !== null && symbolNames.value.includes(saved.symbol);
  const next = async () => {
    if (saved) {
      if (draft && target !== null) {
        await edit("shape", {
          symbol: saved.symbol,
          form: "solid",
          size: volumeOf(draft),
          prefab: saved.uri,
          file: whereabouts(),
        });
      }

      return "close";
    }

    if (draft && steps[step] === "Name") {
      setSaved(
        await save(draft).catch((error: unknown) => {
          change({ replace: error instanceof ApiError && error.status === 409 ? false : draft.replace });
          throw error;
        }),
      );
    }

    setStep(step + 1);
    return "stay";
  };
  const action = saved
    ? target !== null
      ? `${isTaken ? "Replace in" : "Add to"} ${target}`
      : "Done"
    : steps[step] === "Name"
      ? "Save"
      : "Next";
  return (
    <Dialog
      title="Prefab guide"
      kind="wide"
      action={action}
      disabled={!draft}
      onSubmit={next}
      buttons={
        saved ? (
          <Button onClick={() => attempt(navigator.clipboard.writeText(saved.rule).then(() => notify("Copied.")))}>
            Copy the rule
          </Button>
        ) : (
          <Button disabled={step === 0} onClick={() => setStep(step - 1)}>
            Back
          </Button>
        )
      }
    >
      <ol class="steps">
        {steps.map((name, i) => (
          <li key={name} aria-current={i === step ? "step" : undefined} class={i < step ? "done" : ""}>
            <span>{i < step ? <Check size={12} aria-hidden /> : i + 1}</span>
            {name}
          </li>
        ))}
      </ol>
      <div class="guide">
        <div class="guide-form">
          {step === 0 && <FileStep draft={draft} onLoad={setDraft} />}
          {draft && step === 1 && <PivotStep draft={draft} change={change} />}
          {draft && step === 2 && <VolumeStep draft={draft} change={change} />}
          {draft && step === 3 && <NameStep draft={draft} change={change} />}
          {saved && (
            <>
              <p>
                Saved as <code>{saved.path}</code>. With this rule, each shape named <code>{saved.symbol}</code> that no other
                rule takes becomes the prefab.
              </p>
              <pre>{saved.rule}</pre>
              {isTaken && target !== null && (
                <p class="clash">
                  {target} has <code>{saved.symbol}</code> already. The prefab takes the place of its size and all its rules. Undo
                  brings them back.
                </p>
              )}
            </>
          )}
        </div>
        <div class="stage">
          {draft ? (
            <PrefabPreview
              mesh={draft.mesh}
              size={draft.info.size}
              pivot={draft.pivot}
              front={draft.front}
              volume={volumeOf(draft)}
              showsVolume={step >= 2}
              onPick={(pivot) => step === 1 && change({ pivot })}
            />
          ) : (
            <p class="empty">The schematic shows here.</p>
          )}
        </div>
      </div>
    </Dialog>
  );
}

interface StepProps {
  draft: Draft;
  change: (part: Partial<Draft>) => void;
}

function FileStep({ draft, onLoad }: { draft: Draft | null; onLoad: (draft: Draft | null) => void }) {
  const [error, setError] = useState("");
  const choose = (file?: File) =>
    file &&
    load(file).then(
      (loaded) => {
        setError("");
        onLoad(loaded);
      },
      (failure: unknown) => {
        setError(messageOf(failure));
        onLoad(null);
      },
    );
  return (
    <>
      <p>
        Export a selection with the game&apos;s WorldEdit, and choose the <code>.json</code> file that it wrote.
      </p>
      <label class="drop">
        <FileUp size={22} aria-hidden />
        {draft ? (
          <>
            <b>{draft.file.name}</b>
            {draft.info.size.join(" × ")} blocks
          </>
        ) : (
          "Choose a file, or drop it here"
        )}
        <input
          type="file"
          accept=".json"
          aria-label="Schematic file"
          onChange={(event) => void choose(event.currentTarget.files?.[0])}
        />
      </label>
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
      {draft?.info.warnings.map((warning) => (
        <p key={warning} class="warning">
          {warning}
        </p>
      ))}
    </>
  );
}

function PivotStep({ draft: { info, front, pivot }, change }: StepProps) {
  const turn = (side: Facing) =>
    change({ front: side, pivot: pivot.join() === cornerOf(info.size, front).join() ? cornerOf(info.size, side) : pivot });
  return (
    <>
      <p>The front turns to face as the shape does. The pivot lands on the shape&apos;s front left bottom corner.</p>
      <Row name="Front">
        <Choices label="Front" value={front} options={facings.map((side) => [side, side])} onChange={turn} />
      </Row>
      <Row name="Pivot">
        <TripleField
          labels={["pivot x", "pivot y", "pivot z"]}
          value={pivot}
          min={-longestSide}
          max={longestSide}
          onChange={(place) => change({ pivot: place })}
        />
      </Row>
      <p class="hint">Click a block to make it the pivot. Raise the pivot to sink a foundation into the ground.</p>
    </>
  );
}

function VolumeStep({ draft, change }: StepProps) {
  return (
    <>
      <p>The volume is the room that the terminal takes up. It becomes the shape&apos;s preferred size.</p>
      <Row name="Size">
        <TripleField labels={sides} value={volumeOf(draft)} min={1} max={longestSide} onChange={(volume) => change({ volume })} />
      </Row>
      <Toggle checked={draft.crop} onChange={(crop) => change({ crop })}>
        Leave out the blocks beyond it
      </Toggle>
      <p class="hint">Otherwise they overhang, as eaves and steps may.</p>
    </>
  );
}

function NameStep({ draft, change }: StepProps) {
  return (
    <>
      <p>The name is that of the file and of the terminal&apos;s symbol.</p>
      <Row name="Name">
        <NameInput value={draft.name} onChange={(name) => change({ name, replace: null })} />
      </Row>
      <p class="hint">Small letters, digits, hyphens and underscores, starting with a letter.</p>
      {draft.replace !== null && (
        <Toggle checked={draft.replace} onChange={(replace) => change({ replace })}>
          Replace the old one
        </Toggle>
      )}
    </>
  );
}

async function load(file: File): Promise<Draft> {
  if (file.size > sizeLimit) {
    throw new Error(`${file.name} is larger than ${sizeLimit >> 20} MiB.`);
  }

  const { info, mesh } = await askMesh<SchematicInfo>(`prefabs/preview?file=${encodeURIComponent(file.name.slice(0, 200))}`, {
    body: file,
  });
  const name = file.name
    .toLowerCase()
    .replace(/\.json$/, "")
    .replace(/[^a-z0-9_]+/g, "-")
    .replace(/^[^a-z]+|-$/g, "");
  return { file, info, mesh, pivot: info.pivot, front: info.front, volume: null, crop: false, name, replace: null };
}

async function save(draft: Draft): Promise<SavedPrefab> {
  const query = new URLSearchParams([
    ["name", draft.name.trim()],
    ["front", draft.front],
    ["crop", String(draft.crop)],
    ["replace", String(draft.replace ?? false)],
    ...draft.pivot.map((part) => ["pivot", String(part)]),
    ...volumeOf(draft).map((part) => ["volume", String(part)]),
  ]);
  const saved = await ask<SavedPrefab>(`prefabs/save?${query.toString()}`, { body: draft.file });
  await refresh();
  return saved;
}

/** The front left bottom corner. */
function cornerOf(size: Triple, front: Facing): Triple {
  const along = (world: 0 | 2) => (axesOf[front].some((axis) => axis[world] < 0) ? size[world] - 1 : 0);
  return [along(0), 0, along(2)];
}

function volumeOf({ volume, info: { size }, pivot, front }: Draft): Triple {
  const reach = (axis: Triple) =>
    Math.max(
      1,
      ...([0, 1, 2] as const).map((world) => (axis[world] > 0 ? size[world] - pivot[world] : -axis[world] * (pivot[world] + 1))),
    );
  const [right, up, back] = axesOf[front];
  return volume ?? [reach(right), reach(up), reach(back)];
}
