/**
 * Times one step back and one forward in runs of 100,000 steps, in Chromium, with the list of steps and the inspector
 * open. `npm run bench` reads the samples that it prints as JSON; a summary of each run goes to standard error.
 */
import type { Page } from 'playwright-core';
import { launchChromium } from '../../scripts/editor/chromium';
import { PanelDriver } from './support/driver';
import { LONG_RUNS } from './support/programs';
import { startSite } from './support/site';

/** Enough to go back past several checkpoints. */
const PRESSES = 200;

/** From a key at the start of a frame until that frame, or the first with the new picture, has been painted. */
const TIME_ONE_PRESS = (key: string) => `new Promise((resolve) => requestAnimationFrame(() => {
  const start = performance.now();
  dispatchEvent(new KeyboardEvent('keydown', { key: '${key}' }));
  const afterPaint = new MessageChannel();
  afterPaint.port1.onmessage = () =>
    document.querySelector('[aria-busy]') ? afterPaint.port2.postMessage(0) : resolve(performance.now() - start);
  afterPaint.port2.postMessage(0);
}))`;

async function measure(page: Page, key: string, title: string) {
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
  console.error(`${title}: ${summary(wall)}; of processor time on the page's thread, ${summary(processor)}`);
  return wall;
}

function summary(times: number[]) {
  const at = (share: number) => times.toSorted((a, b) => a - b)[Math.floor(share * times.length)].toFixed(1);
  return `median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`;
}

async function main() {
  const [browser, site] = await Promise.all([launchChromium(), startSite()]);
  const samples: Record<string, { back: number[]; forward: number[] }> = {};
  try {
    for (const [run, program] of Object.entries(LONG_RUNS)) {
      const panel = await PanelDriver.open(browser, site, program(100_000));
      await panel.openTab('Steps');
      await panel.page.waitForTimeout(2000);
      const back = await measure(panel.page, 'ArrowLeft', `${run}, back`);
      samples[run] = { back, forward: await measure(panel.page, 'ArrowRight', `${run}, forward`) };
      await panel.page.close();
    }
    console.log(JSON.stringify(samples));
  } finally {
    site.close();
    await browser.close();
  }
}

void main();
