/**
 * Times one step back and one forward in runs of 100,000 steps, in Chromium, with the list of steps and the inspector
 * open. Usage: `npx tsx test/browser/step-benchmark.ts`. It prints one line of JSON for each run and direction.
 */
import type { Page } from 'playwright-core';
import { launchChromium } from '../../scripts/editor/chromium';
import { PanelDriver } from './support/driver';
import { LONG_RUNS } from './support/programs';
import { startSite } from './support/site';

/** Enough to go back past several checkpoints. */
const PRESSES = 300;

/** From a key at the start of a frame until that frame, or the first with the new picture, has been painted. */
const TIME_ONE_PRESS = (key: string) => `new Promise((resolve) => requestAnimationFrame(() => {
  const start = performance.now();
  dispatchEvent(new KeyboardEvent('keydown', { key: '${key}' }));
  const afterPaint = new MessageChannel();
  afterPaint.port1.onmessage = () =>
    document.querySelector('[aria-busy]') ? afterPaint.port2.postMessage(0) : resolve(performance.now() - start);
  afterPaint.port2.postMessage(0);
}))`;

async function measure(page: Page, key: string) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  const [wall, processor]: number[][] = [[], []];
  for (let press = 0; press < PRESSES; press++) {
    // The pace of a key that is held down.
    await page.waitForTimeout(30);
    const before = await busyMs();
    wall.push(await page.evaluate<number>(TIME_ONE_PRESS(key)));
    processor.push((await busyMs()) - before);
  }
  await session.detach();
  const at = (times: number[], share: number) =>
    Number(times.sort((a, b) => a - b)[Math.floor(share * PRESSES)].toFixed(1));
  return {
    medianMs: at(wall, 0.5),
    p95Ms: at(wall, 0.95),
    cpuMedianMs: at(processor, 0.5),
    cpuP95Ms: at(processor, 0.95),
  };
}

async function main() {
  const [browser, site] = await Promise.all([launchChromium(), startSite()]);
  try {
    for (const [run, program] of Object.entries(LONG_RUNS)) {
      const panel = await PanelDriver.open(browser, site, program(100_000));
      await panel.openTab('Steps');
      await panel.page.waitForTimeout(2000);
      const steps = panel.host.traces[0].steps.length;
      for (const [direction, key] of Object.entries({ back: 'ArrowLeft', forward: 'ArrowRight' })) {
        console.log(JSON.stringify({ run, steps, direction, ...(await measure(panel.page, key)) }));
      }
      await panel.page.close();
    }
  } finally {
    site.close();
    await browser.close();
  }
}

void main();
