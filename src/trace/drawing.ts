/**
 * What a canvas recorded, as immutable plain data. Each command carries the whole state that it was drawn under, with
 * the unchanged parts shared, so any prefix of the commands can be replayed and any one can be read alone.
 */
import type { Bounds, MatrixValues, PathData } from './geometry';

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly commands: readonly DrawCommand[];
}

export const EMPTY_DRAWING: Drawing = { width: 0, height: 0, commands: [] };

export type DrawCommand = ShapeCommand | BeginLayerCommand | EndLayerCommand;

export interface ShapeCommand {
  readonly kind: 'draw';
  readonly shape: Shape;
  readonly paint: PaintData;
  readonly state: CanvasState;
}

/** A layer that is still open after the last command is composited all the same. */
export interface BeginLayerCommand {
  readonly kind: 'beginLayer';
  readonly bounds?: Bounds;
  readonly paint?: PaintData;
  /** As it stood before the call. */
  readonly state: CanvasState;
}

export interface EndLayerCommand {
  readonly kind: 'endLayer';
  /** As it stands after the restore. */
  readonly state: CanvasState;
}

export interface CanvasState {
  readonly width: number;
  readonly height: number;
  /** Whether the canvas draws into a Bitmap or a Picture, and not onto the target's own surface. */
  readonly offscreen: boolean;
  readonly matrix: MatrixValues;
  /** The newest clip; absent while only the canvas's edges clip. */
  readonly clip?: Clip;
  /** In device pixels, and all zeros when nothing can be drawn. */
  readonly clipBounds: Bounds;
  /** As getSaveCount() has it: 1 when nothing is saved. */
  readonly saveCount: number;
  /** The top of the save stack. */
  readonly saved?: SavedState;
}

export interface SavedState {
  /** What restore() goes back to. Its own `saved` is the rest of the stack. */
  readonly state: CanvasState;
  readonly isLayer: boolean;
}

export interface Clip {
  readonly shape: RectShape | PathShape;
  /** Maps the shape to device pixels. */
  readonly matrix: MatrixValues;
  readonly op: 'INTERSECT' | 'DIFFERENCE';
  readonly antiAlias: boolean;
  readonly earlier?: Clip;
}

/** In the canvas's local coordinates. The `bounds` of a shape are sorted. */
export type Shape =
  /** The whole clip: drawColor and drawPaint. */
  | { readonly kind: 'everything' }
  | RectShape
  | { readonly kind: 'oval'; readonly bounds: Bounds }
  | { readonly kind: 'roundRect'; readonly bounds: Bounds; readonly rx: number; readonly ry: number }
  | ArcShape
  /** x, y, x, y… Both kinds are stroked whatever the paint's style. */
  | { readonly kind: 'points' | 'lines'; readonly coordinates: readonly number[] }
  | PathShape
  | ImageShape
  | TextShape
  | VerticesShape
  | { readonly kind: 'picture'; readonly drawing: Drawing; readonly matrix: MatrixValues };

export interface RectShape {
  readonly kind: 'rect';
  readonly bounds: Bounds;
}

export interface PathShape {
  readonly kind: 'path';
  readonly path: PathData;
}

export interface ArcShape {
  readonly kind: 'arc';
  readonly bounds: Bounds;
  readonly startAngle: number;
  readonly sweepAngle: number;
  readonly useCenter: boolean;
}

export interface ImageShape {
  readonly kind: 'image';
  readonly image: ImageData;
  readonly source: Bounds;
  readonly destination: Bounds;
  /** Acts on `destination`, before the canvas's matrix. */
  readonly matrix?: MatrixValues;
}

export interface TextShape {
  readonly kind: 'text';
  readonly text: string;
  readonly glyphs: readonly PlacedGlyph[];
  /** Absent for text on a path, or placed glyph by glyph. */
  readonly line?: TextLine;
  /** Present when all the glyphs are of one bundled font, and are neither turned, slanted nor stretched. */
  readonly font?: UprightFont;
  /** The underline and the strike-through. */
  readonly decorations: readonly Bounds[];
}

export interface UprightFont {
  /** Only its name travels: the file is several times the size of a usual trace. */
  readonly name: string;
  readonly size: number;
}

export interface PlacedGlyph {
  /** Its number in its font. */
  readonly id: number;
  /** In font units, with y down. All uses of a glyph share it. */
  readonly outline: PathData;
  /** Font units to local coordinates: the first six values of a matrix. */
  readonly transform: readonly number[];
}

export interface TextLine {
  /** Where the text starts, after alignment. */
  readonly left: number;
  readonly baseline: number;
  readonly width: number;
  readonly metrics: TextMetrics;
}

/** Distances from the baseline, negative above it, as in Paint.FontMetrics. */
export interface TextMetrics {
  readonly top: number;
  readonly ascent: number;
  readonly descent: number;
  readonly bottom: number;
  readonly leading: number;
}

export type VertexMode = 'TRIANGLES' | 'TRIANGLE_STRIP' | 'TRIANGLE_FAN';

export interface VerticesShape {
  readonly kind: 'vertices';
  readonly mode: VertexMode;
  readonly coordinates: readonly number[];
  readonly textureCoordinates?: readonly number[];
  readonly colors?: readonly number[];
  readonly indices?: readonly number[];
}

export type PaintStyle = 'FILL' | 'STROKE' | 'FILL_AND_STROKE';
export type StrokeCap = 'BUTT' | 'ROUND' | 'SQUARE';
export type StrokeJoin = 'MITER' | 'ROUND' | 'BEVEL';
export type TextAlign = 'LEFT' | 'CENTER' | 'RIGHT';
export type TileMode = 'CLAMP' | 'REPEAT' | 'MIRROR' | 'DECAL';
export type BlurStyle = 'NORMAL' | 'SOLID' | 'OUTER' | 'INNER';
export type StampStyle = 'TRANSLATE' | 'ROTATE' | 'MORPH';

/** In the order of android.graphics.BlendMode, which is Skia's too. */
// prettier-ignore
export const BLEND_MODES = [
  'CLEAR', 'SRC', 'DST', 'SRC_OVER', 'DST_OVER', 'SRC_IN', 'DST_IN', 'SRC_OUT', 'DST_OUT', 'SRC_ATOP', 'DST_ATOP',
  'XOR', 'PLUS', 'MODULATE', 'SCREEN', 'OVERLAY', 'DARKEN', 'LIGHTEN', 'COLOR_DODGE', 'COLOR_BURN', 'HARD_LIGHT',
  'SOFT_LIGHT', 'DIFFERENCE', 'EXCLUSION', 'MULTIPLY', 'HUE', 'SATURATION', 'COLOR', 'LUMINOSITY',
] as const;
export type BlendMode = (typeof BLEND_MODES)[number];

/** Every colour here is a signed ARGB int, as on Android. */
export interface PaintData {
  readonly color: number;
  readonly style: PaintStyle;
  /** 0 is a hairline: one pixel wide at any scale. */
  readonly strokeWidth: number;
  readonly strokeMiter: number;
  readonly strokeCap: StrokeCap;
  readonly strokeJoin: StrokeJoin;
  readonly antiAlias: boolean;
  readonly dither: boolean;
  readonly filterBitmap: boolean;
  readonly blendMode: BlendMode;
  readonly shader?: ShaderData;
  readonly colorFilter?: ColorFilterData;
  readonly pathEffect?: PathEffectData;
  readonly blur?: BlurData;
  readonly shadow?: ShadowData;
  /** These three are for showing only: glyphs arrive already placed. */
  readonly textSize: number;
  readonly textAlign: TextAlign;
  readonly typeface: string;
}

export interface BlurData {
  readonly radius: number;
  readonly style: BlurStyle;
}

export interface ShadowData {
  readonly radius: number;
  readonly dx: number;
  readonly dy: number;
  readonly color: number;
}

export type ShaderData = (GradientData | ImageShaderData | ComposeShaderData) & { readonly localMatrix?: MatrixValues };

export interface GradientData {
  readonly kind: 'gradient';
  readonly geometry: GradientGeometry;
  readonly colors: readonly number[];
  /** Absent for evenly spread colours. */
  readonly positions?: readonly number[];
  readonly tileMode: TileMode;
}

export type GradientGeometry =
  | { readonly kind: 'linear'; readonly x0: number; readonly y0: number; readonly x1: number; readonly y1: number }
  | ({ readonly kind: 'radial'; readonly focus?: Circle } & Circle)
  | { readonly kind: 'sweep'; readonly x: number; readonly y: number };

export interface Circle {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

export interface ImageShaderData {
  readonly kind: 'image';
  readonly image: ImageData;
  readonly tileX: TileMode;
  readonly tileY: TileMode;
  /** Absent when the paint decides. */
  readonly filter?: boolean;
}

export interface ComposeShaderData {
  readonly kind: 'compose';
  readonly destination: ShaderData;
  readonly source: ShaderData;
  readonly mode: BlendMode;
}

export type ColorFilterData =
  | { readonly kind: 'blend'; readonly color: number; readonly mode: BlendMode }
  /** The 20 values of a ColorMatrix, whose offsets run to 255. */
  | { readonly kind: 'matrix'; readonly values: readonly number[] };

export type PathEffectData =
  | { readonly kind: 'dash'; readonly intervals: readonly number[]; readonly phase: number }
  | { readonly kind: 'corner'; readonly radius: number }
  | { readonly kind: 'discrete'; readonly segmentLength: number; readonly deviation: number }
  | {
      readonly kind: 'stamp';
      readonly shape: PathData;
      readonly advance: number;
      readonly phase: number;
      readonly style: StampStyle;
    }
  | { readonly kind: 'compose'; readonly outer: PathEffectData; readonly inner: PathEffectData }
  | { readonly kind: 'sum'; readonly first: PathEffectData; readonly second: PathEffectData };

/** How an image keeps its pixels: with colour and alpha, without alpha, as RGB_565, or as alpha alone. */
export type PixelFormat = 'rgba' | 'opaque' | 'rgb565' | 'alpha';

/** A bitmap at one moment. It says how to get the pixels, so that a run need not compute them. */
export interface ImageData {
  readonly width: number;
  readonly height: number;
  readonly format: PixelFormat;
  readonly content: ImageContent;
}

export type ImageContent =
  | { readonly kind: 'color'; readonly color: number }
  /** Premultiplied red, green, blue and alpha bytes, row by row. */
  | { readonly kind: 'pixels'; readonly pixels: Uint8Array }
  /** A PNG, JPEG, WebP or GIF file, stretched to the image's size. */
  | { readonly kind: 'encoded'; readonly bytes: Uint8Array }
  /** The first `count` commands, drawn over `base`. A canvas only appends, so its snapshots share the one array. */
  | {
      readonly kind: 'drawn';
      readonly base: ImageContent;
      readonly commands: readonly DrawCommand[];
      readonly count: number;
    };
