import * as vscode from 'vscode';
import { targetAtCursor } from '../commands';
import { isSource, openDocumentAt, pathOf } from '../documents';
import type { LivePreview } from '../preview/live-preview';
import type { Panels } from '../preview/panels';
import type { WorkerClient } from '../worker/client';
import { DrawLensAdapter } from './adapter';
import { EditorDebugHost } from './editor-host';

const TYPE = 'drawlens';

export function registerDebugger(worker: WorkerClient, preview: LivePreview, panels: Panels): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(TYPE, {
      // Without a launch.json the configuration arrives empty.
      resolveDebugConfiguration: (_folder, given) => ({
        ...given,
        type: TYPE,
        request: 'launch',
        name: given.name ?? 'DrawLens',
      }),
      resolveDebugConfigurationWithSubstitutedVariables: (_folder, given) => withFileAndTarget(given, preview),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, {
      createDebugAdapterDescriptor() {
        const host = new EditorDebugHost(worker, preview, panels, (text) => adapter.say(text));
        const adapter: DrawLensAdapter = new DrawLensAdapter(host);
        return new vscode.DebugAdapterInlineImplementation(adapter);
      },
    }),
  );
}

function withFileAndTarget(
  given: vscode.DebugConfiguration,
  preview: LivePreview,
): vscode.DebugConfiguration | undefined {
  const { subject } = preview;
  const document = given.file ? openDocumentAt(given.file) : documentInView(preview);
  if (!document) {
    if (!given.file) void vscode.window.showInformationMessage('Open a Java or Kotlin file to debug it with DrawLens.');
    return given.file ? given : undefined;
  }
  const previewed = subject?.document === document ? subject.target : undefined;
  return { ...given, file: pathOf(document), target: given.target ?? targetAtCursor(document) ?? previewed };
}

/** From a file that the previewed run only passes through, as when a breakpoint was just set there, it is that run's. */
function documentInView(preview: LivePreview): vscode.TextDocument | undefined {
  const active = vscode.window.activeTextEditor?.document;
  return active && isSource(active) && !preview.onlyPassesThrough(active) ? active : preview.subject?.document;
}
