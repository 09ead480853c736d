import { JvmException } from '../../jvm/exception';
import type { Expression, FunctionDeclaration, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { Delegate } from '../compile/delegate';
import { compileValue } from '../compile/expression';
import { conversionIn, staticType } from '../compile/static-type';
import { Frame, Layout } from '../frame';
import type { Machine } from '../machine';
import type { Property } from '../members';
import { zeroOf } from '../numbers';
import { primitiveNamed, resolveType } from '../resolve/resolve-type';
import type { Scope } from '../scope';
import { converterFor, defaultValue, likeOld, notifyStored, type Converter } from '../storing';
import type { Type } from '../types';
import type { Instance, Site, Value } from '../values';
import { keptFrame } from './enclosing';
import type { UserClass } from './user-class';
import { UserFunction } from './user-function';

/** A field or property of a class, or a variable at the top of a file. */
export class UserProperty implements Property {
  readonly name: string;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isPrivate: boolean;
  readonly isVirtual: boolean;
  /** A final field is assigned in a constructor, and which assignments may compile is not ours to check. */
  readonly isWritable = true;
  /** Whether reading it is no more than reading its slot. */
  readonly isPlainField: boolean;
  /** Its place among an object's fields, given when its class is first instantiated. */
  slot = -1;
  /** Holds the value of a static one, once it has a value. */
  readonly staticField: Value[] = [];
  readonly getter: UserFunction | undefined;
  readonly setter: UserFunction | undefined;
  readonly isLateinit: boolean;
  readonly isDelegated: boolean;
  readonly converter: Converter;
  private readonly isTyped: boolean;
  private delegate?: { readonly layout: Layout; readonly calls: Delegate };
  private inferred?: { readonly type: Type | undefined };
  private receiverType?: Type;

  constructor(
    readonly declaration: Variable,
    readonly scope: Scope,
    readonly owner: UserClass | undefined = undefined,
  ) {
    const { modifiers, getter, setter, delegate, initializer, type, receiver } = declaration;
    const inKotlinInterface = scope.isKotlin && owner?.isInterface === true;
    this.name = declaration.name;
    this.isStatic =
      !owner || modifiers.includes('static') || modifiers.includes('const') || (owner.isInterface && !scope.isKotlin);
    this.isAbstract = modifiers.includes('abstract') || (inKotlinInterface && !getter && !initializer);
    this.isPrivate = modifiers.includes('private');
    this.isVirtual = inKotlinInterface || ['open', 'abstract', 'override'].some((word) => modifiers.includes(word));
    this.isLateinit = modifiers.includes('lateinit');
    this.isTyped = type !== undefined;
    this.isDelegated = delegate !== undefined;
    this.isPlainField = !(this.isStatic || this.isVirtual || this.isLateinit || getter || setter || delegate);
    this.converter = converterFor(type, scope);
    const accessor = (declared: FunctionDeclaration): UserFunction =>
      new UserFunction({ ...declared, name: this.name, receiver }, scope, owner, this);
    this.getter = getter && accessor({ ...getter, result: getter.result ?? type });
    this.setter = setter && accessor({ ...setter, parameters: setter.parameters.map((one) => ({ ...one, type })) });
  }

  get type(): Type | undefined {
    if (this.inferred) return this.inferred.type;
    const { type, initializer } = this.declaration;
    // Set first, for an initializer that leads back here.
    this.inferred = { type: undefined };
    this.inferred = { type: type ? resolveType(type, this.scope) : initializer && staticType(initializer, this.scope) };
    return this.inferred.type;
  }

  get extensionType(): Type | undefined {
    const { receiver } = this.declaration;
    if (!receiver) return undefined;
    const resolved = (this.receiverType ??= resolveType(receiver, this.scope));
    // The tree keeps no type parameters for a property, so the `T` of `val <T> T.name` looks like a missing class.
    return resolved.kind === 'missing' && /^[A-Z]$/.test(resolved.name) ? { ...resolved, kind: 'any' } : resolved;
  }

  /** For a static one. */
  get isAssigned(): boolean {
    return this.staticField.length > 0;
  }

  /** What it holds before its initializer has run. */
  blankValue(): Value {
    const { type, initializer } = this.declaration;
    // Finding the type of any other call may mean reading another file, for a zero that is seldom seen.
    const isPlain = initializer?.kind === 'call' ? conversionIn(initializer) : initializer;
    if (type || !isPlain || this.isDelegated) return defaultValue(type, this.scope);
    const inferred = this.type;
    return inferred?.kind === 'primitive' ? zeroOf(inferred.name) : null;
  }

  get(machine: Machine, site: Site, self: Value | undefined, extension?: Value): Value {
    if (this.getter) return this.getter.invoke(machine, site, self, extension, []);
    const value = this.read(self);
    if (this.isDelegated) {
      const { frame, calls } = this.delegation(self);
      return calls.get(frame, value, extension ?? self ?? null);
    }
    if (value !== null || !this.isLateinit) return value;
    const message = `lateinit property ${this.name} has not been initialized`;
    return machine.fail(site, new JvmException('kotlin.UninitializedPropertyAccessException', message));
  }

  set(machine: Machine, site: Site, self: Value | undefined, value: Value, extension?: Value): void {
    if (this.setter) {
      this.setter.invoke(machine, site, self, extension, [this.converted(value, self)]);
    } else if (this.isDelegated) {
      const { frame, calls } = this.delegation(self);
      calls.set(frame, this.read(self), extension ?? self ?? null, this.converter.apply(value));
    } else {
      this.write(self, value, site);
    }
  }

  /** Reads the backing field. */
  read(self: Value | undefined): Value {
    if (!this.isStatic) return (self as Instance).fields[this.slot];
    if (!this.isAssigned) this.initializeStatic();
    return this.isAssigned ? this.staticField[0] : this.blankValue();
  }

  /** Writes the backing field. */
  write(self: Value | undefined, given: Value, site: Site): void {
    if (this.isStatic && !this.isAssigned) this.initializeHolder();
    const value = this.isDelegated ? given : this.converted(given, self);
    if (this.isStatic) this.staticField[0] = value;
    else (self as Instance).fields[this.slot] = value;
    notifyStored(this.scope.machine, this.name, value, site, false, this.isStatic ? undefined : self);
  }

  private converted(value: Value, self: Value | undefined): Value {
    if (this.isTyped) return this.converter.apply(value);
    return likeOld(
      this.isStatic ? this.staticField.at(0) : (self as Instance).fields[this.slot],
      value,
      this.scope.isKotlin,
    );
  }

  /** A constant is known without running anything else, as the compilers inline it. */
  private initializeStatic(): void {
    const { initializer, modifiers, mutable, type } = this.declaration;
    const isConstant = this.scope.isKotlin
      ? modifiers.includes('const')
      : this.owner && (!mutable || this.owner.isInterface);
    const isText = type?.kind === 'named' && type.name === 'String';
    const hasConstantType = this.scope.isKotlin || isText || primitiveNamed(type, this.scope);
    if (!initializer || !isConstant || !hasConstantType || !mayBeConstant(initializer)) return this.initializeHolder();
    this.staticField[0] = this.blankValue();
    const layout = new Layout(this.name, this.scope.site(this.declaration), undefined);
    const frame = new Frame(layout, [], undefined, undefined, undefined);
    const value = compileValue(initializer, this.scope.child({}, layout))(frame);
    this.staticField[0] = this.converter.apply(value);
  }

  private initializeHolder(): void {
    (this.owner ?? this.scope.file).initialize();
  }

  private delegation(self: Value | undefined): { frame: Frame; calls: Delegate } {
    const { owner, scope, declaration } = this;
    if (!this.delegate) {
      const layout = new Layout(this.name, scope.site(declaration), owner?.enclosing, owner);
      this.delegate = { layout, calls: new Delegate(declaration, scope.child({}, layout)) };
    }
    const { layout, calls } = this.delegate;
    return { frame: new Frame(layout, [], owner && keptFrame(owner, self), self, undefined), calls };
  }
}

function mayBeConstant(initializer: Expression): boolean {
  let isConstant = true;
  walk(
    initializer,
    ({ kind }) => (isConstant &&= ['literal', 'name', 'member', 'unary', 'binary', 'cast', 'template'].includes(kind)),
  );
  return isConstant;
}
