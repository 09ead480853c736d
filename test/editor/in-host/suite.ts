/** Runs inside the extension host, under code-server or @vscode/test-electron, on a copy of examples/. */
import assert from 'node:assert/strict';
import * as vscode from 'vscode';

const PATIENCE_MS = 90_000;

async function eventually<T>(what: string, attempt: () => T | undefined | Thenable<T | undefined>): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const result = await attempt();
    if (result) return result;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`Never saw ${what}.`);
}

const execute = <T>(command: string, ...args: unknown[]) => vscode.commands.executeCommand<T>(command, ...args);
const example = (name: string) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, name);
const wholeOf = (document: vscode.TextDocument) => new vscode.Range(0, 0, document.lineCount, 0);
const codesIn = ({ uri }: vscode.TextDocument) => vscode.languages.getDiagnostics(uri).map(({ code }) => code);

async function open(content: string, language = 'java') {
  const document = await vscode.workspace.openTextDocument({ content, language });
  return (await vscode.window.showTextDocument(document, vscode.ViewColumn.One)).document;
}

function write(name: string, content: string) {
  return vscode.workspace.fs.writeFile(example(name), new TextEncoder().encode(content));
}

async function create(name: string, content: string) {
  await write(name, content);
  return vscode.workspace.openTextDocument(example(name));
}

async function replace(document: vscode.TextDocument, old: string, text: string) {
  const start = document.getText().indexOf(old);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(start), document.positionAt(start + old.length)),
    text,
  );
  assert.ok(await vscode.workspace.applyEdit(edit));
}

async function hoverOn(document: vscode.TextDocument, word: string) {
  const position = document.positionAt(document.getText().indexOf(word));
  const hovers = await execute<vscode.Hover[]>('vscode.executeHoverProvider', document.uri, position);
  return hovers.flatMap(({ contents }) => contents as vscode.MarkdownString[]).at(0);
}

async function hintsIn(document: vscode.TextDocument) {
  const hints = await execute<vscode.InlayHint[]>('vscode.executeInlayHintProvider', document.uri, wholeOf(document));
  return hints.map(({ label }) => label);
}

async function lensesIn({ uri }: vscode.TextDocument) {
  const lenses = await execute<vscode.CodeLens[]>('vscode.executeCodeLensProvider', uri);
  return lenses.map(({ command }) => command?.tooltip);
}

const TESTS: Record<string, () => Promise<void>> = {
  async 'a file with no graphics code gets no lens, hover or hint'() {
    const document = await open('class Main { public static void main(String[] a) { int total = 1 + 2; } }');
    assert.deepEqual(await lensesIn(document), []);
    assert.equal(await hoverOn(document, 'total'), undefined);
    assert.deepEqual(await hintsIn(document), []);
  },

  async 'a Kotlin file gets its language, lenses and a matrix hover with the panel closed'() {
    const document = await vscode.workspace.openTextDocument(example('matrix-order.kt'));
    assert.equal(document.languageId, 'kotlin');
    assert.deepEqual(await lensesIn(document), ['Preview snippet', 'Debug snippet']);
    const hover = await hoverOn(document, 'first =');
    assert.ok(hover?.value.includes('translate(10, 0) → scale(0.5, 1) → scale(0.7, 1) → translate(15, 0)'));
    assert.ok(!hover?.isTrusted);
  },

  async 'hints follow unsaved text, and a setting turns them off'() {
    const document = await open('Rect r = new Rect(15, 25, 105, 75);');
    assert.deepEqual(await hintsIn(document), ['Rect(15, 25 - 105, 75) 90×50']);
    await replace(document, '105', '20');
    assert.deepEqual(await hintsIn(document), ['Rect(15, 25 - 20, 75) 5×50']);
    const settings = vscode.workspace.getConfiguration('drawlens');
    await settings.update('inlayHints', false, true);
    assert.deepEqual(await hintsIn(document), []);
    await settings.update('inlayHints', undefined, true);
  },

  async 'a colour literal gets a swatch'() {
    const document = await open('new Paint().setColor(0xFFFF0000);');
    const [{ color, range }] = await execute<vscode.ColorInformation[]>(
      'vscode.executeDocumentColorProvider',
      document.uri,
    );
    assert.deepEqual([color.red, color.green, color.alpha, document.getText(range)], [1, 0, 1, '0xFFFF0000']);
  },

  async 'Problems lists a mistake only while its code is previewed'() {
    const document = await open('Paint p = new Paint();\np.setColor(0x3366CC);\ncanvas.drawPaint(p);');
    assert.ok(await hoverOn(document, 'setColor'));
    assert.deepEqual(codesIn(document), []);
    await execute('drawlens.openPreview');
    await eventually('the warning', () => codesIn(document).includes('transparent-color'));
    await open('new Rect();');
    await eventually('the warning go', () => codesIn(document).length === 0);
  },

  async 'an unsaved edit to another file that the run used refreshes the preview'() {
    const other = await create('Tints.java', 'class Tints { static int divisor() { return 1; } }');
    const main = await create('uses-tints.kt', 'val r = Rect(0, 0, 8 / Tints.divisor(), 8)');
    await execute('drawlens.openPreview', main.uri);
    assert.deepEqual(await hintsIn(main), ['Rect(0, 0 - 8, 8) 8×8']);
    await replace(other, 'return 1', 'return 0');
    await eventually('the exception', () =>
      vscode.languages.getDiagnostics(main.uri).some(({ message }) => message.includes('by zero')),
    );
  },

  async 'a module that comes later is found, and missed once its folder is gone'() {
    const { fs } = vscode.workspace;
    await write('late/settings.gradle', '');
    await write('elsewhere/src/odd/misc.kt', 'package com.lib\nobject Tints { const val ZERO = 0 }');
    const main = await create('late/app/src/Main.kt', 'import com.lib.Tints\nval r = Rect(0, 0, 8 / Tints.ZERO, 8)');
    await execute('drawlens.openPreview', main.uri);
    await hintsIn(main);
    assert.ok(!codesIn(main).includes('exception'));
    await fs.rename(example('elsewhere'), example('late/lib'));
    await eventually('the exception', () => codesIn(main).includes('exception'));
    await fs.rename(example('late/lib'), example('elsewhere'));
    await eventually('the exception go', () => !codesIn(main).includes('exception'));
  },

  async 'an edit cancels an endless run'() {
    const settings = vscode.workspace.getConfiguration('drawlens');
    // Longer than this suite waits, so only cancelling can get the second run its turn.
    await settings.update('timeLimit', 10 * PATIENCE_MS, true);
    const document = await open('Paint p = new Paint();\nwhile (true) {}\ncanvas.drawPaint(p);');
    await execute('drawlens.openPreview');
    await replace(document, 'while (true) {}', 'p.setColor(0x3366CC);');
    await eventually('the second run', () => codesIn(document).includes('transparent-color'));
    await settings.update('timeLimit', undefined, true);
  },

  async 'recursion reaches the limit of 1,000 calls, not the end of the stack'() {
    const document = await open('int down(int n) { return 1 + down(n + 1); }\nnew Rect(0, 0, down(0), 1);');
    await execute('drawlens.openPreview');
    await eventually('the limit', () => codesIn(document).includes('call-depth-limit'));
  },

  async 'Preview Selection runs just the selected lines'() {
    const document = await open(
      'int zero = 0, broken = 1 / zero;\nPaint p = new Paint();\np.setColor(0x3366CC);\ncanvas.drawPaint(p);',
    );
    vscode.window.activeTextEditor!.selection = new vscode.Selection(1, 3, 3, 5);
    await execute('drawlens.previewSelection');
    await eventually('only the warning', () => codesIn(document).includes('transparent-color'));
  },
};

export async function run() {
  await vscode.extensions.getExtension('drawlens.drawlens')!.activate();
  const failures = [];
  for (const [name, test] of Object.entries(TESTS)) {
    const failure = await test().catch((error: Error) => error);
    console.log(`in-host: ${failure ? 'FAILED' : 'ok'}: ${name}${failure ? `\n${failure.stack}` : ''}`);
    if (failure) failures.push(name);
  }
  if (failures.length > 0) throw new Error(`Failed: ${failures.join('; ')}`);
}
