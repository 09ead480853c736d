import { reportFault } from '../host';
import { changedArea } from './changed-area';
import { pageRenderer, tryOnPage, unlessTrapped } from './page-skia';
import { isSameSetting, Replayer, type Setting } from './replayer';
import { Screen } from './screen';
import { paintInWorker, type Cut } from './worker-jobs';

export interface Painting {
  readonly setting: Setting;
  /** How many of the commands to draw. */
  readonly count: number;
  readonly pixelRatio: number;
  readonly onPainted: (cut?: Cut) => void;
}

const SLICE_MS = 12;
/** Checkpoints wait until the frame with the picture itself is out. */
const PREPARE_DELAY_MS = 8;

/** Keeps a canvas element showing a drawing. A long replay is spread over many turns, so the panel stays alive. */
export class Painter {
  private readonly screen: Screen;
  private readonly renderer = pageRenderer();
  private replayer?: Replayer;
  private presented?: Painting;
  private timer?: number;
  private inWorker?: AbortController;

  constructor(element: HTMLCanvasElement) {
    this.screen = new Screen(element);
  }

  paint(painting: Painting): void {
    this.stop();
    const { setting, count, pixelRatio } = painting;
    const earlier = this.presented && isSameSetting(this.presented.setting, setting) ? this.presented : undefined;
    if (earlier?.count === count) return this.finish(painting);

    const isReached = tryOnPage(setting.drawing, () =>
      this.replayerFor(setting).reach(count, performance.now() + SLICE_MS),
    );
    if (isReached && this.replayer) {
      const area = earlier && changedArea(setting, earlier.count, count);
      this.screen.present(this.replayer.surface, setting.matrix, pixelRatio, area);
      return this.finish(painting);
    }
    this.screen.showWaiting(setting.matrix, pixelRatio);
    if (isReached === false) this.timer = window.setTimeout(() => this.paint(painting));
    else this.handOver(painting).catch(reportFault);
  }

  /** Gives back all of Skia's memory. The element keeps its picture, and painting may begin again. */
  release(): void {
    this.stop();
    unlessTrapped(() => {
      this.replayer?.dispose();
      this.renderer.dispose();
    });
    this.replayer = undefined;
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.inWorker?.abort();
    this.inWorker = undefined;
  }

  private async handOver(painting: Painting): Promise<void> {
    this.release();
    const { setting, count, pixelRatio } = painting;
    const { signal } = (this.inWorker = new AbortController());
    const painted = await paintInWorker(setting, count, signal);
    if (!painted || signal.aborted) return;
    this.screen.present(painted.pixels, setting.matrix, pixelRatio);
    this.finish(painting, painted.cut);
  }

  private finish(painting: Painting, cut?: Cut): void {
    this.presented = cut ? undefined : painting;
    this.screen.endWaiting();
    painting.onPainted(cut);
    this.timer = window.setTimeout(() => this.prepare(), PREPARE_DELAY_MS);
  }

  private prepare(): void {
    const { replayer } = this;
    if (!replayer) return;
    const isDone = tryOnPage(replayer.setting.drawing, () => replayer.prepare(performance.now() + SLICE_MS / 3));
    if (isDone === false) this.timer = window.setTimeout(() => this.prepare());
  }

  private replayerFor(setting: Setting): Replayer {
    const earlier = this.replayer;
    if (earlier && isSameSetting(earlier.setting, setting)) return earlier;
    this.replayer = undefined;
    earlier?.dispose();
    if (earlier?.setting.drawing !== setting.drawing) this.renderer.dispose();
    return (this.replayer = new Replayer(setting, this.renderer));
  }
}
