import { window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(): Promise<void> {
  const settings = workspace.getConfiguration("gbbg");
  const command = settings.get("path", "gbbg");
  const args = ["lsp", ...settings.get<string[]>("packs", []).flatMap((pack) => ["--pack", pack])];
  client = new LanguageClient("gbbg", "GBBG", { command, args }, { documentSelector: [{ language: "pag" }] });
  try {
    await client.start();
  } catch {
    client = undefined;
    void window.showErrorMessage("'gbbg lsp' could not be started. Install the gbbg tool, or name it in the setting gbbg.path.");
  }
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
