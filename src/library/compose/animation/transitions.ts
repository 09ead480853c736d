/** Animations that composition drives: `animate*AsState`, transitions and infinite transitions. */
import { type Declaration, extensions, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, Unknown, type Value } from '../../../interpreter/values';
import { LOOPER } from '../../android/framework/time/looper';
import { ANIMATION, ANIMATION_CORE } from '../packages';
import { numberFrom, quietlyAs } from '../results';
import { COMPOSER } from '../runtime/composer';
import { MutableState, State } from '../runtime/state';
import { byName, computedMembers, computedTopLevel, type NamedValues } from '../tables';
import { Animatable, specFrom } from './animatable';
import { Converter, usualThreshold } from './converters';
import { type AnimationSpec, spring } from './specs';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Transition: Transition;
    'Transition.Segment': Segment;
    MutableTransitionState: TransitionState;
    InfiniteTransition: InfiniteTransition;
  }
}

const TYPES = ['Float', 'Dp', 'Int', 'Offset', 'Size', 'Rect', 'IntOffset', 'IntSize', 'Color', 'Value'];

class Segment {
  constructor(
    readonly initialState: Value,
    readonly targetState: Value,
  ) {}
}

class Transition {
  segment: Segment;
  readonly animations = new Set<Animatable>();

  constructor(state: Value) {
    this.segment = new Segment(state, state);
  }

  get isRunning(): boolean {
    return [...this.animations].some(({ isRunning }) => isRunning);
  }

  get currentState(): Value {
    return this.isRunning ? this.segment.initialState : this.segment.targetState;
  }
}

class TransitionState {
  readonly target: MutableState;
  readonly transition: Transition;

  constructor(initial: Value, run: Run) {
    this.target = new MutableState(initial, run);
    this.transition = new Transition(initial);
  }
}

class InfiniteTransition {
  readonly javaClass = `${ANIMATION_CORE}.InfiniteTransition`;
}

/** The segment whose spec was asked for last. `isTransitioningTo` is a member of it, and an extension of any state. */
const ASKED = { create: (): { segment?: Segment } => ({}) };

function isSame(a: Value, b: Value, run: Run): boolean {
  return a instanceof Unknown || b instanceof Unknown ? a === b : run.equal(a, b);
}

function remembered(initial: () => Value, { typeConverter }: NamedValues, run: Run): Animatable {
  return run.state(COMPOSER).remember([], () => new Animatable(initial(), run, quietlyAs(Converter, typeConverter)));
}

function stateOf(animation: Animatable, run: Run): State {
  return run.state(COMPOSER).remember([], () => new State(() => animation.value));
}

function specFor(target: Value, given: Value | undefined, run: Run, threshold?: Value): AnimationSpec {
  return specFrom(given, run) ?? spring(undefined, undefined, numberFrom(threshold, run) ?? usualThreshold(target));
}

function animateAsState(given: NamedValues, run: Run): State {
  const { targetValue = null, animationSpec, finishedListener } = given;
  const animation = remembered(() => targetValue, given, run);
  if (!isSame(animation.target, targetValue, run)) {
    const duration = animation.moveTo(targetValue, specFor(targetValue, animationSpec, run, given.visibilityThreshold));
    const finish = (): unknown => animation.isRunning || quietlyAs(Callable, finishedListener)?.call(targetValue);
    if (Number.isFinite(duration)) run.state(LOOPER).post({ action: finish }, duration);
  }
  return stateOf(animation, run);
}

function animateForEver(given: NamedValues, run: Run): State {
  const { initialValue = null, targetValue = null, animationSpec } = given;
  const animation = remembered(() => initialValue, given, run);
  run.state(COMPOSER).remember([initialValue, targetValue], () => {
    animation.snapTo(initialValue);
    animation.moveTo(targetValue, specFor(targetValue, animationSpec, run));
  });
  return stateOf(animation, run);
}

function animateWith(given: NamedValues, run: Run, transition: Transition): State {
  const { segment } = transition;
  const valueAt = (state: Value): Value => quietlyAs(Callable, given.targetValueByState)?.call(state) ?? null;
  const animation = remembered(() => valueAt(segment.initialState), given, run);
  const target = valueAt(segment.targetState);
  transition.animations.add(animation);
  run.state(ASKED).segment = segment;
  if (!isSame(animation.target, target, run))
    animation.moveTo(target, specFor(target, quietlyAs(Callable, given.transitionSpec)?.callOn(segment), run));
  return stateOf(animation, run);
}

function heading(transition: Transition, target: Value, run: Run): Transition {
  const { targetState } = transition.segment;
  if (!isSame(targetState, target, run)) transition.segment = new Segment(targetState, target);
  return transition;
}

function updateTransition(state: Value, run: Run): Transition {
  if (state instanceof TransitionState) return heading(state.transition, state.target.get(), run);
  return heading(
    run.state(COMPOSER).remember([], () => new Transition(state)),
    state,
    run,
  );
}

/** Only the forms for any type of value take a converter. */
const converterOf = (type: string): string[] => (type === 'Value' ? ['typeConverter'] : []);

export const transitionDeclarations: readonly Declaration[] = [
  ...TYPES.flatMap((type) => {
    const threshold = type === 'Float' || type === 'Value' ? ['visibilityThreshold'] : [];
    const asState = ['targetValue', ...converterOf(type), 'animationSpec', ...threshold, 'label', 'finishedListener'];
    const inTransition = [...converterOf(type), 'transitionSpec', 'label', 'targetValueByState'];
    return [
      computedTopLevel(
        type === 'Color' ? ANIMATION : ANIMATION_CORE,
        byName(`State animate${type}AsState`, asState, animateAsState),
      ),
      computedMembers('Transition', byName(`State animate${type}`, inTransition, animateWith)),
    ];
  }),
  libraryClass(ANIMATION_CORE, 'InfiniteTransition', { standIn: () => new InfiniteTransition() }, {}),
  ...['Float', 'Color', 'Value'].map((type) => {
    const names = ['initialValue', 'targetValue', ...converterOf(type), 'animationSpec', 'label'];
    return computedMembers('InfiniteTransition', byName(`State animate${type}`, names, animateForEver));
  }),
  libraryClass(
    ANIMATION_CORE,
    'Transition',
    { host: Transition },
    {
      'Object currentState': ({ currentState }) => currentState,
      'Object targetState': ({ segment }) => segment.targetState,
      'Transition.Segment segment': ({ segment }) => segment,
      'boolean isRunning': ({ isRunning }) => isRunning,
      'Transition createChildTransition(String label = _, Function transformToChildState)': (
        { segment },
        _,
        transform,
        run,
      ) => {
        const child = run.state(COMPOSER).remember([], () => new Transition(transform.call(segment.initialState)));
        return heading(child, transform.call(segment.targetState), run);
      },
    },
  ),
  libraryClass(
    ANIMATION_CORE,
    'Transition.Segment',
    { host: Segment },
    {
      'Object initialState': ({ initialState }) => initialState,
      'Object targetState': ({ targetState }) => targetState,
    },
  ),
  libraryClass(
    ANIMATION_CORE,
    'MutableTransitionState',
    { host: TransitionState },
    {
      'new(Object initialState)': (initial, run) => new TransitionState(initial, run),
      'Object targetState': { get: ({ target }) => target.get(), set: ({ target }, state) => target.set(state) },
      'Object currentState': ({ transition }) => transition.currentState,
      'boolean isIdle': ({ transition }) => !transition.isRunning,
    },
  ),
  topLevel(ANIMATION_CORE, {
    'InfiniteTransition rememberInfiniteTransition(String label = _)': () => new InfiniteTransition(),
    'Transition updateTransition(Object targetState, String? label = null)': (state, _, run) =>
      updateTransition(state, run),
    'Transition rememberTransition(MutableTransitionState transitionState, String? label = null)': (state, _, run) =>
      updateTransition(state, run),
  }),
  extensions(ANIMATION_CORE, 'Object', {
    'boolean isTransitioningTo(Object targetState)': (from, to, run) => {
      const { segment } = run.state(ASKED);
      return segment !== undefined && run.equal(segment.initialState, from) && run.equal(segment.targetState, to);
    },
  }),
];
