import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";

const require = createRequire(import.meta.url);
const oniguruma = require("vscode-oniguruma");
const { Registry, INITIAL } = require("vscode-textmate");

test("VS Code's tokenizer gives each kind of word its scope", async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")).buffer);
  const onigLib = Promise.resolve({
    createOnigScanner: (patterns) => new oniguruma.OnigScanner(patterns),
    createOnigString: (text) => new oniguruma.OnigString(text),
  });
  const registry = new Registry({ onigLib, loadGrammar: async () => require("../syntaxes/pag.tmLanguage.json") });
  const grammar = await registry.loadGrammar("source.pag");
  const scopesOf = (line) =>
    grammar
      .tokenizeLine(line, INITIAL)
      .tokens.filter((token) => token.scopes.length > 1)
      .map((token) => `${line.slice(token.startIndex, token.endIndex).trim()} ${token.scopes.at(-1).split(".")[0]}`);

  assert.deepEqual(scopesOf('private bay(n) : width > 2 ::- divide x { [1r] form.arch2 [~3] Set("a-{wood}") }; // one'), [
    "private keyword",
    "bay entity",
    "width variable",
    "2 constant",
    "::- keyword",
    "divide keyword",
    "1r constant",
    "~3 constant",
    "Set support",
    '" string',
    "a- string",
    "{wood} variable",
    '" string',
    "// one comment",
  ]);
  assert.deepEqual(scopesOf("#width := 9..13; roof.pitch := 45;").slice(2, 5), [
    "9 constant",
    "13 constant",
    "roof.pitch variable",
  ]);
});
