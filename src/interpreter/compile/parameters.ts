import type { Parameter } from '../../syntax/tree';
import type { Code, Frame } from '../frame';
import type { Scope } from '../scope';
import type { Declared } from '../sketch';
import { converterFor } from '../storing';
import { Unknown, type Value } from '../values';
import { compileValue } from './expression';
import { compileParts, watched, type Store } from './locals';

export interface CompiledParameter extends Declared {
  readonly fallback: Code;
  readonly destructure: Store | undefined;
}

/** The parameters of a function, lambda or constructor, which take the first slots of its frame. */
export class Parameters {
  readonly all: readonly CompiledParameter[];

  constructor(parameters: readonly Parameter[], scope: Scope) {
    for (const parameter of parameters) scope.declare(parameter.name, parameter, parameter.end);
    this.all = parameters.map((parameter, slot) => compileParameter(parameter, slot, scope));
  }

  /** Gives the arguments in the frame their defaults and declared types. */
  bind(frame: Frame): void {
    for (let slot = 0; slot < this.all.length; slot++) {
      const { fallback, convert, destructure } = this.all[slot];
      const given = frame.slots[slot] as Value | undefined;
      const value = (frame.slots[slot] = convert.apply(given === undefined ? fallback(frame) : given));
      destructure?.(frame, value);
    }
  }
}

function compileParameter(parameter: Parameter, slot: number, scope: Scope): CompiledParameter {
  const { defaultValue, type, vararg, parts, name } = parameter;
  const absent = (): Value => new Unknown(`\`${name}\` was given no value`, scope.site(parameter));
  return {
    slot,
    fallback: defaultValue ? compileValue(defaultValue, scope) : absent,
    convert: watched(converterFor(vararg ? undefined : type, scope), parameter.nameSpan, scope),
    destructure: parts && compileParts(parts, scope, parameter.end),
  };
}
