import type { Initializer, Parameter, Variable } from '../../syntax/tree';
import { UserClass } from './user-class';
import { UserFunction } from './user-function';
import { UserProperty } from './user-property';

/** The members that one of the user's classes declares itself. */
export class MemberTable {
  readonly allProperties: UserProperty[] = [];
  /** The properties that the primary constructor's parameters declare, by the parameter's index. */
  readonly parameterProperties = new Map<number, UserProperty>();
  readonly staticInitializers: (Variable | Initializer)[] = [];
  readonly instanceInitializers: (Variable | Initializer)[] = [];
  readonly companion: UserClass | undefined;
  private readonly functionsByName = new Map<string, UserFunction[]>();
  private readonly propertiesByName = new Map<string, UserProperty[]>();
  private readonly classes = new Map<string, UserClass>();

  constructor(private readonly owner: UserClass) {
    const { declaration, scope } = owner;
    declaration.primaryParameters?.forEach((parameter, index) => {
      if (parameter.property) this.parameterProperties.set(index, this.addProperty(asVariable(parameter)));
    });
    for (const member of declaration.members) {
      if (member.kind === 'function') append(this.functionsByName, member.name, new UserFunction(member, scope, owner));
      else if (member.kind === 'class') this.classes.set(member.name, new UserClass(member, scope, 'member'));
      else if (member.kind === 'initializer' || member.kind === 'variable') {
        const { isStatic } = member.kind === 'variable' ? this.addProperty(member) : member;
        (isStatic ? this.staticInitializers : this.instanceInitializers).push(member);
      }
    }
    this.companion = [...this.classes.values()].find((type) => type.declaration.modifiers.includes('companion'));
  }

  names(): string[] {
    return [...this.functionsByName.keys(), ...this.propertiesByName.keys()];
  }

  functions(name: string): readonly UserFunction[] {
    return this.functionsByName.get(name) ?? [];
  }

  properties(name: string): readonly UserProperty[] {
    return this.propertiesByName.get(name) ?? [];
  }

  nested(name: string): UserClass | undefined {
    return this.classes.get(name);
  }

  private addProperty(declaration: Variable): UserProperty {
    const property = new UserProperty(declaration, this.owner.scope, this.owner);
    this.allProperties.push(property);
    append(this.propertiesByName, declaration.name, property);
    return property;
  }
}

function append<T>(lists: Map<string, T[]>, name: string, item: T): void {
  lists.set(name, [...(lists.get(name) ?? []), item]);
}

function asVariable(parameter: Parameter): Variable {
  const { start, end, name, nameSpan, modifiers, annotations, property, type, vararg } = parameter;
  const declared = { start, end, name, nameSpan, modifiers, annotations };
  return { kind: 'variable', ...declared, mutable: property === 'var', type: vararg ? undefined : type };
}
