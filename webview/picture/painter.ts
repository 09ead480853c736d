import { inverseOf } from '../../src/render/overlay/inverse';
import { unpremultiplied } from '../../src/render/pixels';
import { Renderer } from '../../src/render/renderer';
import { multiply } from '../../src/render/transform';
import type { Drawing } from '../../src/trace/drawing';
import type { MatrixValues } from '../../src/trace/geometry';
import { changedArea, cropped } from './changed-area';
import { Replayer, type Setting } from './replayer';

const SLICE_MS = 12;
/** Checkpoints wait until the frame with the picture itself is out. */
const PREPARE_DELAY_MS = 8;

/** Keeps a canvas element showing a drawing. A long replay is spread over many turns, so the panel stays alive. */
export class Painter {
  private readonly renderer = new Renderer();
  private drawing?: Drawing;
  private replayer?: Replayer;
  private presented?: { readonly setting: Setting; readonly count: number };
  private timer?: number;

  constructor(private readonly element: HTMLCanvasElement) {}

  paint(setting: Setting, count: number, pixelRatio: number, onPainted: () => void): void {
    clearTimeout(this.timer);
    const replayer = this.replayerFor(setting);
    const prepare = (): void => {
      if (!replayer.prepare(performance.now() + SLICE_MS / 3)) this.timer = window.setTimeout(prepare);
    };
    const work = (): void => {
      const isThere = this.presented?.setting === replayer.setting && this.presented.count === count;
      if (isThere || replayer.reach(count, performance.now() + SLICE_MS)) {
        if (!isThere) this.present(replayer, count, pixelRatio);
        this.element.removeAttribute('aria-busy');
        onPainted();
        this.timer = window.setTimeout(prepare, PREPARE_DELAY_MS);
      } else {
        this.stretchToward(setting.matrix, pixelRatio);
        this.timer = window.setTimeout(work);
      }
    };
    work();
  }

  /** Gives back all of Skia's memory. The element keeps its picture, and painting may begin again. */
  release(): void {
    clearTimeout(this.timer);
    this.replayer?.dispose();
    this.replayer = undefined;
    this.renderer.dispose();
  }

  private replayerFor(setting: Setting): Replayer {
    if (this.replayer && isSameSetting(this.replayer.setting, setting)) return this.replayer;
    this.replayer?.dispose();
    this.replayer = undefined;
    if (setting.drawing !== this.drawing) this.renderer.dispose();
    this.drawing = setting.drawing;
    this.replayer = new Replayer(setting, this.renderer);
    return this.replayer;
  }

  private present({ surface, setting }: Replayer, count: number, pixelRatio: number): void {
    const { element } = this;
    const { width, height } = surface;
    if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
    Object.assign(element.style, {
      width: `${width / pixelRatio}px`,
      height: `${height / pixelRatio}px`,
      transform: '',
    });
    const area = this.presented?.setting === setting ? changedArea(setting, this.presented.count, count) : undefined;
    const pixels = area ? cropped(surface, area) : surface;
    if (pixels.width > 0 && pixels.height > 0) {
      const bytes = new Uint8ClampedArray(unpremultiplied(pixels).buffer as ArrayBuffer);
      element.getContext('2d')?.putImageData(new ImageData(bytes, pixels.width), area?.[0] ?? 0, area?.[1] ?? 0);
    }
    this.presented = { setting, count };
  }

  /** Until the new pixels are ready, the old ones follow the zoom and the pan. */
  private stretchToward(matrix: MatrixValues, pixelRatio: number): void {
    this.element.setAttribute('aria-busy', 'true');
    const undo = this.presented && inverseOf(this.presented.setting.matrix);
    if (!undo) return;
    const [scale, , x, , , y] = multiply(matrix, undo);
    this.element.style.transform = `translate(${x / pixelRatio}px, ${y / pixelRatio}px) scale(${scale})`;
  }
}

function isSameSetting(a: Setting, b: Setting): boolean {
  const isSameView =
    a.width === b.width && a.height === b.height && a.matrix.every((value, at) => value === b.matrix[at]);
  return isSameView && a.drawing === b.drawing && a.hidden === b.hidden;
}
