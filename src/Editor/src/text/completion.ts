import { snippetCompletion, type Completion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import { computed } from "@preact/signals";
import { attributes, symbolNames } from "../state/analysis";
import { listing } from "../state/documents";
import { session } from "../state/session";

const snippets = new Map([
  ["divide", "divide ${1:y} { [${2:1r}] ${3:null} }"],
  ["repeat", "repeat ${x} { [${~3}] ${null} }"],
  ["split", "split { [${walls}] ${null} }"],
  ["grid", "grid ${y} [${~3, ~3}] ${null}"],
  ["margin", "margin ${1:y} [${2:1}] { [${3:edge}] ${4:null} }"],
  ["Set", 'Set("${}")'],
  ["Roof", 'Roof("${1:gabled}", ${2:45})'],
  ["prefab", 'prefab("${}")'],
  ["invoke", 'invoke("${}")'],
]);

export const blockColours = computed(() => new Map(session.value.blocks.map((block) => [block.code, block.colour])));
const blockOptions = computed(() => session.value.blocks.map((block): Completion => ({ label: block.code, type: "block" })));

export function complete(context: CompletionContext): CompletionResult | null {
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  if (syntaxTree(context.state).resolveInner(context.pos, -1).name === "comment") {
    return null;
  }

  if (before.split('"').length % 2 === 0) {
    const quote = before.lastIndexOf('"');
    const namesGrammar = /\b(?:import|invoke\s*\()\s*$/i.test(before.slice(0, quote));
    const namesOther = /\b(?:prefab|roof|visible|occ|snap)\s*\(\s*$/i.test(before.slice(0, quote));
    const options = namesGrammar
      ? listing.peek().files.map((file) => ({ label: file.uri, type: "namespace" }))
      : blockOptions.peek();
    return namesOther ? null : { from: line.from + quote + 1, options, validFor: /^[^"]*$/ };
  }

  const word = context.matchBefore(/(?<![\w])(?!(?:[Ss]cope|[Ss]hape)\.)[A-Za-z_]\w*(?:\.(?!\.)\w*)*/);
  return word || context.explicit ? { from: word?.from ?? context.pos, options: words(), validFor: /^\w*$/ } : null;
}

function words(): Completion[] {
  const { structural, transforms, terminals, functions, variables } = session.peek().words;
  const offer = (names: string[], type: string, detail: string, isCall = false) =>
    names.map((label) => {
      const template = snippets.get(label) ?? (isCall ? `${label}(\${})` : null);
      return template === null ? { label, type, detail } : snippetCompletion(template, { label, type, detail });
    });
  return [
    ...symbolNames.peek().map((label) => ({ label, type: "class", detail: "symbol", boost: 1 })),
    ...attributes.peek().map(({ name }) => ({ label: name, type: "property", detail: "attribute" })),
    ...offer(structural, "keyword", "operation"),
    ...offer([...transforms, ...terminals], "function", "operation", true),
    ...offer(functions, "function", "function", true),
    ...offer(variables, "variable", "variable"),
  ];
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
