/** Times keystrokes in real VS Code, with the .vsix that `npm run package` wrote and the preview open. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Locator } from 'playwright-core';
import { Lines } from '../../src/syntax/lines';
import { launchEditor } from '../editor/launch';
import { vsixPath } from '../editor/paths';

export interface TypedFile {
  readonly name: string;
  readonly text: string;
  /** Just after a digit of a number that the picture depends on. A digit is typed there and deleted, in turn. */
  readonly offset: number;
}

/** Milliseconds from each key going down. */
export interface KeystrokeTimes {
  /** Until the editor has drawn the changed line. */
  readonly repaint: number[];
  /** Until the frame in which the panel shows the new run. */
  readonly picture: number[];
}

/** What the probes note in their page, in milliseconds since the epoch, so that two frames can be compared. */
interface Notes {
  keys: number[];
  changes: number[];
}

const WARM_UP_KEYSTROKES = 20;
/** An ordinary typist's pace, at which each key gets a picture of its own. */
const PAUSE_MS = 300;

export async function measureKeystrokes(file: TypedFile, count = 60): Promise<KeystrokeTimes> {
  const folder = mkdtempSync(path.join(tmpdir(), 'keystroke-'));
  writeFileSync(path.join(folder, file.name), file.text);
  const vscode = await launchEditor({ folders: [folder], vsix: vsixPath() }).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  try {
    await vscode.openFile(file.name);
    const { line, column } = new Lines(file.text).positionAt(file.offset);
    await vscode.goTo(line, column);
    await vscode.runCommand('DrawLens: Open Preview to the Side');
    await vscode.panel.locator('.panel[data-run][data-status="complete"]').waitFor();
    await vscode.goTo(line, column);

    const lines = vscode.editor.locator('.view-lines');
    const panel = vscode.panel.locator('.panel');
    await Promise.all([probeEditor(lines), probePanel(panel)]);
    // Nothing is asked of the pages until the end, since that would compete with the work that is being timed.
    for (let index = 0; index < WARM_UP_KEYSTROKES + count; index++) {
      await vscode.page.keyboard.press(index % 2 === 0 ? '1' : 'Backspace');
      await setTimeout(PAUSE_MS);
    }
    await setTimeout(10 * PAUSE_MS);
    const [editor, pictures] = await Promise.all([notesOf(lines), notesOf(panel)]);
    const keys = editor.keys.slice(WARM_UP_KEYSTROKES);
    return { repaint: delays(keys, editor.changes), picture: delays(keys, pictures.changes) };
  } finally {
    await vscode.close();
  }
}

/**
 * From each key to the first change after it. Where a change came late, the next key's may be that same one and not
 * its own, so such a key is given the change after that.
 */
function delays(keys: readonly number[], changes: readonly number[]): number[] {
  return keys.map((key, index) => {
    const wasBehind = index > 0 && !changes.some((time) => time > keys[index - 1] && time <= key);
    const later = changes.filter((time) => time > key);
    if (later.length === 0) throw new Error('A key changed nothing.');
    return (later[wasBehind ? 1 : 0] ?? later[0]) - key;
  });
}

function notesOf(part: Locator): Promise<Notes> {
  return part.evaluate(() => (window as unknown as { notes: Notes }).notes);
}

function probeEditor(lines: Locator): Promise<void> {
  return lines.evaluate((element) => {
    const notes: Notes = { keys: [], changes: [] };
    Object.assign(window, { notes });
    const observer = new MutationObserver(() => {
      notes.changes.push(performance.timeOrigin + performance.now());
      observer.disconnect();
    });
    window.addEventListener(
      'keydown',
      (event) => {
        notes.keys.push(performance.timeOrigin + event.timeStamp);
        observer.observe(element, { childList: true, subtree: true, characterData: true });
      },
      { capture: true },
    );
  });
}

/** The panel sets `data-run` once a run's pixels are on its canvas. */
function probePanel(panel: Locator): Promise<void> {
  return panel.evaluate((element) => {
    const notes: Notes = { keys: [], changes: [] };
    Object.assign(window, { notes });
    new MutationObserver(() => {
      requestAnimationFrame(() => notes.changes.push(performance.timeOrigin + performance.now()));
    }).observe(element, { attributeFilter: ['data-run'] });
  });
}
