/** Records the README's screenshot and animation in real VS Code, from the .vsix. */
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { encodeGif, type Frame } from './editor/gif';
import { launchEditor } from './editor/launch';
import { PROJECT_ROOT, vsixPath } from './editor/paths';
import type { Workbench } from './editor/workbench';

const MEDIA = path.join(PROJECT_ROOT, 'media');
const FILE = 'flower.kt';
const SOURCE = `val petal = Path().apply {
    cubicTo(70f, -90f, 190f, -70f, 260f, 0f)
    cubicTo(190f, 70f, 70f, 90f, 0f, 0f)
}
val paint = Paint(Paint.ANTI_ALIAS_FLAG)
paint.color = 0x993D8BFF.toInt()

val count = 5
for (i in 0 until count) {
    val place = Matrix()
    place.postTranslate(20f, 0f)
    place.postRotate(i * 360f / count)
    place.postTranslate(340f, 340f)

    val placed = Path()
    petal.transform(place, placed)
    canvas.drawPath(placed, paint)
}
`;

const SETTINGS = {
  'workbench.colorTheme': 'Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.occurrencesHighlight': 'off',
  'editor.hover.above': false,
  'drawlens.timeLimit': 20_000,
};

/** Long enough for hints to arrive and for a glide between two steps to end. */
const SETTLE_MS = 2000;

async function record(vscode: Workbench): Promise<void> {
  const { page, panel } = vscode;
  const frames: Frame[] = [];
  const shoot = async (milliseconds: number): Promise<Buffer> => {
    await page.waitForTimeout(SETTLE_MS);
    const png = await page.screenshot();
    frames.push({ png, milliseconds });
    return png;
  };
  const type = async (key: string, milliseconds: number): Promise<void> => {
    const run = await panel.locator('.panel').getAttribute('data-run');
    await page.keyboard.press(key);
    await panel.locator(`.panel:not([data-run="${run}"])`).waitFor();
    await shoot(milliseconds);
  };

  writeFileSync(path.join(vscode.folder, FILE), SOURCE);
  await vscode.runCommand('View: Toggle Primary Side Bar Visibility');
  await vscode.openFile(FILE);
  await vscode.runCommand('DrawLens: Open Preview to the Side');
  await panel.locator('.panel[data-run]').waitFor();
  await vscode.goTo(8, 14);
  await shoot(1200);

  for (const digit of ['6', '7', '8']) {
    await page.keyboard.press('Shift+ArrowLeft');
    await type(digit, 700);
  }

  await vscode.goTo(11, 5);
  await shoot(600);
  const slider = panel.getByRole('slider', { name: 'Step' });
  const lastStep = Number(await slider.getAttribute('max'));
  for (let step = lastStep - 33; step <= lastStep - 18; step++) {
    await slider.fill(String(step));
    await shoot(280);
  }

  await vscode.hoverAt(16, 22, 'Order on a point');
  writeFileSync(path.join(MEDIA, 'screenshot.png'), await shoot(4000));
  writeFileSync(path.join(MEDIA, 'demo.gif'), encodeGif(frames));
}

async function main(): Promise<void> {
  const folders = [path.join(PROJECT_ROOT, 'examples')];
  const vscode = await launchEditor({
    folders,
    vsix: vsixPath(),
    settings: SETTINGS,
    viewport: { width: 1280, height: 720 },
  });
  await record(vscode).finally(vscode.close);
}

main().catch((error: Error) => {
  console.error(error);
  process.exitCode = 1;
});
