import { JvmException } from '../../jvm/exception';
import { allocations, LimitExceeded, LIMITS } from '../../jvm/limits';
import { reduceToFormat } from '../../render/pixel-format';
import { colorAt, type Pixels, storeColor } from '../../render/pixels';
import { imagePixels } from '../../render/rasterize';
import type { DrawCommand, ImageContent, ImageData, PixelFormat } from '../../trace/drawing';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import { TRANSPARENT } from '../color/color-int';
import { illegalArgument, illegalState } from '../exceptions';
import { keptIfSame } from '../paint/sharing';
import { imageDepth, nestedImageDepth } from './image-depth';

export const BITMAP_CONFIGS = [
  'ALPHA_8',
  'RGB_565',
  'ARGB_4444',
  'ARGB_8888',
  'RGBA_F16',
  'HARDWARE',
  'RGBA_1010102',
] as const;
export type BitmapConfig = (typeof BITMAP_CONFIGS)[number];

const BYTES_PER_PIXEL: Partial<Record<BitmapConfig, number>> = { ALPHA_8: 1, RGB_565: 2, RGBA_F16: 8 };
/** Images drawn from images that were drawn from images are worked out recursively, so the chain is cut here. */
const DEEPEST_CHAIN = 32;

/** It holds a recipe for its pixels, and works them out only when user code reads or writes one. */
export class Bitmap implements Snapshotable {
  readonly config: BitmapConfig;
  /** In dots an inch; 0 for none. */
  density = 0;
  isMutable = true;
  isRecycled = false;
  /** Goes up at each change. */
  generation = 0;
  private isOpaque: boolean;
  private base: ImageContent;
  /** Drawn over `base`. */
  private commands: DrawCommand[] = [];
  private depth = 0;
  /** Whether the pixels in `base` are seen by no snapshot, and so may be written in place. */
  private ownsPixels = false;
  private latestImage?: ImageData;
  private latestSnapshot?: Snapshot;

  private constructor(
    readonly width: number,
    readonly height: number,
    config: BitmapConfig,
    content: ImageContent,
  ) {
    this.config = config === 'ARGB_4444' ? 'ARGB_8888' : config;
    this.isOpaque = config === 'RGB_565';
    this.base = content;
  }

  static create(width: number, height: number, config: BitmapConfig = 'ARGB_8888', content?: ImageContent): Bitmap {
    if (width <= 0 || height <= 0) throw illegalArgument('width and height must be > 0');
    checkPixelCount('A bitmap', width, height);
    allocations.elements += width * height;
    return new Bitmap(width, height, config, content ?? { kind: 'color', color: TRANSPARENT });
  }

  get hasAlpha(): boolean {
    return !this.isOpaque;
  }

  /** Only a config with both colour and alpha can change. */
  set hasAlpha(hasAlpha: boolean) {
    if (this.config === 'RGB_565' || this.config === 'ALPHA_8') return;
    this.isOpaque = !hasAlpha;
    this.changed();
  }

  get rowBytes(): number {
    return this.width * (BYTES_PER_PIXEL[this.config] ?? 4);
  }

  /** Its size on a surface of that density, in dots an inch. */
  sizeAt(density: number): readonly [width: number, height: number] {
    const own = this.density;
    const scaled = (side: number): number =>
      own === 0 || density === 0 ? side : Math.trunc((side * density + (own >> 1)) / own);
    return [scaled(this.width), scaled(this.height)];
  }

  /** The same object until the bitmap changes. */
  image(): ImageData {
    const { width, height, format, base, commands } = this;
    this.ownsPixels = false;
    if (!this.latestImage) {
      const content: ImageContent =
        commands.length === 0 ? base : { kind: 'drawn', base, commands, count: commands.length };
      this.latestImage = { width, height, format, content };
      imageDepth.set(this.latestImage, this.depth);
    }
    return this.latestImage;
  }

  /** Valid until the bitmap changes. */
  pixels(): Pixels {
    if (this.base.kind === 'pixels' && this.commands.length === 0) {
      return { width: this.width, height: this.height, data: this.base.pixels };
    }
    const pixels = imagePixels(this.image());
    this.replaceContent({ kind: 'pixels', pixels: pixels.data });
    this.ownsPixels = true;
    return pixels;
  }

  /** Every layer that `commands` opens must end within them. */
  append(commands: readonly DrawCommand[]): void {
    for (const command of commands) {
      this.commands.push(command);
      this.depth = Math.max(this.depth, nestedImageDepth(command));
    }
    this.changed();
    if (this.depth > DEEPEST_CHAIN) this.pixels();
  }

  eraseColor(color: number): void {
    this.checkNotRecycled("Can't erase a recycled bitmap");
    if (!this.isMutable) throw illegalState('cannot erase immutable bitmaps');
    this.replaceContent({ kind: 'color', color });
    this.changed();
  }

  getPixel(x: number, y: number): number {
    this.checkReadable('getPixel');
    this.checkPosition(x, y);
    return colorAt(this.pixels(), x, y);
  }

  setPixel(x: number, y: number, color: number): void {
    this.checkWritable('setPixel');
    this.checkPosition(x, y);
    const index = y * this.width + x;
    const data = this.writablePixels();
    storeColor(data, index, color);
    if (this.format !== 'rgba') reduceToFormat(data.subarray(index * 4, index * 4 + 4), this.format);
  }

  /** The bytes to write into. Whoever writes keeps them within `format`. */
  writablePixels(): Uint8Array {
    let { data } = this.pixels();
    if (!this.ownsPixels) this.replaceContent({ kind: 'pixels', pixels: (data = data.slice()) });
    this.ownsPixels = true;
    this.changed();
    return data;
  }

  get format(): PixelFormat {
    if (this.config === 'ALPHA_8') return 'alpha';
    if (this.config === 'RGB_565') return 'rgb565';
    return this.isOpaque ? 'opaque' : 'rgba';
  }

  checkNotRecycled(message: string): void {
    if (this.isRecycled) throw illegalState(message);
  }

  checkReadable(method: string): void {
    this.checkNotRecycled(`Can't call ${method}() on a recycled bitmap`);
    if (this.config !== 'HARDWARE') return;
    throw illegalState(`unable to ${method}(), pixel access is not supported on Config#HARDWARE bitmaps`);
  }

  checkWritable(method: string): void {
    this.checkNotRecycled(`Can't call ${method}() on a recycled bitmap`);
    if (!this.isMutable) throw illegalState();
  }

  /** For a canvas that is about to draw it, or draw into it. */
  checkDrawable(): void {
    if (!this.isRecycled) return;
    throw new JvmException('RuntimeException', 'Canvas: trying to use a recycled bitmap android.graphics.Bitmap');
  }

  snapshot(): Snapshot {
    return (this.latestSnapshot = keptIfSame(this.latestSnapshot, { kind: 'bitmap', image: this.image() }));
  }

  private checkPosition(x: number, y: number): void {
    checkOrigin(x, y);
    if (x >= this.width) throw illegalArgument('x must be < bitmap.width()');
    if (y >= this.height) throw illegalArgument('y must be < bitmap.height()');
  }

  private replaceContent(content: ImageContent): void {
    this.base = content;
    this.commands = [];
    this.depth = 0;
    this.latestImage = undefined;
  }

  private changed(): void {
    this.generation++;
    this.latestImage = undefined;
  }
}

export function checkPixelCount(what: string, width: number, height: number): void {
  if (width * height <= LIMITS.bitmapPixels) return;
  const allowed = LIMITS.bitmapPixels.toLocaleString('en-US');
  throw new LimitExceeded('size-limit', `${what} of ${width} × ${height} is past the limit of ${allowed} pixels.`);
}

export function checkOrigin(x: number, y: number): void {
  if (x < 0) throw illegalArgument('x must be >= 0');
  if (y < 0) throw illegalArgument('y must be >= 0');
}
