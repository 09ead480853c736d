import type { ClassDeclaration, EnumEntry } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { Attempt } from '../calls/resolution';
import { compileArguments } from '../compile/call';
import { evaluateAll, Frame, Layout } from '../frame';
import { EnumConstant, type Value } from '../values';
import { constructAs } from './super-construction';
import { UserClass } from './user-class';

/** Each constant joins `constants` as soon as it exists, since the next one's arguments may name it. */
export function createConstants(type: UserClass, constants: Value[]): void {
  const { machine } = type.scope;
  type.declaration.entries.forEach((entry, ordinal) => {
    const layout = new Layout(entry.name, type.scope.site(entry), undefined);
    const scope = type.scope.child({}, layout);
    const args = evaluateAll(
      compileArguments(entry.arguments, scope),
      new Frame(layout, [], undefined, undefined, undefined),
    );
    const attempt = new Attempt(new CallSite(scope, entry, entry.arguments), args);
    const body = entry.members && new UserClass(classOfBody(entry), type.scope, 'member', type);
    const instance = (body ?? type).allocate();
    machine.attachHost(instance, new EnumConstant('java.lang.Enum', entry.name, ordinal));
    constructAs(type, instance, attempt, undefined);
    body?.constructors()[0].initialize(instance, undefined, [], layout.site);
    constants.push(instance);
  });
}

function classOfBody(entry: EnumEntry): ClassDeclaration {
  const empty = { typeParameters: [], supertypes: [], entries: [], modifiers: [] };
  return { ...entry, ...empty, kind: 'class', form: 'class', name: '', members: entry.members ?? [] };
}
