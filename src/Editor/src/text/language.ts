import { HighlightStyle, StreamLanguage, type StringStream } from "@codemirror/language";
import { tags } from "@lezer/highlight";
import { session } from "../state/session";
import { eatComment } from "./comments";

// Only colours and indentation come from here. What the text means is always asked of the server.
interface State {
  inComment: boolean;
  braces: number;
  brackets: number;
  atStatement: boolean;
}

function token(stream: StringStream, state: State): string | null {
  if (eatComment(stream, state)) {
    return "comment";
  }

  if (stream.eatSpace()) {
    return null;
  }

  // A lot-grid file numbers its rules and ends them with the line.
  if (stream.sol() && stream.match(/^\d+:/)) {
    state.atStatement = true;
    return "meta";
  }

  const atStatement = state.atStatement;
  state.atStatement = false;
  if (stream.match(/^(?:(?:[Ss]cope|[Ss]hape)(?=\.)|[\p{L}_][\p{L}\p{N}_]*(?:\.[\p{L}_][\p{L}\p{N}_]*)*)/u)) {
    return word(stream, state, atStatement);
  }

  if (stream.match(/^"(?:[^"\\]|\\.)*"?/)) {
    return "string";
  }

  if (stream.match(/^~?(?:\d+(?:\.\d+)?|\.\d+)(?:r\b|%(?=\s*[\]),]))?/)) {
    return "number";
  }

  if (stream.match(/^#[a-z]+/i)) {
    return "meta";
  }

  return stream.match(/^(?:::-|->|:=|\|(?!\|))/) ? "controlOperator" : punctuation(stream, state);
}

function word(stream: StringStream, state: State, atStatement: boolean): string {
  const text = stream.current().toLowerCase();
  const { structural, transforms, terminals, functions, variables } = session.peek().words;
  const isIn = (words: string[]) => words.some((known) => known.toLowerCase() === text);
  if (atStatement) {
    const isKeyword =
      /^(?:import|shape|post|private|priority|grammar)$/.test(text) && Boolean(stream.match(/^\s+[\p{L}\p{N}"]/u, false));
    state.atStatement = isKeyword;
    return isKeyword ? "keyword" : stream.match(/^\s*:?=/, false) ? "propertyName" : "variableName.definition";
  }

  if (stream.peek() === "(" && isIn([...transforms, ...terminals, ...functions, "size"])) {
    return "variableName.function";
  }

  if (isIn(variables) || /^(?:true|false|none|part|full|noparent|world|[xyz]|xz)$/.test(text)) {
    return "atom";
  }

  return state.brackets > 0 ? "labelName" : isIn(structural) ? "keyword" : "variableName";
}

function punctuation(stream: StringStream, state: State): string {
  stream.match(/^\|(?=\|)/);
  const mark = stream.next();
  state.braces = Math.max(0, state.braces + Number(mark === "{") - Number(mark === "}"));
  state.brackets = Math.max(0, state.brackets + Number(mark === "[") - Number(mark === "]"));
  if (mark === ";") {
    Object.assign(state, { braces: 0, brackets: 0, atStatement: true });
  } else if ((mark === "}" || mark === ":") && state.braces === 0 && stream.eol()) {
    state.atStatement = true;
  }

  return "punctuation";
}

export const pag = StreamLanguage.define<State>({
  name: "pag",
  startState: () => ({ inComment: false, braces: 0, brackets: 0, atStatement: true }),
  token,
  indent: (state, after, context) => Math.max(0, state.braces - Number(after.startsWith("}"))) * context.unit,
  languageData: { commentTokens: { line: "//", block: { open: "/*", close: "*/" } }, indentOnInput: /^\s*\}$/ },
});

export const colours = HighlightStyle.define([
  { tag: tags.comment, class: "pag-comment" },
  { tag: [tags.keyword, tags.meta], class: "pag-keyword" },
  { tag: tags.string, class: "pag-string" },
  { tag: [tags.number, tags.atom], class: "pag-number" },
  { tag: tags.definition(tags.variableName), class: "pag-rule" },
  { tag: tags.function(tags.variableName), class: "pag-operation" },
  { tag: [tags.labelName, tags.propertyName], class: "pag-label" },
  { tag: tags.controlOperator, class: "pag-arrow" },
  { tag: tags.punctuation, class: "pag-punctuation" },
]);
