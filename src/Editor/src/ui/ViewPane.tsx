import { CircleX, Dices, Focus, Footprints, Orbit, Plane, Scissors } from "lucide-preact";
import { camera, course, walk } from "../state/cameras";
import { subject } from "../state/documents";
import { building, cut, failure, mesh, scene, timing } from "../state/scene";
import { mode, randomSeed, rollSeed, seed, setSeed } from "../state/settings";
import { cameraPosition, frameScene, showScene } from "../view/showScene";
import { Button, Choices } from "./widgets/Buttons";
import { Canvas } from "./widgets/Canvas";
import { Slider, TextField } from "./widgets/Fields";

export function ViewPane() {
  return (
    <section class="panel view" aria-label="View" aria-busy={building}>
      <header>
        <Modes />
        <Seed />
      </header>
      <div class={course.value ? "stage daylight" : "stage"}>
        <Canvas use={showScene} />
        <Cameras />
        <CutAway />
        <Failure />
        <Status />
      </div>
    </section>
  );
}

function Modes() {
  const options = [
    ["building", "Building"],
    ["sheet", "Many seeds"],
    ["settlement", "Settlement"],
  ] as const;
  return <Choices label="What to show" value={mode.value} options={options} onChange={(chosen) => (mode.value = chosen)} />;
}

function Seed() {
  const fix = (typed: string) => {
    if (!/^-?\d+$/.test(typed) || BigInt.asIntN(64, BigInt(typed)) !== BigInt(typed)) {
      throw new Error("A seed is a whole number of up to 18 digits.");
    }

    randomSeed.value = false;
    setSeed(typed);
  };
  return (
    <span class="seeding">
      <small>Seed</small>
      <TextField label="Seed" value={seed.value} width={7} onCommit={fix} />
      <Button icon={Dices} label="Another seed" onClick={rollSeed} />
      <Choices
        label="Seed of the next build"
        value={randomSeed.value ? "random" : "fixed"}
        options={[
          ["fixed", "Fixed"],
          ["random", "Random"],
        ]}
        onChange={(chosen) => (randomSeed.value = chosen === "random") && rollSeed()}
      />
    </span>
  );
}

function Cameras() {
  return (
    <div class="floating cameras">
      <Button icon={Orbit} label="Orbit camera" pressed={camera.value === "orbit"} onClick={() => (camera.value = "orbit")} />
      <Button icon={Plane} label="Fly camera" pressed={camera.value === "fly"} onClick={() => (camera.value = "fly")} />
      <Button icon={Footprints} label="Walk" pressed={camera.value === "walk"} disabled={!scene.value} onClick={() => walk()} />
      <Button icon={Focus} label="Fit the view" disabled={camera.value === "walk"} onClick={frameScene} />
    </div>
  );
}

function CutAway() {
  if (!scene.value) {
    return null;
  }

  const [min, max] = [scene.value.bounds.min[1], scene.value.bounds.end[1] - 1];
  return (
    <div class="floating cut" title="Cut away the layers above">
      <Scissors size={13} aria-hidden />
      <Slider
        label="Cut-away"
        {...{ min, max }}
        value={cut.value ?? max}
        onChange={(layer) => (cut.value = layer < max ? layer : null)}
      />
      <small>{cut.value ?? "all"}</small>
    </div>
  );
}

function Failure() {
  return failure.value && subject.value?.text.value.trim() ? (
    <p class="floating failure" role="alert">
      <CircleX size={14} class="error" aria-hidden />
      <span>
        {failure.value.message}
        {scene.value && <small>Showing the last build that worked.</small>}
      </span>
    </p>
  ) : null;
}

function Status() {
  const shown = scene.value;
  const milliseconds = timing.milliseconds.value;
  const otherKeys = course.value ? "Space jump · C climb down · R restart" : "Space up · C down";
  return (
    <p class="status">
      {(camera.value === "fly" || course.value) && (
        <span class="keys">
          W A S D · {otherKeys} · click to look, Esc to let go · at <output>{cameraPosition}</output>
        </span>
      )}
      {mesh.value?.isCoarse && <span title="Too much detail to draw: plain cubes, from outside">simplified</span>}
      {shown && (
        <span class="count">
          {shown.mode === "settlement" && `${shown.title} · `}
          {shown.blocks.toLocaleString("en")} blocks
        </span>
      )}
      {shown && milliseconds !== null && <span title="From the last change to its frame">{Math.round(milliseconds)} ms</span>}
    </p>
  );
}
