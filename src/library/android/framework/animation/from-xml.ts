/** Animations, animators and interpolators from res/anim, res/animator and res/interpolator. */
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import { float, type Unknown, type Value } from '../../../../interpreter/values';
import type { XmlNode } from '../../../../project/resources/xml';
import type { Theme } from '../resources/app-resources';
import { Attributes } from '../resources/attributes';
import { codeFor } from '../resources/ids';
import { uptimeMillis } from '../time/looper';
import type { Animator } from './animator';
import { AnimatorSet } from './animator-set';
import { playSequentially, playTogether } from './animators';
import * as curves from './curves';
import { ARGB_EVALUATOR } from './evaluators';
import { platformInterpolator, StandardInterpolator } from './interpolators';
import type { Tween } from './tween';
import { fading, type Length, rotation, scaling, translation, TWEEN_PACKAGE, TweenSet, Unit } from './tween-effects';
import { INFINITE, ObjectAnimator, RepeatMode, ValueAnimator } from './value-animator';
import { ValuesHolder } from './values-holder';

type Reader<T> = (node: XmlNode, theme: Theme) => T;

/** Thrown with the reason, from any depth of a file, to make the whole resource unknown. */
class Unreadable extends Error {}

const CURVES = new Map<string, (number: (name: string, fallback: number) => number) => curves.Curve>([
  ['linearInterpolator', () => curves.linear],
  ['accelerateDecelerateInterpolator', () => curves.accelerateDecelerate],
  ['bounceInterpolator', () => curves.bounce],
  ['accelerateInterpolator', (number) => curves.accelerate(number('factor', 1))],
  ['decelerateInterpolator', (number) => curves.decelerate(number('factor', 1))],
  ['anticipateInterpolator', (number) => curves.anticipate(number('tension', 2))],
  ['overshootInterpolator', (number) => curves.overshoot(number('tension', 2))],
  ['cycleInterpolator', (number) => curves.cycle(number('cycles', 1))],
]);

function load<T>(id: number, theme: Theme, read: (reference: string) => T): T | Unknown {
  try {
    return read(theme.resources.referenceOf(id));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return theme.resources.run.unknown(error.message);
  }
}

function rootOf(reference: string, theme: Theme): XmlNode {
  const value = theme.resolve(`@${reference}`);
  const root = value.kind === 'file' ? theme.resources.table.xml(value.path) : undefined;
  if (!root) throw new Unreadable(`the animation ${codeFor(reference)} is not among the project's resources`);
  return root;
}

function unsupported({ tag }: XmlNode): never {
  throw new Unreadable(`an animation with this <${tag}> is not supported`);
}

function interpolatorNamed(reference: string, theme: Theme): StandardInterpolator {
  const stock = platformInterpolator(reference);
  if (stock) return stock;
  const node = rootOf(reference, theme);
  const own = Attributes.ofElement(node, theme);
  const number = (name: string, fallback: number): number => own.float(`android:${name}`) ?? fallback;
  const curve = node.attributes.has('android:controlX2')
    ? curves.cubicBezier(number('controlX1', 0), number('controlY1', 0), number('controlX2', 1), number('controlY2', 1))
    : (CURVES.get(node.tag)?.(number) ?? unsupported(node));
  return new StandardInterpolator(`${TWEEN_PACKAGE}.BaseInterpolator`, curve);
}

function withTiming<T extends Tween | ValueAnimator>(subject: T, node: XmlNode, theme: Theme): T {
  const own = Attributes.ofElement(node, theme);
  const interpolator = node.attributes.get('android:interpolator');
  if (interpolator) {
    const reference = interpolator.startsWith('?') ? theme.resolve(interpolator).reference : interpolator.slice(1);
    if (reference === undefined) throw new Unreadable(`the theme has no interpolator ${interpolator}`);
    subject.interpolator = interpolatorNamed(reference, theme);
  }
  subject.duration = own.int('android:duration') ?? subject.duration;
  const repeats = 'android:repeatCount';
  subject.repeatCount = own.string(repeats) === 'infinite' ? INFINITE : (own.int(repeats) ?? 0);
  subject.repeatMode = own.string('android:repeatMode') === 'reverse' ? RepeatMode.REVERSE : RepeatMode.RESTART;
  return subject;
}

const tweenIn: Reader<Tween> = (node, theme) => {
  const own = Attributes.ofElement(node, theme);
  return Object.assign(withTiming(untimedTween(node, own), node, theme), {
    startOffset: own.int('android:startOffset') ?? 0,
    fillAfter: own.boolean('android:fillAfter') ?? false,
  });
};

function untimedTween(node: XmlNode, own: Attributes): Tween {
  const { run } = own.theme.resources;
  const number = (name: string, fallback: number): number => own.float(`android:${name}`) ?? fallback;
  const length = (name: string): Length => {
    const text = own.string(`android:${name}`) ?? '';
    if (!/%p?$/.test(text)) return [Unit.ABSOLUTE, own.pixels(`android:${name}`) ?? 0];
    return [text.endsWith('p') ? Unit.RELATIVE_TO_PARENT : Unit.RELATIVE_TO_SELF, number(name, 0)];
  };
  switch (node.tag) {
    case 'alpha':
      return fading(number('fromAlpha', 1), number('toAlpha', 1), run);
    case 'rotate':
      return rotation(number('fromDegrees', 0), number('toDegrees', 0), length('pivotX'), length('pivotY'), run);
    case 'scale': {
      const factors = ['fromXScale', 'toXScale', 'fromYScale', 'toYScale'].map((name) => number(name, 0));
      return scaling(factors, length('pivotX'), length('pivotY'), run);
    }
    case 'translate':
      return translation(['fromXDelta', 'toXDelta', 'fromYDelta', 'toYDelta'].map(length), run);
    case 'set': {
      const set = new TweenSet(run, own.boolean('android:shareInterpolator') ?? true);
      set.children.push(...node.children.map((child) => tweenIn(child, own.theme)));
      return set;
    }
    default:
      return unsupported(node);
  }
}

const holderIn: Reader<ValuesHolder> = (node, theme) => {
  const own = Attributes.ofElement(node, theme);
  const ends = ['android:valueFrom', 'android:valueTo'].filter((name) => node.attributes.has(name));
  const type = own.string('android:valueType');
  if (!node.attributes.has('android:valueTo') || type === 'pathType') unsupported(node);
  const isColor = ends.some((name) => own.string(name)?.startsWith('#'));
  const valueOf = (name: string): Value => {
    if (isColor) return own.color(name) ?? 0;
    const number = own.pixels(name) ?? 0;
    return type === 'intType' ? Math.trunc(number) : float(number);
  };
  return new ValuesHolder(own.string('android:propertyName') ?? '', ends.map(valueOf), isColor ? ARGB_EVALUATOR : null);
};

const animatorIn: Reader<Animator> = (node, theme) => {
  const { run } = theme.resources;
  const own = Attributes.ofElement(node, theme);
  if (node.tag === 'set') {
    const set = new AnimatorSet(run);
    const children = node.children.map((child) => animatorIn(child, theme));
    (own.string('android:ordering') === 'sequentially' ? playSequentially : playTogether)(set, children);
    return set;
  }
  if (node.tag !== 'animator' && node.tag !== 'objectAnimator') unsupported(node);
  const holders = (node.children.length > 0 ? node.children : [node]).map((each) => holderIn(each, theme));
  const animator = node.tag === 'animator' ? new ValueAnimator(run, holders) : new ObjectAnimator(run, null, holders);
  animator.startDelay = own.int('android:startOffset') ?? 0;
  return withTiming(animator, node, theme);
};

export const animationResourceDeclarations: readonly Declaration[] = [
  libraryClass(
    TWEEN_PACKAGE,
    'AnimationUtils',
    {},
    {
      'static long currentAnimationTimeMillis()': uptimeMillis,
      'static Interpolator loadInterpolator(Context context, int id)': ({ theme }, id) =>
        load(id, theme, (reference) => interpolatorNamed(reference, theme)),
      'static Animation loadAnimation(Context context, int id)': ({ theme }, id) =>
        load(id, theme, (reference) => tweenIn(rootOf(reference, theme), theme)),
    },
  ),
  libraryClass(
    'android.animation',
    'AnimatorInflater',
    {},
    {
      'static Animator loadAnimator(Context context, int id)': ({ theme }, id) =>
        load(id, theme, (reference) => animatorIn(rootOf(reference, theme), theme)),
    },
  ),
];
