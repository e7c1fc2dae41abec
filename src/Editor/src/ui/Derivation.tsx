import { Check, ChevronLeft, ChevronRight, SkipBack, SkipForward, X } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import type { Guard, PickedBlock, Place, Shape } from "../api/types";
import { goTo } from "../state/edits";
import { chain, clearSelection, openBuilding, picked, stepState } from "../state/explorer";
import { scene, step } from "../state/scene";
import { attempt } from "../state/session";
import { blockColours } from "../text/completion";
import { ShapeTree } from "./ShapeTree";
import { Button } from "./widgets/Buttons";
import { Slider } from "./widgets/Fields";

export function Derivation() {
  const shown = scene.value;
  if (!shown) {
    return <p class="empty">Nothing is built yet.</p>;
  }

  return shown.mode === "settlement" ? (
    <div class="derivation">
      <Chain />
    </div>
  ) : (
    <>
      <Stepper last={shown.steps} />
      <div class="derivation">
        <ShapeTree key={shown.id} sceneId={shown.id} roots={shown.roots} />
        <Chain />
      </div>
    </>
  );
}

function Stepper({ last }: { last: number }) {
  const now = step.value ?? last;
  const go = (wanted: number) => {
    step.value = wanted < last ? wanted : null;
    if (wanted >= last) {
      clearSelection();
    }
  };
  return (
    <div class="stepper">
      <Button icon={SkipBack} label="First step" disabled={now === 0} onClick={() => go(0)} />
      <Button icon={ChevronLeft} label="Previous step" disabled={now === 0} onClick={() => go(now - 1)} />
      <Button icon={ChevronRight} label="Next step" disabled={now === last} onClick={() => go(now + 1)} />
      <Button icon={SkipForward} label="Last step" disabled={now === last} onClick={() => go(last)} />
      <Slider label="Derivation step" value={now} min={0} max={last} onChange={go} />
      <output>
        Step {now} of {last} · {stepState.value?.activeCount ?? 0} active
      </output>
    </div>
  );
}

function Chain() {
  const [block, shapes] = [picked.value, chain.value];
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.scrollTo({ top: list.current.scrollHeight });
  }, [shapes]);
  if (!block && shapes.length === 0) {
    return <p class="empty">Click a block, a voxel, a beam or a creature in the view to see what made it.</p>;
  }

  return (
    <div ref={list} class="scroll chain" role="region" aria-label="Chain of rules">
      <ol>
        {shapes.map((shape, i) => (
          <Link key={shape.id} shape={shape} follows={shape.parent === (shapes[i - 1]?.id ?? -1)} />
        ))}
      </ol>
      {block?.voxel && (
        <ol class="carving" aria-label="Inside the chisel">
          {block.voxel.chain.map((shape, i, all) => (
            <Link key={shape.id} shape={shape} follows={shape.parent === (all[i - 1]?.id ?? -1)} unit=" voxels" />
          ))}
        </ol>
      )}
      {block && <Block block={block} />}
    </div>
  );
}

function Link({ shape: { symbol, size, rule, guards }, follows, unit }: { shape: Shape; follows: boolean; unit?: string }) {
  return (
    <li>
      <div class="line">
        {!follows && <small>many steps later,</small>}
        <b>{symbol}</b>
        <small>
          {size.join(" × ")}
          {unit}
        </small>
        {rule ? <PlaceLink place={rule} /> : <small class="place">no rule applied</small>}
      </div>
      {guards.map((guard, i) => (
        <GuardRow key={i} guard={guard} />
      ))}
    </li>
  );
}

function GuardRow({ guard: { text, holds, occluders } }: { guard: Guard }) {
  const names = [...new Set(occluders.map((occluder) => occluder.symbol))];
  const Icon = holds ? Check : X;
  return (
    <p class="guard">
      <Icon size={12} class={holds ? "good" : "error"} aria-hidden />
      <span>
        <code>{text}</code> is <b class={holds ? "good" : "error"}>{String(holds)}</b>
        {names.length > 0 && (
          <>
            , occluded by <b class="occluder">{names.join(", ")}</b>
          </>
        )}
      </span>
    </p>
  );
}

function Block({ block: { kind, code: whole, position, place, building, voxel } }: { block: PickedBlock }) {
  const code = voxel?.code ?? whole;
  const within = voxel?.position.map((along) => along & 15).join(", ");
  return (
    <div class="picked">
      <div class="line">
        <span class="swatch" style={{ background: blockColours.value.get(code) ?? "transparent" }} />
        <code>{code}</code>
        <small>
          {within ? `voxel ${within} of the block` : kind === "block" ? "" : kind} at {position.join(", ")}
        </small>
        {place && <PlaceLink place={place} />}
      </div>
      {building && (
        <div class="line">
          <span>
            Part of <b>{building.uri}</b>, seed {building.seed}
          </span>
          <Button kind="primary" disabled={building.path === null} onClick={() => attempt(openBuilding(building))}>
            Open this building
          </Button>
        </div>
      )}
    </div>
  );
}

function PlaceLink({ place }: { place: Place }) {
  const source = scene.value?.source;
  return (
    <button type="button" class="place link" onClick={() => attempt(goTo(place, source))}>
      {place.path === source?.path ? "line" : place.file} {place.line}
    </button>
  );
}
