import type {
  BlendMode,
  PaintData,
  PaintStyle,
  ShadowData,
  StrokeCap,
  StrokeJoin,
  TextAlign,
} from '../../trace/drawing';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import { packInt, toColorInt } from '../color/color';
import { alphaOf, BLACK, withAlpha } from '../color/color-int';
import { Typeface } from '../text/typeface';
import { Xfermode } from './blend';
import type { ColorFilter } from './color-filter';
import type { MaskFilter } from './mask-filter';
import type { PathEffect } from './path-effect';
import type { Shader } from './shader';
import { keptIfSame } from './sharing';

export const PaintFlag = {
  ANTI_ALIAS: 0x01,
  FILTER_BITMAP: 0x02,
  DITHER: 0x04,
  UNDERLINE_TEXT: 0x08,
  STRIKE_THRU_TEXT: 0x10,
  FAKE_BOLD_TEXT: 0x20,
  LINEAR_TEXT: 0x40,
  SUBPIXEL_TEXT: 0x80,
  DEV_KERN_TEXT: 0x100,
  EMBEDDED_BITMAP_TEXT: 0x400,
} as const;

const HIDDEN_FLAGS = PaintFlag.DEV_KERN_TEXT | PaintFlag.EMBEDDED_BITMAP_TEXT;
const LATEST_API_LEVEL = 35;

/** What reset() puts back. It leaves the text's alignment and spacing alone. */
class ResetState {
  flags = 0;
  style: PaintStyle = 'FILL';
  strokeCap: StrokeCap = 'BUTT';
  strokeJoin: StrokeJoin = 'MITER';
  shader: Shader | null = null;
  colorFilter: ColorFilter | null = null;
  pathEffect: PathEffect | null = null;
  maskFilter: MaskFilter | null = null;
  xfermode: Xfermode | null = null;
  /** Kept whatever its radius, for the getters. It is drawn only if that is above 0. */
  shadow: ShadowData = { radius: 0, dx: 0, dy: 0, color: 0 };
  shadowColorLong = 0n;
  typeface: Typeface | null = null;
  textScaleX = 1;
  textSkewX = 0;
  hinted = true;
  /** Undefined until it is set, which is not the same as either value. */
  elegantTextHeight: boolean | undefined = undefined;
  fontFeatureSettings: string | null = null;
  fontVariationSettings: string | null = null;
  /** The user's LocaleList, which is kept only to be handed back. */
  textLocales: object | undefined = undefined;
  protected argb = BLACK;
  /** Present when the colour was given as a long. */
  protected packedColor: bigint | undefined = undefined;
  protected width = 0;
  protected miter = 4;
  protected size = 12;
}

export class Paint extends ResetState implements Snapshotable {
  textAlign: TextAlign = 'LEFT';
  /** In ems. */
  letterSpacing = 0;
  /** In pixels. */
  wordSpacing = 0;
  /** From API 35, a whole line has no letter spacing before its first letter or after its last. */
  readonly trimsLineEnds: boolean;
  private latestData?: PaintData;
  private latestSnapshot?: Snapshot;

  /** Without `flags` it is anti-aliased from API 31. Either way it filters bitmaps from API 29. */
  constructor(flags?: number, apiLevel: number = LATEST_API_LEVEL) {
    super();
    this.trimsLineEnds = apiLevel >= 35;
    const given = flags ?? (apiLevel >= 31 ? PaintFlag.ANTI_ALIAS : 0);
    this.flags = given | HIDDEN_FLAGS | (apiLevel >= 29 ? PaintFlag.FILTER_BITMAP : 0);
  }

  get color(): number {
    return this.argb;
  }

  set color(color: number) {
    this.argb = color | 0;
    this.packedColor = undefined;
  }

  get colorLong(): bigint {
    return this.packedColor ?? packInt(this.argb);
  }

  set colorLong(color: bigint) {
    this.argb = toColorInt(color);
    this.packedColor = color;
  }

  get alpha(): number {
    return alphaOf(this.argb);
  }

  /** A value out of range wraps, as it does on a device. */
  set alpha(alpha: number) {
    this.color = withAlpha(this.argb, alpha & 0xff);
  }

  get strokeWidth(): number {
    return this.width;
  }

  /** This and the next two setters ignore a negative value. */
  set strokeWidth(width: number) {
    if (width >= 0) this.width = width;
  }

  get strokeMiter(): number {
    return this.miter;
  }

  set strokeMiter(miter: number) {
    if (miter >= 0) this.miter = miter;
  }

  get textSize(): number {
    return this.size;
  }

  set textSize(size: number) {
    if (size >= 0) this.size = size;
  }

  get antiAlias(): boolean {
    return this.hasFlag(PaintFlag.ANTI_ALIAS);
  }

  set antiAlias(on: boolean) {
    this.setFlag(PaintFlag.ANTI_ALIAS, on);
  }

  get filterBitmap(): boolean {
    return this.hasFlag(PaintFlag.FILTER_BITMAP);
  }

  set filterBitmap(on: boolean) {
    this.setFlag(PaintFlag.FILTER_BITMAP, on);
  }

  get blendMode(): BlendMode | null {
    return this.xfermode?.blendMode ?? null;
  }

  set blendMode(mode: BlendMode | null) {
    this.xfermode = mode && new Xfermode(mode);
  }

  hasFlag(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  setFlag(flag: number, on: boolean): void {
    this.flags = on ? this.flags | flag : this.flags & ~flag;
  }

  setShadowLayer(radius: number, dx: number, dy: number, color: number | bigint): void {
    this.shadow = { radius, dx, dy, color: toColorInt(color) };
    this.shadowColorLong = typeof color === 'number' ? packInt(color) : color;
  }

  reset(apiLevel: number = LATEST_API_LEVEL): void {
    Object.assign(this, new ResetState(), { flags: new Paint(undefined, apiLevel).flags });
  }

  set(source: Paint): this {
    const { textAlign, letterSpacing, wordSpacing } = source;
    const resettable = Object.entries(source).filter(([name]) => name in RESET_STATE);
    return Object.assign(this, Object.fromEntries(resettable), { textAlign, letterSpacing, wordSpacing });
  }

  /** The same object until something changes. */
  data(): PaintData {
    return (this.latestData = keptIfSame(this.latestData, {
      color: this.argb,
      style: this.style,
      strokeWidth: this.width,
      strokeMiter: this.miter,
      strokeCap: this.strokeCap,
      strokeJoin: this.strokeJoin,
      antiAlias: this.antiAlias,
      dither: this.hasFlag(PaintFlag.DITHER),
      filterBitmap: this.filterBitmap,
      blendMode: this.blendMode ?? 'SRC_OVER',
      shader: this.shader?.data(),
      colorFilter: this.colorFilter?.data,
      pathEffect: this.pathEffect?.data,
      blur: this.maskFilter?.blur,
      shadow: this.shadow.radius > 0 ? this.shadow : undefined,
      textSize: this.size,
      textAlign: this.textAlign,
      typeface: (this.typeface ?? Typeface.DEFAULT).description,
    }));
  }

  snapshot(): Snapshot {
    return (this.latestSnapshot = keptIfSame(this.latestSnapshot, { kind: 'paint', paint: this.data() }));
  }
}

const RESET_STATE = new ResetState();

/** Its extra fields are for spans to read and write. A canvas takes no notice of them. */
export class TextPaint extends Paint {
  bgColor = 0;
  baselineShift = 0;
  linkColor = 0;
  density = 1;
  drawableState: Int32Array | null = null;

  override set(source: Paint): this {
    if (source instanceof TextPaint) {
      const { bgColor, baselineShift, linkColor, density, drawableState } = source;
      Object.assign(this, { bgColor, baselineShift, linkColor, density, drawableState });
    }
    return super.set(source);
  }
}
