import type { Variable } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { MethodCall } from '../calls/method-call';
import type { Frame } from '../frame';
import type { Scope } from '../scope';
import { PropertyReference, type Value } from '../values';

/** The calls that a Kotlin property or local with `by` makes on its delegate. */
export class Delegate {
  private readonly property: PropertyReference;
  private readonly getValue: MethodCall;
  private readonly setValue: MethodCall;
  private readonly provideDelegate: MethodCall;

  constructor(declaration: Variable, scope: Scope) {
    const site = new CallSite(scope, declaration.delegate ?? declaration);
    const operator = (name: string): MethodCall => new MethodCall({ site, name, nameSpan: declaration.nameSpan });
    const { run } = scope.machine;
    this.property = new PropertyReference(
      declaration.name,
      (self = null) => run.getProperty(self, declaration.name) ?? null,
    );
    this.getValue = operator('getValue');
    this.setValue = operator('setValue');
    this.provideDelegate = operator('provideDelegate');
  }

  /** The delegate that the expression after `by` gives. */
  provide(frame: Frame, value: Value): Value {
    return this.provideDelegate.callIfPresent(frame, value, [frame.self ?? null, this.property]) ?? value;
  }

  get(frame: Frame, delegate: Value, holder: Value): Value {
    if (delegate instanceof PropertyReference) return delegate.call(holder);
    return this.getValue.call(frame, delegate, [holder, this.property]);
  }

  set(frame: Frame, delegate: Value, holder: Value, value: Value): void {
    if (delegate instanceof PropertyReference) delegate.set?.(holder, value);
    else this.setValue.call(frame, delegate, [holder, this.property, value]);
  }
}
