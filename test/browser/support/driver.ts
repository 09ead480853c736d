import type { Browser, Page } from 'playwright-core';
import type { FromPanel, ToPanel } from '../../../src/panel/protocol';
import type { RunOptions } from '../../support/run';
import { FakeHost } from './fake-host';
import type { Site } from './site';
import { themeVariables, type ThemeName } from './themes';

export interface PanelOptions extends RunOptions {
  theme?: ThemeName;
  width?: number;
  height?: number;
  pixelRatio?: number;
}

/** What VS Code puts into a webview's page before the page's own script, and a way to see Skia's memory. */
const PRELUDE = (theme: ThemeName) => `
  window.acquireVsCodeApi = () => ({
    postMessage: (message) => window.toHost(message),
    getState: () => JSON.parse(sessionStorage.getItem('state')),
    setState: (state) => sessionStorage.setItem('state', JSON.stringify(state)),
  });
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = async (...all) => {
    const result = await instantiateStreaming(...all);
    window.skiaMemory = Object.values(result.instance.exports).find((each) => each instanceof WebAssembly.Memory);
    return result;
  };
  addEventListener('DOMContentLoaded', () => {
    for (const [name, value] of ${JSON.stringify(themeVariables(theme))}) document.documentElement.style.setProperty(name, value);
    document.body.className = 'vscode-${theme}';
  });`;

/** The panel in a browser page, as a user meets it. */
export class PanelDriver {
  readonly host: FakeHost;
  readonly errors: string[] = [];

  private constructor(
    readonly page: Page,
    site: Site,
    text: string,
    options: RunOptions,
  ) {
    this.host = new FakeHost(text, options, (message) => post(page, site, message));
    page.on('pageerror', (error) => this.errors.push(String(error.stack)));
    page.on('console', (message) => /Content Security Policy/.test(message.text()) && this.errors.push(message.text()));
  }

  static async open(browser: Browser, site: Site, text: string, options: PanelOptions = {}) {
    const { theme = 'light', width = 1100, height = 720, pixelRatio = 1, ...runOptions } = options;
    const page = await browser.newPage({
      viewport: { width, height },
      deviceScaleFactor: pixelRatio,
      reducedMotion: 'reduce',
    });
    const driver = new PanelDriver(page, site, text, runOptions);
    await page.exposeFunction('toHost', (message: FromPanel) => {
      if (message.type === 'fault') driver.errors.push(message.details);
      driver.host.receive(message);
    });
    await page.addInitScript(PRELUDE(theme));
    await page.goto(site.origin);
    await page
      .locator('.picture, .welcome h1')
      .first()
      .waitFor()
      .catch(async (error) => {
        await driver.host.idle;
        throw error;
      });
    await driver.settled();
    return driver;
  }

  /** Waits until the host has answered everything and the newest run is wholly painted. */
  async settled() {
    for (let seen; seen !== this.host.idle;) {
      seen = this.host.idle;
      await seen;
      await this.page
        .locator(`.panel[data-run="${this.host.run}"]:not(:has([aria-busy])), .welcome`)
        .first()
        .waitFor({ state: 'attached' });
      await this.page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
    }
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  openTab(name: string) {
    return this.page.getByRole('tab', { name }).click();
  }

  get slider() {
    return this.page.getByRole('slider', { name: 'Step', exact: true });
  }

  get inspector() {
    return this.page.getByRole('region', { name: 'Inspector' });
  }

  caption() {
    return this.page.locator('.step-caption').innerText();
  }

  /** Goes to the first step that calls `member`, or to a later one. */
  async goTo(member: string, occurrence = 0) {
    const steps = this.host.traces[0].steps.flatMap((step, index) => (step.member === member ? [index] : []));
    if (steps[occurrence] === undefined) throw new Error(`No step calls ${member}.`);
    await this.slider.evaluate((slider: HTMLInputElement, number) => {
      slider.valueAsNumber = number;
      slider.dispatchEvent(new Event('input'));
    }, steps[occurrence] + 1);
    await this.settled();
  }

  marks(role: string) {
    return this.page.locator(`.marks [data-role="${role}"]`);
  }

  labels() {
    return this.page.locator('.marks text[data-role="label"]').allTextContents();
  }

  async camera() {
    const [x, y, scale] = (await this.page.locator('.picture').first().getAttribute('data-camera'))!
      .split(' ')
      .map(Number);
    return { x, y, scale };
  }

  /** Where a point of the canvas is on the page. */
  async at(x: number, y: number): Promise<[number, number]> {
    const [box, camera] = [(await this.page.locator('.picture').first().boundingBox())!, await this.camera()];
    return [
      box.x + box.width / 2 + (x - camera.x) * camera.scale,
      box.y + box.height / 2 + (y - camera.y) * camera.scale,
    ];
  }

  /** The canvas coordinates of the box around the marks of a role, rounded. */
  async boundsOf(role: string, index = 0) {
    const box = await this.marks(role)
      .nth(index)
      .evaluate((mark: SVGGraphicsElement) => {
        const { x, y, width, height } = mark.getBBox();
        return {
          left: x - mark.ownerSVGElement!.clientWidth / 2,
          top: y - mark.ownerSVGElement!.clientHeight / 2,
          width,
          height,
        };
      });
    const { x, y, scale } = await this.camera();
    const [left, top] = [x + box.left / scale, y + box.top / scale];
    return [left, top, left + box.width / scale, top + box.height / scale].map((edge) => Math.round(edge) + 0);
  }

  /** What Skia painted at a point of the canvas, as `r,g,b,a`. */
  async paintedAt(x: number, y: number) {
    await this.settled();
    return this.page
      .locator('canvas')
      .first()
      .evaluate(
        (canvas: HTMLCanvasElement, [pageX, pageY]) => {
          const { left, top } = canvas.getBoundingClientRect();
          const pixel = canvas
            .getContext('2d')!
            .getImageData((pageX - left) * devicePixelRatio, (pageY - top) * devicePixelRatio, 1, 1);
          return pixel.data.join();
        },
        await this.at(x, y),
      );
  }

  async drag(from: [number, number], to: [number, number], beforeRelease?: () => Promise<unknown>) {
    await this.page.mouse.move(...from);
    await this.page.mouse.down();
    await this.page.mouse.move(...to, { steps: 4 });
    await this.settled();
    await beforeRelease?.();
    await this.page.mouse.up();
    await this.settled();
  }
}

/** Traces go by the server, since large arguments are slow to pass into a page. */
function post(page: Page, site: Site, message: ToPanel): Promise<void> {
  const paths = message.type === 'show' ? message.traces.map(site.offer) : undefined;
  return page.evaluate(
    async ([rest, paths]) => {
      const traces =
        paths &&
        (await Promise.all(paths.map(async (path) => new Uint8Array(await (await fetch(path)).arrayBuffer()))));
      dispatchEvent(new MessageEvent('message', { data: { ...rest, traces } }));
    },
    [{ ...message, traces: undefined }, paths] as const,
  );
}
