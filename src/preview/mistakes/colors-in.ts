import type { Expression } from '../../syntax/tree';
import { isColorParameter } from '../recording/call-shape';
import type { Seen } from './check';

export interface ColorArgument {
  readonly argb: number;
  /** Absent for an element of an array. */
  readonly expression?: Expression;
}

const NONE: readonly ColorArgument[] = [];
const MOST_ELEMENTS = 64;

/** The colours that a call was given, one by one or in an array. */
export function colorsIn({ step, call }: Seen): readonly ColorArgument[] {
  let colors = NONE;
  for (const { before, name } of step.arguments) {
    if (before.kind !== 'color' && before.kind !== 'text') continue;
    const { parameters } = call.signature;
    const index = step.form === 'assignment' ? 0 : parameters.findIndex((parameter) => parameter.name === name);
    const value = call.arguments[index];
    if (before.kind === 'color') colors = [...colors, { argb: before.argb, expression: call.expressions[index] }];
    else if (value instanceof Int32Array && isColorParameter(parameters[index])) {
      colors = [...colors, ...Array.from(value.subarray(0, MOST_ELEMENTS), (argb) => ({ argb }))];
    }
  }
  return colors;
}
