import { homedir } from 'node:os';
import { basename, extname } from 'node:path';
import * as vscode from 'vscode';

/** Asks where to save a picture, starting beside its source. Gives the file's name, or undefined if cancelled. */
export async function savePicture(
  fileName: string,
  bytes: Uint8Array,
  source?: vscode.Uri,
): Promise<string | undefined> {
  const folder =
    source?.scheme === 'file'
      ? vscode.Uri.joinPath(source, '..')
      : (vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir()));
  const format = extname(fileName).slice(1);
  const destination = await vscode.window.showSaveDialog({
    defaultUri: vscode.Uri.joinPath(folder, basename(fileName)),
    filters: { [format.toUpperCase()]: [format] },
  });
  if (!destination) return undefined;
  await vscode.workspace.fs.writeFile(destination, bytes);
  return basename(destination.path);
}
