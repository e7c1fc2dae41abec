import { computed } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { ask, latest } from "../../api/client";
import { listing, subjectSource } from "../../state/documents";
import { report } from "../../state/session";

// No grammar can add a type or a style, so typing in one asks nothing.
const dataDrafts = computed(() =>
  JSON.stringify(Object.entries(subjectSource.value?.drafts ?? {}).filter(([path]) => !/\.pag$/i.test(path))),
);

/** What the content offers. It asks again whenever the folder or the unsaved text of one of its data files changes. */
export function useChoices<T>(path: "styles" | "choices", meanwhile: T): T {
  const [answer, setAnswer] = useState(meanwhile);
  const drafts = dataDrafts.value;
  useEffect(() => {
    const body = { drafts: Object.fromEntries(JSON.parse(drafts) as [string, string][]) };
    return latest((signal) => ask<T>(path, { body, signal }), setAnswer, report);
  }, [listing.value.stamp, drafts]);
  return answer;
}
