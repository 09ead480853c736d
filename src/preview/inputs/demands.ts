/** What the code around an expression demands of its type. */
import { arrayOf, classType, primitive, type Type } from '../../interpreter/types';
import { library } from '../../library';
import type { Binary, Call, Expression, Member, New, Parameter } from '../../syntax/tree';
import type { NameIndex } from '../name-index';
import { LIKELY_CLASSES, propertyTypeIn, type StaticTypes } from './static-types';

export interface Demand {
  /** The types that would do, the likelier first. Empty where nothing that is known would. */
  readonly types: readonly Type[];
  /** The name of the parameter or property that the value goes to. */
  readonly hint?: string;
}

const [INT, FLOAT, BOOLEAN] = [primitive('int'), primitive('float'), primitive('boolean')];
const ANY_NUMBER: Demand = { types: [FLOAT, INT, primitive('long'), primitive('double')] };
const ON_EVERYTHING = /^(toString|equals|hashCode|apply|also|let|run|takeIf)$/;
const ON_NUMBERS = /^(to(Float|Int|Double|Long)|roundToInt|coerce\w+|dp|sp|absoluteValue)$/;
const COUNTING_CALLS = /^(until|downTo|step|repeat)$/;
const ON_LISTS = /^(size|indices|lastIndex)$/;
const LONGEST_CLIMB = 24;
const USES_OF_AN_ELEMENT = 4;

export class Demands {
  private readonly elementsBeingWeighed = new Set<string>();

  constructor(
    private readonly names: NameIndex,
    private readonly types: StaticTypes,
  ) {}

  /** Undefined where any type would do. */
  on(expression: Expression, climbed = 0): Demand | undefined {
    const parent = this.names.parentOf(expression);
    if (climbed > LONGEST_CLIMB) return undefined;
    switch (parent?.kind) {
      case 'member':
        return this.asReceiver(parent);
      case 'call':
      case 'new':
        return this.asArgument(expression, parent);
      case 'binary':
        return this.asOperand(expression, parent, climbed);
      case 'unary':
        if (parent.operator === '!') return { types: [BOOLEAN] };
        return this.on(parent, climbed + 1) ?? (parent.operator === '!!' ? undefined : ANY_NUMBER);
      case 'increment':
      case 'newArray':
        return { types: [INT, FLOAT] };
      case 'cast':
        return this.types.resolve(parent.type).kind === 'primitive' ? ANY_NUMBER : undefined;
      case 'variable':
        return parent.type && accepting([this.types.resolve(parent.type)], parent.name);
      case 'assignment': {
        const other = parent.target === expression ? parent.value : parent.target;
        const hint = other.kind === 'member' || other.kind === 'name' ? other.name : undefined;
        return accepting([this.types.of(other) ?? this.typeOfReceiverProperty(other)], hint);
      }
      case 'if':
      case 'while':
      case 'for':
      case 'conditional':
        return parent.condition === expression ? { types: [BOOLEAN] } : this.on(parent as Expression, climbed + 1);
      case 'switch':
        return parent.subject === expression
          ? accepting(parent.cases.flatMap(({ labels }) => labels.map((label) => literalType(label, this.types))))
          : undefined;
      case 'when':
        return parent.subject === expression
          ? accepting(
              parent.branches.flatMap(({ conditions }) =>
                conditions.map((condition) =>
                  condition.test === 'value' ? this.types.of(condition.value) : undefined,
                ),
              ),
            )
          : undefined;
      case 'index':
        if (parent.target !== expression) return { types: [INT] };
        return { types: (this.on(parent, climbed + 1)?.types ?? [FLOAT]).map(arrayOf) };
      case 'forEach':
        return parent.iterable === expression
          ? { types: this.elementTypesFor(parent.variable).map(listOf) }
          : undefined;
      default:
        return undefined;
    }
  }

  private asReceiver(member: Member): Demand | undefined {
    const { name } = member;
    if (ON_EVERYTHING.test(name)) return undefined;
    if (COUNTING_CALLS.test(name)) return { types: [INT] };
    if (ON_NUMBERS.test(name)) return name === 'toFloat' ? { types: [INT, FLOAT] } : ANY_NUMBER;
    const call = this.names.parentOf(member);
    const isCalled = call?.kind === 'call' && call.callee === member;
    if (!isCalled && name === 'length' && this.names.source.language === 'java')
      return { types: [FLOAT, INT].map(arrayOf) };
    const elements = this.elementTypesBy(name, isCalled ? call : undefined);
    if (elements) return { types: elements.map(listOf) };
    if (ON_LISTS.test(name)) return undefined;
    const classes = LIKELY_CLASSES.filter((type) =>
      isCalled
        ? type.membersNamed(name).some((each) => this.types.accepts(each, call.arguments))
        : propertyTypeIn(type, name),
    );
    const isExtension = library.topLevelNamed(name).some(({ receiverText }) => receiverText !== undefined);
    return classes.length === 0 && isExtension ? undefined : { types: classes.map((type) => classType(type)) };
  }

  /** For a call that only a list has, the types that its elements may be of. */
  private elementTypesBy(name: string, call: Call | undefined): readonly Type[] | undefined {
    const last = call?.arguments.at(-1)?.value;
    if (name === 'get' && call && last && this.types.of(last)?.kind === 'primitive') return this.on(call)?.types;
    if (!name.startsWith('forEach') || last?.kind !== 'lambda') return undefined;
    return this.elementTypesFor(last.parameters?.at(-1) ?? { name: 'it' });
  }

  private elementTypesFor({ name, type }: Pick<Parameter, 'name' | 'type'>): readonly Type[] {
    if (type) return [this.types.resolve(type)];
    if (this.elementsBeingWeighed.has(name)) return [FLOAT];
    this.elementsBeingWeighed.add(name);
    const demands = this.names
      .usesOf(name)
      .slice(0, USES_OF_AN_ELEMENT)
      .map((use) => this.on(use));
    this.elementsBeingWeighed.delete(name);
    return demands.find((demand) => demand?.types.length)?.types ?? [FLOAT];
  }

  private asArgument(expression: Expression, call: Call | New): Demand | undefined {
    const index = call.arguments.findIndex(({ value }) => value === expression);
    if (index < 0) return { types: [] };
    if (call.kind === 'call' && 'name' in call.callee && COUNTING_CALLS.test(call.callee.name))
      return { types: [INT], hint: 'count' };
    const { name } = call.arguments[index];
    const pick = <T extends { name: string }>(parameters: readonly T[]): T | undefined =>
      name === undefined ? parameters[index] : parameters.find((each) => each.name === name);

    const own =
      call.kind === 'call' && call.callee.kind === 'name' ? this.names.functions.get(call.callee.name) : undefined;
    const declared = own && pick(own.parameters);
    if (declared?.type) return accepting([this.types.resolve(declared.type)], declared.name);
    const parameters = this.types.overloadsOf(call).flatMap((member) => pick(member.parameters) ?? []);
    if (parameters.some(({ type }) => type.kind === 'any')) return undefined;
    return accepting(
      parameters.map(({ type }) => type),
      parameters.at(0)?.name,
    );
  }

  private asOperand(expression: Expression, binary: Binary, climbed: number): Demand | undefined {
    const { operator } = binary;
    const other = this.types.of(binary.left === expression ? binary.right : binary.left);
    if (operator === '&&' || operator === '||') return { types: [BOOLEAN] };
    if (/^(<<|>>>?|&|\||\^|\.\.<?)$/.test(operator)) return { types: [INT] };
    if (/^([=!]==?|\?:)$/.test(operator)) return accepting([other]);
    if (/^[<>]=?$/.test(operator))
      return other?.kind === 'primitive' ? { types: [other, ...ANY_NUMBER.types] } : ANY_NUMBER;
    if (!/^[-+*/%]$/.test(operator) || other?.kind === 'class') return undefined;
    const outer = this.on(binary, climbed + 1);
    const numbers = outer?.types.filter((type) => type.kind === 'primitive' && type.name !== 'boolean') ?? [];
    if (numbers.length > 0) return { types: numbers };
    return operator === '+' && !other ? undefined : ANY_NUMBER;
  }

  /** The `color` of `paint.apply { color = tint }`. */
  private typeOfReceiverProperty(target: Expression): Type | undefined {
    if (target.kind !== 'name' || this.names.source.language === 'java') return undefined;
    return LIKELY_CLASSES.slice(0, 2)
      .map((type) => propertyTypeIn(type, target.name))
      .find((type) => type !== undefined);
  }
}

/** The given types, and after them the int that would widen to any of them. */
function accepting(given: readonly (Type | undefined)[], hint?: string): Demand | undefined {
  const types = given.flatMap((type) => (type?.kind === 'union' ? type.options : (type ?? [])));
  if (types.length === 0 || types.some(({ kind }) => kind === 'any')) return undefined;
  const takes = (name: string): boolean => types.some((type) => type.kind === 'primitive' && type.name === name);
  const narrower = takes('double') ? [FLOAT, INT] : takes('float') || takes('long') ? [INT] : [];
  return { types: [...types, ...narrower], hint };
}

function listOf(element: Type): Type {
  return classType(library.require('List'), true, [element]);
}

function literalType(label: Expression, types: StaticTypes): Type | undefined {
  return label.kind === 'literal' ? types.of(label) : undefined;
}
