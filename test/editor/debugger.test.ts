import { expect, test } from 'vitest';
import { expectText, useEditor, vscode } from './session';

useEditor();

const stepSlider = () => vscode.panel.getByRole('slider', { name: 'Step' });
const click = (name: RegExp) => vscode.page.locator('.debug-toolbar').getByRole('button', { name }).click();

/** VS Code leaves the scope folded when its view opens only after the run has stopped. */
function expectVariables() {
  const view = vscode.page.locator('.debug-variables');
  return expect.poll(async () => {
    const scope = view.getByRole('treeitem', { name: 'Locals' });
    if ((await scope.getAttribute('aria-expanded')) === 'false') await scope.click();
    return view.innerText();
  });
}

function expectPausedAt(line: number) {
  const top = vscode.page.locator('.debug-call-stack .stack-frame .line-number').first();
  return expectText(top).toMatch(new RegExp(`^${line}:`));
}

test('F5 stops at a breakpoint with no launch.json, and the panel follows', async () => {
  await vscode.openFile('stairs.java');
  await vscode.editor.locator('.codelens-decoration').getByText('Debug').waitFor();
  await vscode.goTo(5, 5);
  await vscode.page.keyboard.press('F9');
  await vscode.editor.locator('.codicon-debug-breakpoint').waitFor();
  await vscode.page.keyboard.press('F5');
  await expectPausedAt(5);
  await expectVariables().toMatch(/height\s*=\s*20/);
  await expect.poll(() => stepSlider().inputValue()).toBe('1');

  await click(/^Continue/);
  await expectVariables().toMatch(/height\s*=\s*40/);
  await expect.poll(() => stepSlider().inputValue()).toBe('2');
});

test('step back and reverse go back in the variables and the picture', async () => {
  await click(/^Step Back/);
  await expectPausedAt(4);
  await expectVariables().toMatch(/height\s*=\s*20/);
  await click(/^Reverse/);
  await expectPausedAt(5);
  await expectVariables().toMatch(/stair\s*=\s*0/);
  await expect.poll(() => stepSlider().inputValue()).toBe('1');
});

test('the console evaluates expressions, and shows the output at the end', async () => {
  await vscode.runCommand('Debug Console: Focus on Debug Console View');
  await vscode.page.locator('.repl-input-wrapper').click();
  await vscode.page.keyboard.insertText('height * 21 + 1');
  await vscode.page.keyboard.press('Enter');
  const output = vscode.page.locator('.repl-tree');
  await expectText(output).toContain('421');

  await vscode.goTo(5, 5);
  await vscode.page.keyboard.press('F9');
  await vscode.editor.locator('.codicon-debug-breakpoint').waitFor({ state: 'detached' });
  // Its answer comes after the adapter has been told of the breakpoint's removal.
  await click(/^Step Over/);
  await expectPausedAt(3);
  await click(/^Continue/);
  await expectText(output).toContain('Top: 80');
  await vscode.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  await expect.poll(() => stepSlider().inputValue()).toBe('5');
});
