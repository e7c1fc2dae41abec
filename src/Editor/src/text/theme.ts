import { EditorView } from "@codemirror/view";

export const theme = EditorView.theme(
  {
    "&": { height: "100%", fontSize: "12.5px", color: "var(--text)" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.65" },
    ".cm-content": { padding: "8px 0 30vh" },

    // A wrapped line hangs, so that it is not taken for the start of a rule.
    ".cm-line": { paddingLeft: "calc(6px + 4ch)", textIndent: "-4ch" },
    ".cm-gutters": { background: "var(--well)", color: "var(--faint)", border: "none" },
    ".cm-gutter-lint": { width: "16px" },
    ".cm-lint-marker": { width: "9px", height: "9px", margin: "3px 0 0 3px" },
    ".cm-activeLine": { background: "#ffffff08" },
    ".cm-activeLineGutter": { background: "none", color: "var(--text)" },
    ".cm-cursor": { borderLeft: "2px solid var(--accent)" },
    ".cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground": {
      background: "#4f8fe04d",
    },
    ".cm-selectionMatch": { background: "#ffffff17" },
    "&.cm-focused .cm-matchingBracket": { background: "#f2b04c30" },
    ".cm-tooltip": {
      background: "var(--raised)",
      border: "1px solid var(--edge)",
      borderRadius: "6px",
      boxShadow: "var(--shadow)",
    },
    ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)", padding: "3px", maxHeight: "17em" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "3px 8px", borderRadius: "4px" },
    ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": { background: "var(--chosen)", color: "var(--text)" },
    ".cm-completionMatchedText": { textDecoration: "none", color: "var(--accent)" },
    ".cm-completionDetail": { float: "right", marginLeft: "2em", fontStyle: "normal", color: "var(--faint)" },
    ".cm-explanation, .cm-tooltip.cm-completionInfo": { fontFamily: "var(--sans)", padding: "6px 10px", maxWidth: "360px" },
    ".cm-diagnostic": { fontFamily: "var(--sans)", padding: "6px 10px", maxWidth: "520px" },
    ".cm-panels": { background: "var(--panel)", color: "var(--text)" },
    ".cm-button": { background: "var(--raised)", border: "1px solid var(--edge)", borderRadius: "4px", fontSize: "12px" },
    ".cm-textfield": { width: "auto", border: "1px solid var(--edge)", fontSize: "12px" },
  },
  { dark: true },
);
