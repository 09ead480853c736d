import { illegalArgument } from '../../../../graphics/exceptions';
import { samePosition } from '../../../../graphics/geometry/bounds';
import type { Path } from '../../../../graphics/geometry/path';
import { pointsOf } from '../../../../graphics/geometry/path-segments';
import { type Declaration, libraryClass, membersOf, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { float, numberOf, Unknown, type Value } from '../../../../interpreter/values';
import { libraryInterface } from '../member-tables';
import { pointsAlong } from './path-points';
import * as curves from './curves';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    BaseInterpolator: StandardInterpolator;
  }
}

const PACKAGE = 'android.view.animation';
const ANDROIDX = 'androidx.interpolator.view.animation';

const SUPPORT = 'android.support.v4.view.animation';

export class StandardInterpolator {
  constructor(
    readonly javaClass: string,
    readonly curve: curves.Curve,
  ) {}
}

export const DEFAULT_INTERPOLATOR = new StandardInterpolator(
  `${PACKAGE}.AccelerateDecelerateInterpolator`,
  curves.accelerateDecelerate,
);

/** Null is linear, and so is an interpolator that cannot be run, which is then reported. */
export function interpolate(interpolator: Value, fraction: number, run: Run): number {
  if (interpolator === null) return fraction;
  if (interpolator instanceof StandardInterpolator) return Math.fround(interpolator.curve(fraction));
  const result =
    interpolator instanceof Unknown ? interpolator : run.invoke(interpolator, 'getInterpolation', [float(fraction)]);
  if (result instanceof Unknown) run.reached(result, 'graphics');
  return numberOf(result) ?? fraction;
}

function standard(
  packageName: string,
  key: string,
  parameters: string,
  curveOf: (...values: number[]) => curves.Curve,
): Declaration {
  const create = (...values: number[]): StandardInterpolator =>
    new StandardInterpolator(`${packageName}.${key}`, curveOf(...values));
  return {
    kind: 'class',
    packageName,
    key,
    options: { extends: 'BaseInterpolator' },
    members: { [`new(${parameters})`]: create },
  };
}

function pathInterpolator(curve: curves.Curve): StandardInterpolator {
  return new StandardInterpolator(`${PACKAGE}.PathInterpolator`, curve);
}

function alongPath(path: Path): StandardInterpolator {
  const points = pointsOf(path.data);
  if (!samePosition(points.at(0) ?? [1, 1], [0, 0]) || !samePosition(points[points.length - 1], [1, 1])) {
    throw illegalArgument('The Path must start at (0,0) and end at (1,1)');
  }
  return pathInterpolator(curves.parametric(pointsAlong(path)));
}

const fastOutSlowIn = (): curves.Curve => curves.cubicBezier(0.4, 0, 0.2, 1);
const fastOutLinearIn = (): curves.Curve => curves.cubicBezier(0.4, 0, 1, 1);
const linearOutSlowIn = (): curves.Curve => curves.cubicBezier(0, 0, 0.2, 1);

const PLATFORM_CURVES = new Map<string, () => curves.Curve>(
  Object.entries({
    linear: () => curves.linear,
    accelerate: () => curves.accelerate(1),
    accelerate_quad: () => curves.accelerate(1),
    accelerate_cubic: () => curves.accelerate(1.5),
    accelerate_quint: () => curves.accelerate(2.5),
    decelerate: () => curves.decelerate(1),
    decelerate_quad: () => curves.decelerate(1),
    decelerate_cubic: () => curves.decelerate(1.5),
    decelerate_quint: () => curves.decelerate(2.5),
    accelerate_decelerate: () => curves.accelerateDecelerate,
    anticipate: () => curves.anticipate(2),
    overshoot: () => curves.overshoot(2),
    bounce: () => curves.bounce,
    fast_out_slow_in: fastOutSlowIn,
    fast_out_linear_in: fastOutLinearIn,
    linear_out_slow_in: linearOutSlowIn,
  }),
);

/** The interpolator that a name such as `android:anim/bounce_interpolator` stands for. */
export function platformInterpolator(reference: string): StandardInterpolator | undefined {
  const curve = PLATFORM_CURVES.get(reference.replace(/^android:\w+\/|_interpolator$/g, ''));
  return curve && new StandardInterpolator(`${PACKAGE}.BaseInterpolator`, curve());
}

export const interpolatorDeclarations: readonly Declaration[] = [
  libraryInterface('android.animation', 'TimeInterpolator', ['float getInterpolation(float input)'], {
    standIn: () => DEFAULT_INTERPOLATOR,
  }),
  libraryInterface(PACKAGE, 'Interpolator', ['float getInterpolation(float input)'], {
    implements: ['TimeInterpolator'],
    standIn: () => DEFAULT_INTERPOLATOR,
  }),
  libraryClass(
    PACKAGE,
    'BaseInterpolator',
    { host: StandardInterpolator, implements: ['Interpolator'] },
    {
      'float getInterpolation(float input)': (interpolator, input) => interpolator.curve(input),
    },
  ),
  standard(PACKAGE, 'LinearInterpolator', '', () => curves.linear),
  standard(PACKAGE, 'AccelerateDecelerateInterpolator', '', () => curves.accelerateDecelerate),
  standard(PACKAGE, 'AccelerateInterpolator', 'float factor = 1', curves.accelerate),
  standard(PACKAGE, 'DecelerateInterpolator', 'float factor = 1', curves.decelerate),
  standard(PACKAGE, 'AnticipateInterpolator', 'float tension = 2', curves.anticipate),
  standard(PACKAGE, 'OvershootInterpolator', 'float tension = 2', curves.overshoot),
  standard(
    PACKAGE,
    'AnticipateOvershootInterpolator',
    'float tension = 2, float extraTension = 1.5',
    (tension, extra) => curves.anticipateOvershoot(tension * extra),
  ),
  standard(PACKAGE, 'BounceInterpolator', '', () => curves.bounce),
  standard(PACKAGE, 'CycleInterpolator', 'float cycles', curves.cycle),
  standard(
    PACKAGE,
    'PathInterpolator',
    'float controlX1, float controlY1, float controlX2, float controlY2',
    curves.cubicBezier,
  ),
  membersOf('PathInterpolator', {
    'new(float controlX, float controlY)': (x, y) => pathInterpolator(curves.quadraticBezier(x, y)),
    'new(Path path)': alongPath,
  }),
  libraryClass(
    'androidx.core.view.animation',
    'PathInterpolatorCompat',
    {},
    {
      'static Interpolator create(float controlX1, float controlY1, float controlX2, float controlY2)': (
        x1,
        y1,
        x2,
        y2,
      ) => pathInterpolator(curves.cubicBezier(x1, y1, x2, y2)),
      'static Interpolator create(float controlX, float controlY)': (x, y) =>
        pathInterpolator(curves.quadraticBezier(x, y)),
      'static Interpolator create(Path path)': alongPath,
    },
  ),
  standard(ANDROIDX, 'FastOutSlowInInterpolator', '', fastOutSlowIn),
  standard(ANDROIDX, 'FastOutLinearInInterpolator', '', fastOutLinearIn),
  standard(ANDROIDX, 'LinearOutSlowInInterpolator', '', linearOutSlowIn),
  ...['FastOutSlowIn', 'FastOutLinearIn', 'LinearOutSlowIn'].map((name) =>
    typeAlias(SUPPORT, `${name}Interpolator`, `${name}Interpolator`),
  ),
  typeAlias(SUPPORT, 'PathInterpolatorCompat', 'PathInterpolatorCompat'),
];
