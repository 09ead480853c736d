/** Times keystrokes in real VS Code, with the .vsix that `npm run package` wrote and the preview open. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Locator } from 'playwright-core';
import { Lines } from '../../src/syntax/lines';
import { launchEditor } from '../editor/launch';
import { vsixPath } from '../editor/paths';
import type { Workbench } from '../editor/workbench';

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

/** What the probes leave in their page, in milliseconds since the epoch, so that two frames can be compared. */
interface Probes {
  pressed: number;
  changed: Promise<number>;
}

const WARM_UP_KEYSTROKES = 20;
/** The pace of a quick typist. */
const PAUSE_MS = 150;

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

    const times: KeystrokeTimes = { repaint: [], picture: [] };
    for (let index = 0; index < WARM_UP_KEYSTROKES + count; index++) {
      await vscode.page.waitForTimeout(PAUSE_MS);
      const { repaint, picture } = await timeKey(vscode, index % 2 === 0 ? '1' : 'Backspace');
      if (index < WARM_UP_KEYSTROKES) continue;
      times.repaint.push(repaint);
      times.picture.push(picture);
    }
    return times;
  } finally {
    await vscode.close();
  }
}

async function timeKey(vscode: Workbench, key: string): Promise<{ repaint: number; picture: number }> {
  const lines = vscode.editor.locator('.view-lines');
  const panel = vscode.panel.locator('.panel');
  await Promise.all([probeEditor(lines), probePanel(panel)]);
  await vscode.page.keyboard.press(key);
  // Asking sooner would compete with the work that is being timed.
  await vscode.page.waitForTimeout(PAUSE_MS);
  const changedAt = (part: Locator): Promise<number> => part.evaluate(() => (window as unknown as Probes).changed);
  const [repainted, pictured] = [await changedAt(lines), await changedAt(panel)];
  const pressed = await lines.evaluate(() => (window as unknown as Probes).pressed);
  return { repaint: repainted - pressed, picture: pictured - pressed };
}

function probeEditor(lines: Locator): Promise<void> {
  return lines.evaluate((element) => {
    const probes = window as unknown as Probes;
    probes.changed = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        resolve(performance.timeOrigin + performance.now());
        observer.disconnect();
      });
      window.addEventListener(
        'keydown',
        (event) => {
          probes.pressed = performance.timeOrigin + event.timeStamp;
          observer.observe(element, { childList: true, subtree: true, characterData: true });
        },
        { capture: true, once: true },
      );
    });
  });
}

function probePanel(panel: Locator): Promise<void> {
  return panel.evaluate((element) => {
    (window as unknown as Probes).changed = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        requestAnimationFrame(() => resolve(performance.timeOrigin + performance.now()));
        observer.disconnect();
      });
      observer.observe(element, { attributeFilter: ['data-run'] });
    });
  });
}
