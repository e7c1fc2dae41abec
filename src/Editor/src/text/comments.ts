import type { StringStream } from "@codemirror/language";

/** Passes over this line's part of a comment, if one is next. Grammars and the game's JSON write theirs alike. */
export function eatComment(stream: StringStream, state: { inComment: boolean }): boolean {
  if (!state.inComment && !stream.match("/*")) {
    return Boolean(stream.match(/^\/\/.*/));
  }

  state.inComment = !stream.match(/^.*?\*\//);
  if (state.inComment) {
    stream.skipToEnd();
  }

  return true;
}
