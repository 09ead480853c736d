import type { JvmException } from '../jvm/exception';
import type { ClassDeclaration, FunctionDeclaration, Parameter, SourceFile, Span, TypeNode } from '../syntax/tree';
import { virtual } from './calls/dispatch';
import type { ClassType } from './class-type';
import { enclosingFrameAt, enclosingFrameOf } from './classes/enclosing';
import { UserClass } from './classes/user-class';
import type { UserFunction } from './classes/user-function';
import type { Activation } from './environment';
import { LibraryRun } from './library-run';
import { tooDeep } from './machine';
import type { Arguments } from './members';
import { resolveType } from './resolve/resolve-type';
import type { RuntimeClass } from './runtime-class';
import { InvalidCode, UnknownObject } from './signals';
import type { Type } from './types';
import { Unknown, type Instance, type Site, type Value } from './values';

type Handler = (exception: JvmException) => void;

export interface FunctionCallRequest {
  readonly owner?: ClassType;
  /** The object of a method. An object's or companion's own is found without it. */
  readonly receiver?: Value;
  readonly extension?: Value;
  /** An undefined argument takes its default. */
  readonly arguments: readonly (Value | undefined)[];
}

/**
 * Runs the user's code, for one preview. Its methods throw a JvmException that nothing caught, LimitExceeded,
 * InvalidCode, or whatever else the library or the Environment threw, which the user's code never sees.
 */
export class Interpreter extends LibraryRun {
  /** The innermost call, loop or block. */
  get activation(): Activation | undefined {
    return this.machine.activation;
  }

  /** Makes the file the one that its package's names resolve to first. */
  load(source: SourceFile): void {
    const file = this.machine.packages.load(source);
    this.machine.site = file.scope.site({ start: 0, end: 0 });
  }

  /** Runs the top-level variables and loose statements. `receiver` is an implicit `this` for the whole file. */
  runFile(source: SourceFile, receiver?: Value): void {
    const file = this.machine.packages.file(source);
    file.receiver = receiver;
    this.guarded(() => file.initialize());
  }

  /** For a top-level or nested class. */
  classFor(source: SourceFile, declaration: ClassDeclaration): ClassType {
    const file = this.machine.packages.file(source);
    const holds = (node: Span): boolean => node.start <= declaration.start && declaration.end <= node.end;
    let found: UserClass | undefined;
    let nodes: readonly (SourceFile['body'][number] | ClassDeclaration['members'][number])[] = source.body;
    while (found?.declaration !== declaration) {
      const next = nodes.find((node): node is ClassDeclaration => node.kind === 'class' && holds(node));
      found = next && (found ? found.ownNested(next.name) : file.classNamed(next.name));
      if (!found || !next)
        throw new InvalidCode(file.scope.site(declaration.nameSpan), 'This class is declared twice.');
      nodes = next.members;
    }
    return found;
  }

  resolveType(node: TypeNode, source: SourceFile, within?: ClassDeclaration): Type {
    const { scope } = within ? (this.classFor(source, within) as UserClass) : this.machine.packages.file(source);
    return resolveType(node, scope);
  }

  /** Calls this very function, or the receiver's override of it. */
  callFunction(source: SourceFile, declaration: FunctionDeclaration, call: FunctionCallRequest): Value {
    const file = this.machine.packages.file(source);
    const owner = call.owner instanceof UserClass ? call.owner : undefined;
    const { name } = declaration;
    const routines = owner
      ? owner.members.functions(name)
      : [...file.own(name).routines, ...file.expectedFunctions(name)];
    const routine = (routines as readonly UserFunction[]).find((one) => one.declaration === declaration);
    if (!routine) throw new Error(`${name} is not declared where it was said to be.`);
    const site = file.scope.site(declaration.nameSpan);
    return this.guarded(() => {
      if (!owner) file.initialize();
      const self = call.receiver ?? (owner?.isSingleton ? owner.singleton() : undefined);
      const args = padded(call.arguments, declaration.parameters);
      return virtual(routine)(this.machine, site, self && this.valueOf(self), call.extension, args);
    });
  }

  /** The parameter lists of a user class's constructors, the primary one first. */
  constructorsOf(type: ClassType): readonly (readonly Parameter[])[] {
    return (type as UserClass).constructors().map(({ written }) => written);
  }

  /** Runs the constructor at `index` of `constructorsOf`, tolerating exceptions if there is a handler. */
  instantiate(
    type: ClassType,
    index: number,
    args: readonly (Value | undefined)[],
    { outer, onException }: { outer?: Value; onException?: Handler } = {},
  ): Value {
    const user = type as UserClass;
    const constructor = user.constructors()[index];
    const site = user.scope.site(user.declaration.nameSpan);
    const construct = (): Value => {
      if (user.isSingleton) return user.singleton();
      const enclosing = outer === undefined ? enclosingFrameAt(user, undefined) : enclosingFrameOf(user, outer);
      const object = constructor.invoke(this.machine, site, enclosing, undefined, padded(args, constructor.written));
      if (object instanceof Unknown) throw new UnknownObject(site, user.simpleName, object);
      return object;
    };
    return onException ? this.tolerating(onException, construct) : this.guarded(construct);
  }

  /**
   * While `action` runs, an exception that would end a constructor, an initializer or a void function goes to
   * `onException`, and the next statement runs. Not so inside a `try` or a lambda, where something may catch it.
   */
  tolerating<T>(onException: Handler, action: () => T): T {
    return this.guarded(() => this.machine.withTolerance(onException, action));
  }

  /** Where in the user's code an error was thrown. */
  siteOf(error: object): Site | undefined {
    const site = error instanceof InvalidCode ? error.site : this.machine.siteOf(error);
    return site.source.path === '' && site.source.text === '' ? undefined : site;
  }

  fieldsOf(instance: Instance): readonly (readonly [string, Value])[] {
    const classes = (instance.type as RuntimeClass).lineage.filter((type) => type instanceof UserClass);
    const properties = classes.flatMap(({ members }) => members.allProperties);
    const stored = properties.filter(({ isStatic, slot, declaration }) => {
      return !isStatic && slot >= 0 && (!declaration.getter || declaration.initializer);
    });
    return stored.map((property) => [property.name, property.read(instance)]);
  }

  /** The statements of this file that were passed over, in the functions that did run. */
  notRun(source: SourceFile): readonly Span[] {
    return this.machine.coverage.notRun(source);
  }

  /** JavaScript's own stack may run out before the limit on calls is reached. */
  private guarded<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw error instanceof RangeError && /call stack/i.test(error.message) ? tooDeep() : error;
    }
  }
}

function padded(args: readonly (Value | undefined)[], parameters: readonly Parameter[]): Arguments {
  return parameters.map((_parameter, index) => args[index]);
}
