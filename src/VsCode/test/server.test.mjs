// Drives the built `gbbg lsp` through the protocol client that VS Code's own is built on.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver-protocol/node";

const tool = join(import.meta.dirname, "../../Cli/bin/Debug/net10.0/gbbg.dll");
const patience = 60_000;
const patient = { timeout: 3 * patience };
const grammars = "assets/huts/worldgen/grammars";

async function serve(context, files, capabilities = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "gbbg lsp é-")));
  const uri = (name) => pathToFileURL(join(root, name)).href;
  const write = (name, content) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  };
  Object.entries(files).forEach(([name, content]) => write(name, content));
  const child = spawn("dotnet", [tool, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(new StreamMessageReader(child.stdout), new StreamMessageWriter(child.stdin));
  context.after(() => {
    connection.dispose();
    child.kill();
    rmSync(root, { recursive: true });
  });
  const problems = new Map();
  let wake = () => {};
  connection.onNotification("textDocument/publishDiagnostics", (news) => {
    problems.set(basename(decodeURIComponent(news.uri)), news.diagnostics);
    wake();
  });
  connection.onRequest("client/registerCapability", () => null);
  connection.listen();
  const offered = await connection.sendRequest("initialize", { processId: null, rootUri: uri(""), capabilities });
  await connection.sendNotification("initialized", {});
  const texts = {};
  let version = 1;
  return {
    child,
    connection,
    write,
    uri,
    offered: offered.capabilities,
    open: (name, text = files[name]) =>
      connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri: name.includes(":") ? name : uri(name), languageId: "pag", version, text: (texts[name] = text) },
      }),
    change: (name, text) =>
      connection.sendNotification("textDocument/didChange", {
        textDocument: { uri: uri(name), version: ++version },
        contentChanges: [{ text: (texts[name] = text) }],
      }),
    /** Asks at the end of the first occurrence of `before`. */
    ask: (method, name, before, more = {}) => {
      const lines = texts[name].slice(0, texts[name].indexOf(before) + before.length).split(/\r?\n/);
      const position = { line: lines.length - 1, character: lines.at(-1).length };
      const textDocument = { uri: name.includes(":") ? name : uri(name) };
      return connection.sendRequest(`textDocument/${method}`, { textDocument, position, ...more });
    },
    /** Waits until a file's problems have just these codes. */
    expect: async (name, ...codes) => {
      while (String(problems.get(name)?.map((problem) => problem.code)) !== String(codes)) {
        await new Promise((resume, fail) => {
          wake = resume;
          setTimeout(() => fail(new Error(`${name} lacks [${codes}]: ${JSON.stringify([...problems])}`)), patience).unref();
        });
      }

      return problems.get(name);
    },
  };
}

const place = ({ uri, range }) => `${basename(fileURLToPath(uri))} ${range.start.line}:${range.start.character}`;

test("a loose file with errors, CRLF and an emoji", patient, async (context) => {
  const text = [
    'import "gbbg:parts/house";',
    "/* 🏠 */ hut ::- plank plnk window;",
    "// Oak.",
    'plank ::- Set("planks-oak-u");',
    "bad ::- (",
  ];
  const { open, change, ask, expect, offered, connection, child } = await serve(
    context,
    { "hut.pag": "" },
    { textDocument: { completion: { completionItem: { snippetSupport: true } }, rename: { prepareSupport: true } } },
  );
  for (const feature of ["completion", "hover", "definition", "references", "rename", "documentSymbol"]) {
    assert.ok(offered[`${feature}Provider`], feature);
  }

  await open("hut.pag", text.join("\r\n"));
  const [typo] = await expect("hut.pag", "PAG0201", "PAG0105");
  assert.deepEqual(typo.range, { start: { line: 1, character: 23 }, end: { line: 1, character: 27 } });
  assert.match(typo.message, /did you mean 'plank'/);

  const [rule] = (await ask("completion", "hut.pag", "plank pl")).items;
  assert.deepEqual([rule.label, rule.textEdit.range], ["plank", typo.range]);
  assert.equal((await ask("completion", "hut.pag", "planks-oak-u")).items[0].label, "game:planks-oak-ud");
  assert.equal((await ask("completion", "hut.pag", "hut ::- ")).items.find((item) => item.label === "Set").insertTextFormat, 2);
  assert.match((await ask("hover", "hut.pag", "::- plan")).contents.value, /^```pag\n\/\/ Oak\.\nplank ::- Set/);
  assert.equal(place(await ask("definition", "hut.pag", "::- plan")), "hut.pag 3:0");
  assert.match(place(await ask("definition", "hut.pag", "wind")), /^windows\.pag /);
  assert.deepEqual(
    (await ask("documentSymbol", "hut.pag", "")).map((symbol) => symbol.name),
    ["gbbg:parts/house", "hut", "plank", "bad"],
  );
  await assert.rejects(ask("prepareRename", "hut.pag", "wind"), /not one of your files/);
  await assert.rejects(ask("rename", "hut.pag", "::- plan", { newName: "hut" }), /'hut' is taken/);

  await change("hut.pag", 'hut ::- Set("planks-oak-ud");');
  await expect("hut.pag");

  await open("untitled:Untitled-1", "a ::- b;\nb ::- nul;");
  await expect("untitled:Untitled-1", "PAG0201");
  assert.equal((await ask("definition", "untitled:Untitled-1", "::- b")).uri, "untitled:Untitled-1");

  await connection.sendRequest("shutdown");
  await connection.sendNotification("exit");
  assert.deepEqual(await once(child, "exit"), [0, null]);
});

test("a whole pack, with files that are not open", patient, async (context) => {
  const [hut, barn, part] = ["hut.pag", "barn.pag", "parts/walls.pag"].map((name) => `${grammars}/${name}`);
  const { open, change, ask, expect, write, uri, connection, child } = await serve(context, {
    "modinfo.json": '{ "type": "content", "modid": "huts", "name": "Huts", "version": "1.0.0" }',
    "assets/huts/config/settlements/camp.json": '{ "raech": 40, "buildings": [] }',
    [hut]: 'import "parts/walls";\nhut ::- wall;',
    [barn]: Buffer.from('\ufeffimport "parts/walls";\r\nbarn ::- wall wall hay;', "utf16le"),
    [part]: 'wall ::- Set("planks-oak-ud");',
  });
  await expect("barn.pag", "PAG0201");
  assert.match((await expect("camp.json", "PAG0003", "PAG0600"))[0].message, /raech/);

  await open(hut);
  const uses = await ask("references", hut, "::- wa", { context: { includeDeclaration: true } });
  assert.deepEqual(uses.map(place).sort(), ["barn.pag 1:14", "barn.pag 1:9", "hut.pag 1:8", "walls.pag 0:0"]);
  const { changes } = await ask("rename", hut, "::- wa", { newName: "side" });
  assert.deepEqual(
    Object.entries(changes)
      .flatMap(([file, edits]) => edits.map((edit) => place({ uri: file, range: edit.range })))
      .sort(),
    uses.map(place).sort(),
  );

  // An import's unsaved text counts.
  await open(part);
  await change(part, 'side ::- Set("planks-oak-ud");');
  await expect("hut.pag", "PAG0201");

  write(barn, 'import "parts/walls";\nbarn ::- wall;');
  await connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [{ uri: uri(barn), type: 2 }] });
  await expect("barn.pag");

  // An editor that crashes says nothing.
  child.stdin.end();
  assert.deepEqual(await once(child, "exit"), [0, null]);
});
