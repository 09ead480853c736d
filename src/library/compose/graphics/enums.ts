/** Compose spells the engine's constants in camel case: `SrcOver` for SRC_OVER. */
import { PATH_OPS } from '../../../graphics/geometry/path-ops';
import { type Declaration, libraryEnum } from '../../../interpreter/declare';
import { BLEND_MODES, type BlendMode, type TileMode } from '../../../trace/drawing';
import { GRAPHICS } from '../packages';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ComposeBlendMode: string;
    ComposeTileMode: string;
    StrokeCap: string;
    StrokeJoin: string;
    PathOperation: string;
    StampedPathEffectStyle: string;
    PathFillType: 'NonZero' | 'EvenOdd';
    'ComposePath.Direction': 'CounterClockwise' | 'Clockwise';
    ClipOp: 'Intersect' | 'Difference';
    PointMode: 'Points' | 'Lines' | 'Polygon';
    PaintingStyle: 'Fill' | 'Stroke';
    FilterQuality: 'None' | 'Low' | 'Medium' | 'High';
    CompositingStrategy: 'Auto' | 'Offscreen' | 'ModulateAlpha';
  }
}

/** The names that do not follow the rule. */
const IRREGULAR = new Map([
  ['HARD_LIGHT', 'Hardlight'],
  ['SOFT_LIGHT', 'Softlight'],
  ['REPEAT', 'Repeated'],
]);

const engineNames = new Map<string, string>([...IRREGULAR].map(([engine, compose]) => [compose, engine]));

export function composeName(constant: string): string {
  const camel = (): string => constant.toLowerCase().replace(/(?:^|_)(\w)/g, (_, first: string) => first.toUpperCase());
  return IRREGULAR.get(constant) ?? camel();
}

export function engineName<Name extends string>(constant: string): Name {
  if (!engineNames.has(constant)) engineNames.set(constant, constant.replace(/\B[A-Z]/g, '_$&').toUpperCase());
  return engineNames.get(constant) as Name;
}

export const blendModeFrom = (mode = 'SrcOver'): BlendMode => engineName(mode);
export const tileModeFrom = (mode = 'Clamp'): TileMode => engineName(mode);

export const enumDeclarations: readonly Declaration[] = [
  // An input starts on the first constant, and Clear would show nothing.
  libraryEnum(GRAPHICS, 'ComposeBlendMode', [...new Set(['SrcOver', ...BLEND_MODES.map(composeName)])], {
    name: 'BlendMode',
  }),
  libraryEnum(GRAPHICS, 'ComposeTileMode', ['Clamp', 'Repeated', 'Mirror', 'Decal'], { name: 'TileMode' }),
  libraryEnum(GRAPHICS, 'StrokeCap', ['Butt', 'Round', 'Square']),
  libraryEnum(GRAPHICS, 'StrokeJoin', ['Miter', 'Round', 'Bevel']),
  libraryEnum(GRAPHICS, 'PathOperation', PATH_OPS.map(composeName)),
  libraryEnum(GRAPHICS, 'StampedPathEffectStyle', ['Translate', 'Rotate', 'Morph']),
  libraryEnum(GRAPHICS, 'PathFillType', ['NonZero', 'EvenOdd']),
  libraryEnum(GRAPHICS, 'ComposePath.Direction', ['CounterClockwise', 'Clockwise'], { name: 'Path.Direction' }),
  libraryEnum(GRAPHICS, 'ClipOp', ['Intersect', 'Difference']),
  libraryEnum(GRAPHICS, 'PointMode', ['Points', 'Lines', 'Polygon']),
  libraryEnum(GRAPHICS, 'PaintingStyle', ['Fill', 'Stroke']),
  libraryEnum(GRAPHICS, 'FilterQuality', ['None', 'Low', 'Medium', 'High']),
  libraryEnum(GRAPHICS, 'CompositingStrategy', ['Auto', 'Offscreen', 'ModulateAlpha']),
];
