/** What calls with and without a receiver share while they look for a routine. */
import type { Argument, Expression } from '../../syntax/tree';
import { staticType } from '../compile/static-type';
import { isInstance } from '../conformance';
import type { Frame } from '../frame';
import { isPlain, type Routine } from '../members';
import { primitiveNameOf } from '../numbers';
import { RECEIVER, type Source } from '../resolve/binding';
import { sketched } from '../sketch';
import { primitive, isObject } from '../types';
import { Unknown, type Value } from '../values';
import type { CallSite } from './call-site';
import { argumentTypeOf, type ArgumentType } from './fit';
import { choose, chooseByCount, type Choice, type Given } from './overloads';

/** A resolved call. It may keep and change `args`. */
export type Invocation = (frame: Frame, receiver: Value | undefined, args: Value[]) => Value;

/** The arguments of one call, for trying on one set of candidates after another. */
export class Attempt {
  /** The user's Kotlin routine that takes other kinds of number. One further out may take these very ones. */
  strained: Invocation | undefined = undefined;
  /** What to call should nothing fit better: that, or else the user's routine that takes as many arguments. */
  fallback: Invocation | undefined = undefined;
  /** Whether some routine of the name was seen. */
  sawCandidates = false;
  readonly given: readonly Given[];

  constructor(
    readonly site: CallSite,
    readonly args: readonly Value[],
  ) {
    const { machine } = site.scope;
    this.given = args.map((value, index): Given => {
      const written: Argument | undefined = site.args[index];
      const type = argumentTypeOf(machine, value);
      return { type, declared: undefined, name: written?.name, spread: written?.spread, trailing: written?.trailing };
    });
  }

  choose(routines: readonly Routine[], receiver?: { value: Value; node?: Expression }): Choice | undefined {
    if (routines.length === 0) return undefined;
    const { site, args } = this;
    const { machine } = site.scope;
    machine.site = site;
    const on = receiver && { type: argumentTypeOf(machine, receiver.value) };
    if (receiver?.value !== null && !this.wantsDeclaredTypes(routines))
      return choose(machine, routines, this.given, on);
    const hinted = (given: Given, value: Value, node: Expression | undefined): Given => {
      return { ...given, declared: node && this.declaredType(value, node) };
    };
    const given = this.given.map((one, at) => hinted(one, args[at], site.args.at(at)?.value));
    return choose(machine, routines, given, on && hinted(on, receiver.value, receiver.node));
  }

  /** Chooses among routines that are not extensions, and makes the call. */
  try(routines: readonly Routine[], make: (choice: Choice) => Invocation): Invocation | undefined {
    if (routines.length === 0) return undefined;
    const plain = routines.every(isPlain) ? routines : routines.filter(isPlain);
    this.sawCandidates ||= plain.length > 0;
    const choice = this.chooseBesideCaller(plain) ?? this.choose(plain);
    if (choice && !(choice.isStrained && this.site.scope.isKotlin && !choice.routine.isLibrary)) return make(choice);
    if (choice) this.fallback = this.strained ??= make(choice);
    const loose = this.fallback ? undefined : chooseByCount(plain, this.given);
    this.fallback ??= loose && make(loose);
    return undefined;
  }

  invocation(choice: Choice, invoke: Routine['invoke'], self: Source, extension?: Source): Invocation {
    const { site } = this;
    const { machine } = site.scope;
    const { arrange } = choice;
    const invocation: Invocation =
      !arrange && !extension && self === RECEIVER
        ? (_frame, receiver, args) => invoke(machine, site, receiver, undefined, args)
        : (frame, receiver, args) =>
            invoke(machine, site, self(frame, receiver), extension?.(frame, receiver), arrange ? arrange(args) : args);
    return sketched(invocation, { kind: 'invocation', choice, self, extension });
  }

  /** An Unknown fits every overload alike, and the function that makes the call is the least likely one. */
  private chooseBesideCaller(routines: readonly Routine[]): Choice | undefined {
    if (routines.length < 2 || !this.args.some((value) => value instanceof Unknown)) return undefined;
    const { source, start } = this.site;
    const isCaller = ({ origin }: Routine): boolean =>
      origin?.source === source && origin.start <= start && start < origin.end;
    return this.choose(routines.filter((routine) => !isCaller(routine)));
  }

  /** The library's overloads agree whichever way they are chosen, but for null and `List.remove`. */
  private wantsDeclaredTypes(routines: readonly Routine[]): boolean {
    const mayPassArray = !this.site.scope.isKotlin && this.site.args.at(-1)?.value.kind === 'cast';
    if (routines.length < 2) return mayPassArray && routines[0].parameters.some(({ vararg }) => vararg);
    return this.args.includes(null) || routines.some(({ isLibrary, name }) => !isLibrary || name === 'remove');
  }

  /** The type that the source gives a value, as far as the value bears it out. */
  private declaredType(value: Value, node: Expression): ArgumentType | undefined {
    const { scope } = this.site;
    const type = staticType(node, scope);
    if (!type || type.kind === 'missing') return undefined;
    if (type.kind === 'any' && !isObject(type)) {
      const boxed = scope.isKotlin ? undefined : primitiveNameOf(value);
      return boxed && primitive(boxed, true);
    }
    if (value === null || value instanceof Unknown) return type;
    return type.kind !== 'function' && isInstance(scope.machine, value, type) ? type : undefined;
  }
}
