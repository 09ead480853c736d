import type { RuntimeClass } from '../runtime-class';

/** What a class or package name evaluates to in front of a dot. */
export abstract class Namespace {
  abstract get name(): string;
}

export class ClassReference extends Namespace {
  constructor(readonly type: RuntimeClass) {
    super();
  }

  get name(): string {
    return this.type.simpleName;
  }
}

/** Also Java's view of a Kotlin file, such as `ShapesKt`, whose members are those of its package. */
export class PackageReference extends Namespace {
  constructor(readonly name: string) {
    super();
  }
}
