import { libraryClass, libraryEnum, topLevel, type Declaration } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import { PropertyReference, type Callable, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { describe } from '../java/lang/text-assembly';

declare module '../../interpreter/declare' {
  interface HostTypes {
    Lazy: Lazy;
    ObservableProperty: ObservableProperty;
    NotNullVar: NotNullVar;
  }
}

export class Lazy {
  constructor(
    private readonly initializer: () => Value,
    public computed: Value | undefined = undefined,
  ) {}

  get value(): Value {
    if (this.computed === undefined) this.computed = this.initializer();
    return this.computed;
  }
}

class ObservableProperty {
  constructor(
    public value: Value,
    readonly listeners: { readonly before?: Callable; readonly after?: Callable } = {},
  ) {}
}

class NotNullVar {
  value: Value = null;
}

function setObserved(self: ObservableProperty, _owner: Value, property: Value, value: Value, run: Run): void {
  const change = [property, self.value, value];
  if (!run.test(run.invoke(self, 'beforeChange', change))) return;
  self.value = value;
  run.invoke(self, 'afterChange', change);
}

const PACKAGE = 'kotlin.properties';

export const delegateDeclarations: readonly Declaration[] = [
  libraryEnum('kotlin', 'LazyThreadSafetyMode', ['SYNCHRONIZED', 'PUBLICATION', 'NONE']),
  libraryClass(
    'kotlin',
    'Lazy',
    { host: Lazy, isInterface: true, needsHost: ['value', 'isInitialized'] },
    {
      'T value': (lazy) => lazy.value,
      'T getValue(Object thisRef, Object property)': (lazy, _owner, _property, run) =>
        lazy instanceof Lazy ? lazy.value : (run.getProperty(lazy, 'value') ?? null),
      'boolean isInitialized()': (lazy) => lazy.computed !== undefined,
      'String toString()': ({ computed }, run) =>
        computed === undefined ? 'Lazy value not initialized yet.' : describe(computed, run),
    },
  ),
  topLevel('kotlin', {
    'Lazy lazy(Function initializer)': (initializer) => new Lazy(() => initializer.call()),
    'Lazy lazy(Object mode, Function initializer)': (_, initializer) => new Lazy(() => initializer.call()),
    'Lazy lazyOf(T value)': (value) => new Lazy(() => value, value),
  }),
  libraryClass(
    PACKAGE,
    'ReadOnlyProperty',
    { isInterface: true },
    { 'abstract V getValue(T thisRef, Object property)': null },
  ),
  libraryClass(
    PACKAGE,
    'ReadWriteProperty',
    { isInterface: true, implements: ['ReadOnlyProperty'] },
    {
      'abstract void setValue(T thisRef, Object property, V value)': null,
    },
  ),
  libraryClass(
    PACKAGE,
    'PropertyDelegateProvider',
    { isInterface: true },
    {
      'abstract D provideDelegate(T thisRef, Object property)': null,
    },
  ),
  libraryClass(
    PACKAGE,
    'ObservableProperty',
    { host: ObservableProperty, implements: ['ReadWriteProperty'] },
    {
      'new(V initialValue)': (value) => new ObservableProperty(value),
      'V getValue(Object thisRef, Object property)': (self) => self.value,
      'void setValue(Object thisRef, Object property, V value)': setObserved,
      'Boolean beforeChange(Object property, V oldValue, V newValue)': ({ listeners }, property, oldValue, newValue) =>
        listeners.before?.call(property, oldValue, newValue) ?? true,
      'void afterChange(Object property, V oldValue, V newValue)': ({ listeners }, property, oldValue, newValue) =>
        listeners.after?.call(property, oldValue, newValue),
    },
  ),
  libraryClass(
    PACKAGE,
    'NotNullVar',
    { host: NotNullVar, implements: ['ReadWriteProperty'] },
    {
      'V getValue(Object thisRef, Object property)': ({ value }, _, property) => {
        if (value !== null) return value;
        const name = property instanceof PropertyReference ? property.name : '';
        throw new JvmException('IllegalStateException', `Property ${name} should be initialized before get.`);
      },
      'void setValue(Object thisRef, Object property, V value)': (self, _owner, _property, value) =>
        (self.value = value),
    },
  ),
  libraryClass(
    PACKAGE,
    'Delegates',
    {},
    {
      'static ReadWriteProperty notNull()': () => new NotNullVar(),
      'static ReadWriteProperty observable(T initialValue, Function onChange)': (value, after) =>
        new ObservableProperty(value, { after }),
      'static ReadWriteProperty vetoable(T initialValue, Function onChange)': (value, before) =>
        new ObservableProperty(value, { before }),
    },
  ),
];
