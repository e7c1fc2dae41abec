import { StreamLanguage, type StringStream } from "@codemirror/language";
import { eatComment } from "./comments";

interface State {
  inComment: boolean;
  depth: number;
}

function token(stream: StringStream, state: State): string | null {
  if (eatComment(stream, state)) {
    return "comment";
  }

  if (stream.eatSpace()) {
    return null;
  }

  const isString = stream.match(/^(["'])(?:\\.|(?!\1).)*\1?/);
  if (isString || stream.match(/^[\w$.+-]+/)) {
    return stream.match(/^\s*:/, false) ? "propertyName" : isString ? "string" : "number";
  }

  const mark = stream.next() ?? "";
  state.depth += Number("{[".includes(mark)) - Number("}]".includes(mark));
  return "punctuation";
}

/** JSON as the game reads it: with comments, bare keys and single quotes, which a strict parser would colour as errors. */
export const json = StreamLanguage.define<State>({
  name: "json",
  startState: () => ({ inComment: false, depth: 0 }),
  token,
  indent: (state, after, context) => Math.max(0, state.depth - Number(/^[}\]]/.test(after))) * context.unit,
  languageData: { commentTokens: { line: "//", block: { open: "/*", close: "*/" } }, indentOnInput: /^\s*[}\]]$/ },
});

/** The text with double quotes for single ones. Every character keeps its place. */
export function withDoubleQuotes(text: string): string {
  return text.replace(/\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\n])*"|'((?:\\.|[^'\n])*)'/g, (whole, inner?: string) =>
    inner === undefined ? whole : `"${inner.replaceAll('"', "'")}"`,
  );
}

/** The text with its bare keys quoted too. */
export function strictJson(text: string): string {
  return withDoubleQuotes(text).replace(/\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\n])*"|([\w$]+)(?=\s*:)/g, (whole, key?: string) =>
    key === undefined ? whole : `"${key}"`,
  );
}
