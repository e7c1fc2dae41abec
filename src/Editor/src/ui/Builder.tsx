import { mode } from "../state/settings";
import { Attributes } from "./builder/Attributes";
import { Settlement } from "./builder/Settlement";
import { Starts } from "./builder/Starts";

export function Builder() {
  return (
    <div class="scroll builder" role="region" aria-label="Builder">
      {mode.value === "settlement" ? (
        <Settlement />
      ) : (
        <>
          <Starts />
          <Attributes />
        </>
      )}
    </div>
  );
}
