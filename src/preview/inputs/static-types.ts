import type { LibraryClass } from '../../interpreter/library-class';
import type { LibraryMember } from '../../interpreter/library-member';
import { promote } from '../../interpreter/numbers';
import { classType, primitive, type Type } from '../../interpreter/types';
import { library } from '../../library';
import type {
  Argument,
  Call,
  Expression,
  Literal,
  Member,
  New,
  Parameter,
  TypeNode,
  Variable,
} from '../../syntax/tree';
import type { NameIndex } from '../name-index';

/** The classes that an undeclared receiver may be of, the likelier first. */
// prettier-ignore
export const LIKELY_CLASSES: readonly LibraryClass[] = [
  'Paint', 'Path', 'Rect', 'RectF', 'Matrix', 'Region', 'Bitmap', 'Canvas', 'PointF', 'Point', 'PathMeasure', 'Camera',
  'String', 'Drawable', 'Context', 'Resources', 'View', 'MotionEvent', 'ValueAnimator', 'Random',
].flatMap((key) => library.classByKey(key) ?? []);

const GIVES_ITS_RECEIVER = ['apply', 'also'];
const DEEPEST_GUESS = 12;

/** The types of expressions, as far as the library's declarations tell without running anything. */
export class StaticTypes {
  private depth = 0;

  constructor(
    private readonly names: NameIndex,
    readonly resolve: (node: TypeNode) => Type,
    private readonly typeOfUndeclared: (name: string) => Type | undefined,
  ) {}

  of(expression: Expression): Type | undefined {
    if (this.depth >= DEEPEST_GUESS) return undefined;
    this.depth++;
    const type = this.compute(expression);
    this.depth--;
    return type;
  }

  ofDeclared(declared: Variable | Parameter): Type | undefined {
    if (declared.type) return this.resolve(declared.type);
    return 'initializer' in declared && declared.initializer ? this.of(declared.initializer) : undefined;
  }

  /** The library members that a call may mean, given what is known of its receiver and arguments. */
  overloadsOf(call: Call | New): LibraryMember[] {
    for (const members of this.membersCalledBy(call)) {
      const accepting = members.filter((member) => this.accepts(member, call.arguments));
      if (accepting.length > 0) return accepting;
    }
    return [];
  }

  accepts({ signature, parameters }: LibraryMember, args: readonly Argument[]): boolean {
    const required = parameters.filter(({ hasDefault, vararg }) => !hasDefault && !vararg).length;
    const hasRoom = args.length <= parameters.length || parameters.some(({ vararg }) => vararg);
    if (signature.form === 'property' || args.length < required || !hasRoom) return false;
    return args.every(({ value, name }, index) => {
      const type = name === undefined && parameters[index]?.vararg === false ? this.of(value) : undefined;
      return !type || fits(type, parameters[index].type);
    });
  }

  private compute(expression: Expression): Type | undefined {
    switch (expression.kind) {
      case 'literal':
        return typeOfLiteral(expression);
      case 'template':
        return library.type('String');
      case 'name':
        return this.ofName(expression.name);
      case 'new':
      case 'cast':
      case 'newArray':
        return this.resolve(expression.type);
      case 'unary':
        return this.of(expression.operand);
      case 'binary':
        return /^[-+*/%]$/.test(expression.operator) ? this.ofArithmetic(expression.left, expression.right) : undefined;
      case 'index': {
        const target = this.of(expression.target);
        return target?.kind === 'array' ? target.element : undefined;
      }
      case 'member':
        return this.ofMember(expression);
      case 'call': {
        const { callee } = expression;
        if (callee.kind === 'member' && GIVES_ITS_RECEIVER.includes(callee.name)) return this.of(callee.target);
        return agreedResultOf(this.overloadsOf(expression));
      }
      default:
        return undefined;
    }
  }

  private ofName(name: string): Type | undefined {
    const declared = this.names.declarations.get(name);
    if (declared) return this.ofDeclared(declared);
    const named = library.classesNamed(name).at(0);
    return named ? classType(named) : this.typeOfUndeclared(name);
  }

  private ofArithmetic(left: Expression, right: Expression): Type | undefined {
    const [a, b] = [this.of(left), this.of(right)];
    if (a?.kind === 'primitive' && b?.kind === 'primitive') return primitive(promote(a.name, b.name));
    return [a, b].find((type) => type?.kind === 'class' && type.type.key === 'String');
  }

  private ofMember({ target, name }: Member): Type | undefined {
    const owner = libraryClassOf(this.of(target));
    if (!owner) return undefined;
    if (owner.constantNames?.includes(name)) return classType(owner);
    const nested = owner.ownNested(name);
    return nested ? classType(nested) : propertyTypeIn(owner, name);
  }

  /** In groups, each of which hides the later ones. */
  private membersCalledBy(call: Call | New): (readonly LibraryMember[])[] {
    if (call.kind === 'new') return [libraryClassOf(this.resolve(call.type))?.constructors() ?? []];
    const { callee } = call;
    if (callee.kind !== 'name' && callee.kind !== 'member') return [];
    const { name } = callee;
    const receiver = callee.kind === 'member' ? this.of(callee.target) : undefined;
    const topLevel = library.topLevelNamed(name);
    if (receiver) {
      const extensions = topLevel.filter(({ extensionType }) => extensionType && fits(receiver, extensionType));
      return [libraryClassOf(receiver)?.membersNamed(name) ?? [], extensions];
    }
    const constructors = callee.kind === 'name' ? (library.classesNamed(name).at(0)?.constructors() ?? []) : [];
    return [constructors, LIKELY_CLASSES.flatMap((type) => type.membersNamed(name)), topLevel];
  }
}

/** The type of a field, or of a getter that Kotlin reads as a property. */
export function propertyTypeIn(owner: LibraryClass, name: string): Type | undefined {
  const capitalized = name.charAt(0).toUpperCase() + name.slice(1);
  const field = owner
    .membersNamed(name)
    .find(({ signature }) => signature.form === 'property' || /^is[A-Z]/.test(name));
  return (field ?? owner.membersNamed(`get${capitalized}`).find(({ parameters }) => parameters.length === 0))
    ?.resultType;
}

/** Where the overloads differ, or give a box that stands for any number, it is better not to know. */
function agreedResultOf(overloads: readonly LibraryMember[]): Type | undefined {
  const result = overloads.at(0)?.resultType;
  const isAgreed = overloads.every(({ resultType }) => resultType === result);
  return isAgreed && !(result?.kind === 'class' && result.type.isA('Number')) ? result : undefined;
}

function libraryClassOf(type: Type | undefined): LibraryClass | undefined {
  return type?.kind === 'class' && type.type.key ? library.classByKey(type.type.key) : undefined;
}

function typeOfLiteral({ type }: Literal): Type | undefined {
  if (type === 'null' || type === 'unsigned') return undefined;
  return type === 'string' ? library.type('String') : primitive(type);
}

const NARROWEST_FIRST = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];

function fits(given: Type, wanted: Type): boolean {
  if (wanted.kind === 'union') return wanted.options.some((option) => fits(given, option));
  if (given.kind === 'primitive' && wanted.kind === 'primitive') {
    if (given.name === 'boolean' || wanted.name === 'boolean') return given.name === wanted.name;
    return NARROWEST_FIRST.indexOf(given.name) <= NARROWEST_FIRST.indexOf(wanted.name);
  }
  if (given.kind === 'class' && wanted.kind === 'class') return given.type.isSubtypeOf(wanted.type);
  if (given.kind === 'array' && wanted.kind === 'array') return fits(given.element, wanted.element);
  return [given.kind, wanted.kind].some((kind) => kind === 'any' || kind === 'missing' || kind === 'union');
}
