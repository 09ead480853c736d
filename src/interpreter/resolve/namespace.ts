import type { RuntimeClass } from '../runtime-class';

/** What a class or package name evaluates to in front of a dot. */
export abstract class Namespace {
  abstract readonly name: string;
}

export class ClassReference extends Namespace {
  private static readonly interned = new WeakMap<RuntimeClass, ClassReference>();
  readonly name: string;

  private constructor(readonly type: RuntimeClass) {
    super();
    this.name = type.simpleName;
  }

  static to(type: RuntimeClass): ClassReference {
    let reference = ClassReference.interned.get(type);
    if (!reference) ClassReference.interned.set(type, (reference = new ClassReference(type)));
    return reference;
  }
}

/** Also Java's view of a Kotlin file, such as `ShapesKt`, whose members are those of its package. */
export class PackageReference extends Namespace {
  constructor(readonly name: string) {
    super();
  }
}
