import path from 'node:path';
import { errors, type FrameLocator, type Locator, type Page } from 'playwright-core';

const ATTEMPTS = 12;
const ATTEMPT_MS = 8000;

/** Drives VS Code as a user would. Each action waits for its visible effect. */
export class Workbench {
  constructor(
    readonly page: Page,
    /** The workspace on disk. */
    readonly folder: string,
    readonly close: () => Promise<void>,
  ) {}

  /** The inside of the preview panel. */
  get panel(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  /** The text editor of the first group. */
  get editor(): Locator {
    return this.page.locator('.editor-group-container').first().locator('.editor-instance > .monaco-editor');
  }

  /** Runs the command with exactly this title in the palette. */
  async runCommand(title: string): Promise<void> {
    await this.quickOpen(`>${title}`, title);
  }

  /** Opens a file of the workspace in the first editor group. */
  async openFile(file: string): Promise<void> {
    const name = path.basename(file);
    await this.focusFirstGroup();
    // An absolute path needs no search, which would need ripgrep.
    await this.quickOpen(path.join(this.folder, file), name);
    await this.editor
      .and(this.page.locator(`[data-uri$="/${name}"]`))
      .locator('.view-line')
      .first()
      .waitFor();
  }

  /** Puts the cursor of the first group's editor at a position counted from 1. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.focusFirstGroup();
    await this.quickOpen(`:${line}:${column}`, new RegExp(`line ${line}\\b`, 'i'));
    await this.page.locator('[id="status.editor.selection"]', { hasText: `Ln ${line}, Col ${column}` }).waitFor();
  }

  /** Opens the hover at a position, and gives it once it holds `text`. */
  async hoverAt(line: number, column: number, text: string): Promise<Locator> {
    const hover = this.page.locator('.monaco-hover:visible', { hasText: text });
    await this.retrying(async () => {
      await this.goTo(line, column);
      await this.page.keyboard.press('Escape');
      await this.runCommand('Show or Focus Hover');
      await hover.waitFor({ timeout: ATTEMPT_MS });
    });
    return hover;
  }

  async reload(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.runCommand('Developer: Reload Window')]);
  }

  /** Chooses a row of the quick pick that is open. */
  async pick(label: string | RegExp, timeout?: number): Promise<void> {
    await this.row(label).first().click({ timeout });
    // Left where it is, the pointer would raise the hover of whatever lies beneath.
    await this.page.mouse.move(0, 0);
  }

  private row(label: string | RegExp): Locator {
    const name = this.page.locator('.label-name').getByText(label, { exact: true });
    return this.page.locator('.quick-input-list .monaco-list-row:visible', { has: name });
  }

  private async focusFirstGroup(): Promise<void> {
    const tab = this.page.locator('.editor-group-container').first().locator('.tab.active .label-name');
    if ((await tab.count()) > 0) await tab.click();
  }

  /** The quick input closes when something else takes the focus, and lists no command that is still to be registered. */
  private async quickOpen(text: string, label: string | RegExp): Promise<void> {
    await this.retrying(async () => {
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(text, { timeout: ATTEMPT_MS });
      const closed = this.page.locator('.quick-input-widget:not(:visible)');
      await this.row(label).or(closed).first().waitFor({ state: 'attached', timeout: ATTEMPT_MS });
      await this.pick(label, (await closed.count()) > 0 ? 1 : ATTEMPT_MS);
    });
  }

  private async retrying(action: () => Promise<void>): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await action();
      } catch (error) {
        if (!(error instanceof errors.TimeoutError) || attempt === ATTEMPTS) throw error;
      }
    }
  }
}
