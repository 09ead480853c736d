import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { float, numberOf, Unknown, type Value } from '../../../../interpreter/values';
import { accessorsOf } from '../member-tables';
import { floatBetween } from './evaluators';
import { interpolate } from './interpolators';
import { Property } from './property';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Keyframe: Keyframe;
    PropertyValuesHolder: ValuesHolder;
  }
}

class Keyframe {
  interpolator: Value = null;

  /** `isImplicit` marks a start that is read from the target each time the animation begins. */
  constructor(
    public fraction: number,
    public value: Value,
    readonly isImplicit = false,
  ) {}
}

/** PropertyValuesHolder: the values that one property passes through. */
export class ValuesHolder {
  property: Property;
  keyframes: Keyframe[] = [];
  animatedValue: Value = null;

  constructor(
    property: string | Property,
    values: readonly Value[],
    public evaluator: Value = null,
  ) {
    this.property = typeof property === 'string' ? new Property(property) : property;
    this.setValues(values);
  }

  get propertyName(): string {
    return this.property.name;
  }

  /** A single value is where to end. */
  setValues(values: readonly Value[]): void {
    const [first] = values;
    const zero = typeof first === 'number' ? 0 : numberOf(first) === undefined ? null : float(0);
    this.keyframes =
      values.length === 1
        ? [new Keyframe(0, zero, true), new Keyframe(1, first)]
        : values.map((value, index) => new Keyframe(Math.fround(index / (values.length - 1)), value));
  }

  readStartFrom(target: Value, run: Run): void {
    const start = this.keyframes.at(0);
    if (start?.isImplicit) start.value = run.invoke(this.property, 'get', [target]) ?? start.value;
  }

  /** Fractions outside 0 to 1 carry on along the first or the last interval. */
  valueAt(fraction: number, run: Run): Value {
    const { keyframes } = this;
    if (keyframes.length < 2) return keyframes.at(0)?.value ?? null;
    const after = keyframes.findIndex((keyframe) => fraction < keyframe.fraction);
    const index = after < 0 ? keyframes.length - 1 : Math.max(1, after);
    const [from, to] = [keyframes[index - 1], keyframes[index]];
    const share = Math.fround(Math.fround(fraction - from.fraction) / Math.fround(to.fraction - from.fraction));
    return this.between(interpolate(to.interpolator, share, run), from.value, to.value, run);
  }

  copy(): ValuesHolder {
    return Object.assign(new ValuesHolder(this.property, [], this.evaluator), { keyframes: [...this.keyframes] });
  }

  private between(fraction: number, from: Value, to: Value, run: Run): Value {
    const unknown = [this.evaluator, from, to].find((value) => value instanceof Unknown);
    if (unknown) return unknown;
    if (this.evaluator !== null) return run.invoke(this.evaluator, 'evaluate', [float(fraction), from, to]);
    const [start, end] = [numberOf(from) ?? 0, numberOf(to) ?? 0];
    if (typeof to !== 'number') return float(floatBetween(fraction, start, end));
    return (start + Math.trunc(Math.fround(fraction * ((end - start) | 0)))) | 0;
  }
}

export function floats(values: readonly number[]): Value[] {
  return values.map((value) => float(value));
}

export const valuesHolderDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.animation',
    'Keyframe',
    { host: Keyframe },
    {
      'static Keyframe ofFloat(float fraction, float value)': (fraction, value) => new Keyframe(fraction, float(value)),
      'static Keyframe ofInt(float fraction, int value)': (fraction, value) => new Keyframe(fraction, value),
      'static Keyframe ofObject(float fraction, Object value)': (fraction, value) => new Keyframe(fraction, value),
    },
  ),
  accessorsOf('Keyframe', ['float fraction', 'Object value', 'TimeInterpolator? interpolator']),
  libraryClass(
    'android.animation',
    'PropertyValuesHolder',
    { host: ValuesHolder },
    {
      'static PropertyValuesHolder ofFloat(String|Property property, float... values)': (property, values) =>
        new ValuesHolder(property, floats(values)),
      'static PropertyValuesHolder ofInt(String|Property property, int... values)': (property, values) =>
        new ValuesHolder(property, values),
      'static PropertyValuesHolder ofObject(String|Property property, TypeEvaluator evaluator, Object... values)': (
        property,
        evaluator,
        values,
      ) => new ValuesHolder(property, values, evaluator),
      'static PropertyValuesHolder ofKeyframe(String|Property property, Keyframe... values)': (property, keyframes) =>
        Object.assign(new ValuesHolder(property, []), { keyframes }),
      'void setFloatValues(float... values)': (holder, values) => holder.setValues(floats(values)),
      'void setIntValues(int... values)': (holder, values) => holder.setValues(values),
      'void setEvaluator(TypeEvaluator? evaluator)': (holder, evaluator) => (holder.evaluator = evaluator),
      'String getPropertyName()': (holder) => holder.propertyName,
    },
  ),
];
