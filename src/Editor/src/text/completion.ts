import { snippetCompletion, type Completion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { computed } from "@preact/signals";
import { completionsAt } from "../state/names";
import { session } from "../state/session";

export const blockColours = computed(() => new Map(session.value.blocks.map((block) => [block.code, block.colour])));

// Unasked, the list opens within a word or a string, and where an operation takes one of a few choices.
const opener = /[\p{L}\p{N}_"#./:-]$|\b(?:roof|prefab|invoke|mark|face)\($/iu;

export async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos } = context;
  if (!context.explicit && !opener.test(state.sliceDoc(state.doc.lineAt(pos).from, pos))) {
    return null;
  }

  const request = new AbortController();
  context.addEventListener("abort", () => request.abort(), { onDocChange: true });

  // The banner tells of a server that does not answer, and typing must go on without it.
  const found = await completionsAt(state.doc.toString(), pos, request.signal).catch(() => null);
  if (!found || (!context.explicit && found.from === pos && !/["#({]/.test(state.sliceDoc(pos - 1, pos)))) {
    return null;
  }

  const typed = state.sliceDoc(found.from, pos).toLowerCase();
  return {
    from: found.from,
    to: found.to,
    filter: false,
    options: found.suggestions.map(({ label, kind: type, detail, snippet }) =>
      snippet === null ? { label, type, detail } : snippetCompletion(snippet, { label, type, detail }),
    ),
    getMatch: ({ label }) => {
      const at = label.toLowerCase().indexOf(typed);
      return at < 0 ? [] : [at, at + typed.length];
    },
  };
}

/** A square of the block's colour before its code in the list. */
export function swatch(completion: Completion): Node | null {
  const colour = completion.type === "block" ? blockColours.peek().get(completion.label) : undefined;
  if (colour === undefined) {
    return null;
  }

  const square = document.createElement("span");
  square.className = "swatch";
  square.style.background = colour;
  return square;
}
