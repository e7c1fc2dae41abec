import { CircleX, TriangleAlert } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Problem } from "../api/types";
import { configProblems } from "../state/configs";
import { current } from "../state/documents";
import { goTo } from "../state/edits";
import { problems } from "../state/scene";
import { attempt } from "../state/session";
import { focusText, mount } from "../text/textEditor";
import { FileBanners } from "./FileBanners";

export function TextPane() {
  const shown = current.value;
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => (shown && parent.current ? mount(parent.current, shown) : undefined), [shown]);
  return (
    <section class="panel text" aria-label="Text">
      {shown && <FileBanners document={shown} />}
      <div ref={parent} class="code" />
      <Problems />
    </section>
  );
}

function Problems() {
  const found = current.value?.entry.config ? configProblems.value : problems.value;
  return found.length === 0 ? null : (
    <ul class="problems" aria-label="Problems">
      {found.map((problem, i) => (
        <ProblemRow key={i} problem={problem} />
      ))}
    </ul>
  );
}

function ProblemRow({ problem: { place, isError, code, message, detail } }: { problem: Problem }) {
  const Icon = isError ? CircleX : TriangleAlert;
  return (
    <li>
      <button type="button" onClick={() => attempt(goTo(place).then(focusText))}>
        <Icon size={13} class={isError ? "error" : "warning"} aria-label={isError ? "Error" : "Warning"} />
        <b class="line-number">line {place.line}</b>
        <span>
          {place.path !== current.value?.entry.path && <b>{place.file}: </b>}
          {message} <small class="code-number">{code}</small>
          {detail !== null && <small>{detail}</small>}
        </span>
      </button>
    </li>
  );
}
