import { autocompletion, snippet, type Completion, type CompletionContext } from "@codemirror/autocomplete";
import type { EditorState, Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { getLanguageService, TextDocument, type CompletionItem, type LanguageService } from "vscode-json-languageservice";
import { send } from "../api/client";
import { listing } from "../state/documents";
import { json, withDoubleQuotes } from "./json";

/** Completion and hover for one of a pack's JSON files. Its problems come from the server, which knows more than a schema. */
export function jsonSupport(kind: string): Extension {
  // Whatever a file names as its `$schema`, its folder decides what it is.
  const service = getLanguageService({
    schemaRequestService: async () => (await send(`config/schema?kind=${kind}`)).text(),
    workspaceContext: { resolveRelativePath: () => `gbbg:/${kind}` },
    contributions: [
      {
        // Its type demands a promise, but only without one does the service go on to the schema.
        getInfoContribution: () => undefined as never,
        collectPropertyCompletions: () => Promise.resolve(),
        collectDefaultCompletions: () => Promise.resolve(),
        collectValueCompletions: (_uri, _location, key, result) => {
          for (const name of namesFor(key)) {
            result.add({ label: JSON.stringify(name), insertText: JSON.stringify(name) });
          }

          return Promise.resolve();
        },
      },
    ],
  });
  service.configure({ schemas: [{ uri: `gbbg:/${kind}`, fileMatch: ["*"] }] });
  return [
    json,
    autocompletion({ override: [(context) => complete(service, context)], icons: false }),
    hoverTooltip((view, position) => explain(service, view.state, position), { hideOnChange: true }),
  ];
}

/** The values that name other files, which no schema can list. */
function namesFor(key: string): Set<string> {
  const { files, configs } = listing.peek();
  const named = ["grammar", "gate", "tower"].includes(key)
    ? files.filter((file) => !/[:/]parts\//.test(file.uri))
    : configs.filter(
        (file) => (key === "extends" && file.config === "style") || (key === "fallback" && file.config === "settlement"),
      );
  return new Set(named.map((file) => file.uri));
}

function read(service: LanguageService, state: EditorState) {
  const text = TextDocument.create("gbbg:/file.json", "jsonc", 0, withDoubleQuotes(state.doc.toString()));
  return { text, tree: service.parseJSONDocument(text) };
}

async function complete(service: LanguageService, context: CompletionContext) {
  if (!context.explicit && !context.matchBefore(/["'\w]/)) {
    return null;
  }

  const { text, tree } = read(service, context.state);
  const items = (await service.doComplete(text, text.positionAt(context.pos), tree))?.items ?? [];
  const edit = items[0]?.textEdit;
  if (!edit || !("range" in edit)) {
    return null;
  }

  // Only the word up to the cursor is matched, but its quotes and the rest of it are replaced too.
  const start = text.offsetAt(edit.range.start);
  const quote = Number(/["']/.test(context.state.sliceDoc(start, Math.min(start + 1, context.pos))));
  const tail = text.offsetAt(edit.range.end) - context.pos;
  const options = items.filter((item) => item.label !== "$schema").map((item) => optionOf(item, quote, tail));
  return { from: start + quote, options };
}

function optionOf(item: CompletionItem, before: number, after: number): Completion {
  const template = (item.textEdit?.newText ?? item.label).replace(/\$(\d+)/g, "${$1}").replace(/\\([$\\])/g, "$1");
  return {
    label: item.label.replace(/^"|"$/g, ""),
    info: typeof item.documentation === "string" ? item.documentation : item.documentation?.value,
    apply: (view, completion, from, to) => snippet(template)(view, completion, from - before, to + after),
  };
}

async function explain(service: LanguageService, state: EditorState, position: number) {
  const { text, tree } = read(service, state);
  const hover = await service.doHover(text, text.positionAt(position), tree);
  const markdown = [hover?.contents ?? []].flat().map((part) => (typeof part === "string" ? part : part.value));
  const plain = markdown.join("\n").replace(/\\(.)/g, "$1").trim();
  if (!hover?.range || plain === "") {
    return null;
  }

  const dom = Object.assign(document.createElement("p"), { className: "cm-explanation", textContent: plain });
  return { pos: text.offsetAt(hover.range.start), end: text.offsetAt(hover.range.end), above: true, create: () => ({ dom }) };
}
