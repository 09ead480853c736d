/** The controls for Compose's values. */
import type { Value } from '../../interpreter/values';
import { floatText } from '../../jvm/number-text';
import { SolidColor } from '../../library/compose/graphics/brush';
import { ComposeColor } from '../../library/compose/values/color';
import { ComposeRect, CornerRadius, IntOffset, IntSize, Offset, Size } from '../../library/compose/values/geometry';
import { Dp, DpOffset, DpSize, TextUnit } from '../../library/compose/values/units';
import { ValueClass } from '../../library/compose/values/value-class';
import { readNumber, readNumbers } from '../../trace/input-text';
import { colorText } from '../../trace/snapshot-text';
import { colorKind, type InputKind, type Wanted } from '../inputs/input-kinds';
import { suggestedNumber, suggestsNumber } from '../inputs/suggestions';
import type { Stage } from '../target-runner';

const USUAL_LENGTH = { value: 16, min: 0, max: 128 };

interface Coordinates {
  readonly like: ValueClass;
  /** The default, in shares of the canvas's shorter side. */
  readonly shares: Readonly<Record<string, number>>;
}

const COORDINATES: Readonly<Partial<Record<string, Coordinates>>> = {
  Offset: { like: Offset.ZERO, shares: { x: 0.5, y: 0.5 } },
  IntOffset: { like: new IntOffset(0, 0), shares: { x: 0.1, y: 0.1 } },
  Size: { like: Size.ZERO, shares: { width: 0.6, height: 0.4 } },
  IntSize: { like: new IntSize(0, 0), shares: { width: 0.6, height: 0.4 } },
  DpOffset: { like: new DpOffset(0, 0), shares: { x: 0.02, y: 0.02 } },
  DpSize: { like: new DpSize(0, 0), shares: { width: 0.6, height: 0.4 } },
  CornerRadius: { like: CornerRadius.ZERO, shares: { x: 0.04, y: 0.04 } },
  ComposeRect: { like: new ComposeRect([0, 0, 0, 0]), shares: { left: 0.1, top: 0.1, right: 0.7, bottom: 0.5 } },
};

const shortText = (number: number): string => floatText(number).replace(/\.0$/, '');

export function composeInputKind(stage: Stage, wanted: Wanted, key = ''): InputKind | undefined {
  if (key === 'Dp') return lengthKind(stage, wanted, 'dp', (value) => new Dp(value));
  if (key === 'TextUnit')
    return lengthKind(stage, { ...wanted, name: 'textSize' }, 'sp', (value) => new TextUnit(value));
  if (key === 'ComposeColor') {
    const write = (value: Value): string | undefined =>
      value instanceof ComposeColor ? colorText(value.argb) : undefined;
    return { ...colorKind(stage, wanted, (argb) => new ComposeColor(argb)), write };
  }
  if (key === 'Brush') return colorKind(stage, wanted, (argb) => new SolidColor(new ComposeColor(argb)));
  const coordinates = COORDINATES[key];
  return coordinates && coordinatesKind(stage, wanted, coordinates);
}

/** A number without a unit is in the type's own unit. */
function lengthKind(stage: Stage, { name }: Wanted, unit: string, valueOf: (length: number) => Value): InputKind {
  const { width, height, density } = stage.surface;
  const inDp = { width: width / density, height: height / density, density: 1 };
  const { value, min, max } = suggestsNumber(name) ? suggestedNumber(name, true, inDp) : USUAL_LENGTH;
  return {
    control: { kind: 'slider', min, max, step: 1, unit },
    defaultText: `${value}${unit}`,
    expected: `a length such as 12${unit}`,
    read(text) {
      const length = readNumber(text, 1);
      return length === undefined ? undefined : valueOf(/px$/i.test(text.trim()) ? length / density : length);
    },
    write: (given) => (given instanceof ValueClass ? `${shortText(given.parts[0])}${unit}` : undefined),
  };
}

function coordinatesKind(stage: Stage, { name, sample }: Wanted, { like, shares }: Coordinates): InputKind {
  const { width, height, density } = stage.surface;
  const pixelsInUnit = like instanceof DpOffset || like instanceof DpSize ? density : 1;
  const side = Math.min(width, height) / pixelsInUnit;
  const names = Object.keys(shares);
  // Points of one call, or of one list, should neither coincide nor lie on a line.
  const place = sample ?? (/start|from|topLeft/i.test(name) ? 0 : /end|^to$|stop/i.test(name) ? 2 : undefined);
  const spread =
    like instanceof Offset && place !== undefined ? [0.15 + 0.23 * place, 0.2 + 0.3 * ((place * 2) % 3)] : undefined;
  return {
    control: { kind: 'text' },
    defaultText: (spread ?? Object.values(shares)).map((share) => Math.round(share * side)).join(','),
    expected: `${names.length} numbers: ${names.join(',')}`,
    read(text) {
      const parts = readNumbers(text, density / pixelsInUnit);
      return parts?.length === names.length ? like.withParts(parts) : undefined;
    },
    write: (given) => (given instanceof ValueClass ? given.parts.map(shortText).join(',') : undefined),
  };
}
