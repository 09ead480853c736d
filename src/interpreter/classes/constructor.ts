import type { Argument, Constructor, Parameter, Span } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { Attempt } from '../calls/resolution';
import { compileArguments } from '../compile/call';
import { compileValue } from '../compile/expression';
import { compileStatementsAsBody } from '../compile/function';
import { compileInitializers } from '../compile/initializers';
import { Parameters } from '../compile/parameters';
import { evaluateAll, Frame, Layout, type Code } from '../frame';
import type { Machine } from '../machine';
import type { Arguments, Routine, RoutineParameter } from '../members';
import type { Scope } from '../scope';
import { objectOrUnknown } from '../signals';
import { classType, type Type } from '../types';
import { UNIT, type Instance, type Site, type Value } from '../values';
import { keptFrame } from './enclosing';
import { constructAs } from './super-construction';
import type { UserClass } from './user-class';
import { routineParameters } from './user-function';

type Step = (frame: Frame) => unknown;

/** The primary or default constructor first, where there is one. */
export function constructorsOf(owner: UserClass): UserConstructor[] {
  const { members, primaryParameters, form } = owner.declaration;
  const written = members.filter((member) => member.kind === 'constructor');
  const typesOf = (parameters: readonly Parameter[] = []): string =>
    parameters.map(({ type }) => type && owner.origin.source.text.slice(type.start, type.end)).join();
  const canonical = form === 'record' && written.find((one) => typesOf(one.parameters) === typesOf(primaryParameters));
  const compact = written.find((one) => one.compact);
  const hasPrimary = canonical && !compact ? false : primaryParameters !== undefined || written.length === 0;
  const secondary = written.filter((one) => one !== compact).map((one) => new UserConstructor(owner, one, false));
  return hasPrimary ? [new UserConstructor(owner, compact, true), ...secondary] : secondary;
}

export class UserConstructor implements Routine {
  readonly name: string;
  readonly written: readonly Parameter[];
  readonly parameters: readonly RoutineParameter[];
  readonly extensionType = undefined;
  readonly resultType: Type;
  readonly isStatic = true;
  readonly isAbstract = false;
  readonly isPrivate = false;
  readonly isLibrary = false;
  private compiled?: { readonly layout: Layout; readonly code: Code };

  constructor(
    readonly owner: UserClass,
    private readonly declaration: Constructor | undefined,
    private readonly isPrimary: boolean,
  ) {
    this.name = owner.simpleName;
    this.written = (isPrimary ? owner.declaration.primaryParameters : declaration?.parameters) ?? [];
    this.parameters = routineParameters(this.written, owner.scope);
    this.resultType = classType(owner);
  }

  invoke(_machine: Machine, site: Site, enclosing: Value | undefined, _extension: unknown, args: Arguments): Value {
    this.owner.initialize();
    const instance = this.owner.allocate();
    return objectOrUnknown(() => {
      this.initialize(instance, enclosing as Frame | undefined, args, site);
      return instance;
    });
  }

  /** `callSuper` is for an anonymous class, whose superclass gets arguments from outside it. */
  initialize(
    instance: Instance,
    enclosing: Frame | undefined,
    args: Arguments,
    site: Site,
    callSuper?: () => void,
  ): void {
    const { owner } = this;
    if (owner.enclosing) instance.fields[owner.enclosingSlot] = enclosing ?? null;
    callSuper?.();
    const { layout, code } = (this.compiled ??= this.compile());
    owner.scope.machine.enter(new Frame(layout, args as Value[], enclosing, instance, undefined), site, code);
  }

  private compile(): NonNullable<UserConstructor['compiled']> {
    const { owner, declaration } = this;
    const layout = this.newLayout(declaration ?? owner.declaration);
    const scope = owner.scope.child({}, layout);
    const parameters = new Parameters(this.written, scope);
    const steps: Step[] = [(frame) => parameters.bind(frame)];
    const delegatesToOwn = declaration?.delegation?.to === 'this';
    if (owner.simpleName !== '') steps.push(this.compileDelegation(scope));
    const body = declaration?.body && compileStatementsAsBody(declaration.body, scope);
    if (this.isPrimary) steps.push(...(body ? [body] : []), ...this.compilePrimary(scope));
    else steps.push(...(delegatesToOwn ? [] : [this.separateInitializers()]), ...(body ? [body] : []));
    const code: Code = (frame) => {
      for (const step of steps) step(frame);
      return UNIT;
    };
    return { layout, code };
  }

  private newLayout(span: Span): Layout {
    const { owner } = this;
    return new Layout(owner.simpleName || 'object', owner.scope.site(span), owner.enclosing, owner);
  }

  private compileDelegation(scope: Scope): Step {
    const { owner } = this;
    const delegation = this.declaration?.delegation;
    const written: readonly Argument[] = (delegation ?? owner.base)?.arguments ?? [];
    const site = new CallSite(scope, delegation ?? owner.base ?? owner.declaration.nameSpan, written);
    const codes = compileArguments(written, scope);
    const type = delegation?.to === 'this' ? owner : owner.superclass;
    if (!type || (type.key === 'Object' && written.length === 0)) return () => undefined;
    return (frame) =>
      constructAs(type, frame.self as Instance, new Attempt(site, evaluateAll(codes, frame)), frame.parent, this);
  }

  /** The initializers of a class with a primary constructor see its parameters. */
  private compilePrimary(scope: Scope): Step[] {
    const { declaration, members, delegateSlots } = this.owner;
    const properties = [...members.parameterProperties].map(([index, property]): Step => {
      const site = scope.site(property.declaration);
      return (frame) => property.write(frame.self, frame.slots[index], site);
    });
    const delegates = declaration.supertypes.flatMap((supertype): Step[] => {
      const slot = delegateSlots.get(supertype);
      if (!supertype.delegate || slot === undefined) return [];
      const code = compileValue(supertype.delegate, scope);
      return [(frame) => ((frame.self as Instance).fields[slot] = code(frame))];
    });
    return [
      ...properties,
      ...delegates,
      compileInitializers(members.instanceInitializers, members.allProperties, this.initializerScope(scope)),
    ];
  }

  /** There a `val` or `var` parameter's name means its property, which may have changed since. */
  private initializerScope(parameters: Scope): Scope {
    const scope = this.owner.scope.child({}, parameters.layout);
    for (const { name, property } of this.written) {
      const local = property ? undefined : parameters.ownLocal(name, Infinity);
      if (local) scope.adopt(local);
    }
    return scope;
  }

  /** Without a primary constructor, the initializers see no parameters, so they run in a frame of their own. */
  private separateInitializers(): Step {
    const { owner } = this;
    const { instanceInitializers, allProperties } = owner.members;
    const layout = this.newLayout(owner.declaration);
    const code = compileInitializers(instanceInitializers, allProperties, owner.scope.child({}, layout));
    return ({ self }) => {
      const frame = new Frame(layout, [], keptFrame(owner, self), self, undefined);
      return owner.scope.machine.enter(frame, layout.site, code);
    };
  }
}
