import { Footprints, SquareArrowOutUpRight } from "lucide-preact";
import { look, walk } from "../state/cameras";
import { contents, inventory, kinds, listedKind, type Item } from "../state/contents";
import { subject } from "../state/documents";
import { listed, openListed } from "../state/explorer";
import { scene } from "../state/scene";
import { attempt } from "../state/session";
import { middleOf, sizeOf } from "../view/boxes";
import { Button, Choices } from "./widgets/Buttons";

const rowLimit = 300;

/** The buildings, creatures, marks and claims of the scene. */
export function Contents() {
  const [shown, items, file] = [scene.value, contents.value, subject.value?.entry];
  if (!shown) {
    return <p class="empty">Nothing is built yet.</p>;
  }

  const lacksOwn = listedKind.value === "buildings" && !shown.buildings.some((building) => building.path === file?.path);
  return (
    <div class="scroll contents">
      <Choices
        label="What to list"
        value={listedKind.value}
        options={kinds.value.map((kind) => [kind, `${kind} ${inventory.value[kind].length}`] as const)}
        onChange={(kind) => (listed.value = kind)}
      />
      {lacksOwn && file && !file.shipped && (
        <p class="hint">No {file.name} stands here. Try another seed, or give it a weight in this type.</p>
      )}
      <ul aria-label="Contents">
        {items.slice(0, rowLimit).map((item, i) => (
          <Entry key={i} item={item} />
        ))}
      </ul>
      {items.length > rowLimit && <p class="hint">and {items.length - rowLimit} more</p>}
    </div>
  );
}

function Entry({ item: { name, box, building } }: { item: Item }) {
  const size = sizeOf(box);
  const doorstep = building?.doorstep;
  return (
    <li class={building?.isOwn ? "own" : undefined}>
      <button type="button" onClick={() => look(middleOf(box), 14 + 2.5 * Math.max(...size))}>
        <b>{name}</b>
        <span>{building?.isOwn ? "yours" : building?.kind}</span>
        <small>{building ? size.join(" × ") : box.min.join(", ")}</small>
      </button>
      {building && (
        <>
          <Button icon={Footprints} label={`Walk to ${name}`} disabled={!doorstep} onClick={() => walk(doorstep ?? undefined)} />
          <Button
            icon={SquareArrowOutUpRight}
            label={`Open ${name} alone`}
            disabled={building.path === null}
            onClick={() => attempt(openListed(building.index))}
          />
        </>
      )}
    </li>
  );
}
