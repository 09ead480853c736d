import { join } from 'node:path';
import * as vscode from 'vscode';
import { registerCommands } from './commands';
import { registerDebugger } from './debug/register';
import { DiskWatcher } from './disk-watcher';
import { registerCodeLenses } from './features/code-lenses';
import { registerColors } from './features/colors';
import { registerHovers } from './features/hovers';
import { registerInlayHints } from './features/inlay-hints';
import { registerLinesNotRun } from './features/lines-not-run';
import { registerProblems } from './features/problems';
import { RunQuestions } from './features/run-questions';
import { registerTitleButton } from './features/title-button';
import { Gallery } from './gallery';
import { LivePreview } from './preview/live-preview';
import { Lull } from './preview/lull';
import { Panels } from './preview/panels';
import { warmUpInLulls } from './preview/warm-up';
import { VIEW_TYPE } from './preview/webview';
import { watchSettings } from './settings';
import { WorkerClient } from './worker/client';

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('DrawLens', { log: true });
  const disk = new DiskWatcher();
  const worker = new WorkerClient(context.asAbsolutePath(join('dist', 'worker.js')), log, disk);
  const preview = new LivePreview(worker);
  const questions = new RunQuestions(worker, preview);
  const lull = new Lull(preview);
  const timeline = new vscode.EventEmitter<void>();
  const gallery = new Gallery(
    context.asAbsolutePath(join('examples', 'gallery')),
    join(context.globalStorageUri.fsPath, 'examples'),
  );
  const timelineMoved = (): void => timeline.fire();
  const panels = new Panels({ extensionUri: context.extensionUri, preview, disk, gallery, log, timelineMoved });

  context.subscriptions.push(
    preview,
    worker,
    disk,
    log,
    lull,
    timeline,
    watchSettings(),
    warmUpInLulls(worker, preview, lull),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, panels),
    registerCommands(panels, gallery, log),
    registerTitleButton(),
    registerCodeLenses(),
    registerHovers(questions),
    registerInlayHints(questions, lull, timeline.event),
    registerColors(),
    registerProblems(preview, lull),
    registerLinesNotRun(preview, lull),
    registerDebugger(worker, preview, panels),
  );
  log.info(`DrawLens is ready, in version ${context.extension.packageJSON.version}.`);
}
