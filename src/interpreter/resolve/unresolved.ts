/** What happens where a name or a call cannot be resolved: an Unknown, and word to the Observer. */
import type { Span } from '../../syntax/tree';
import type { CallSite } from '../calls/call-site';
import { argumentTypeOf, describeArgument } from '../calls/fit';
import type { SkippedCall } from '../environment';
import type { Frame } from '../frame';
import { LibraryClass } from '../library-class';
import type { RuntimeClass } from '../runtime-class';
import { Unknown, type Value } from '../values';
import { classAt, levelsOf, receiversOf } from './levels';
import { ClassReference, Namespace } from './namespace';
import { propertyNamesOf } from './properties';
import { differentlyCapitalized, nearMiss } from './spelling';

/** Reports the skip each time that it is reached, and gives the Unknown or its substitute. */
export type Skip = (receiver: Value | undefined, args: readonly Value[]) => Value;

export interface Use {
  readonly site: CallSite;
  readonly name: string;
  readonly nameSpan: Span;
}

export function skipping(use: Use, cause: SkippedCall['cause'], reason: string, correct?: string): Skip {
  const { site, name } = use;
  const unknown = new Unknown(reason, site);
  const correction = correct === undefined ? undefined : { name: correct, site: site.scope.site(use.nameSpan) };
  return (given, args) => {
    const receiver = given instanceof Namespace ? undefined : given;
    const call = { unknown, cause, site, name, receiver, arguments: args, node: site.node, correction };
    return site.scope.machine.skip(call);
  };
}

/** A use of a value that is unknown already. */
export function follow({ site, name }: Use, unknown: Unknown, args: readonly Value[]): Unknown {
  const call = { unknown, site, name, receiver: unknown, arguments: args, node: site.node };
  site.scope.machine.observer.skipped({ ...call, cause: 'follows' });
  return unknown.text === '?' ? unknown : new Unknown(unknown.reason, unknown.site);
}

/** `receiver.name` was not found. `args` are given for a call. */
export function missingMember(use: Use, receiver: NonNullable<Value>, args?: readonly Value[]): Skip {
  const { name, site } = use;
  const { machine } = site.scope;
  if (receiver instanceof Namespace && !(receiver instanceof ClassReference)) {
    return skipping(use, 'missing', `\`${receiver.name}.${name}\` is not available`);
  }
  const type = receiver instanceof ClassReference ? receiver.type : machine.classOf(receiver);
  const path = `\`${type.simpleName}.${name}\``;
  const withheld = withheldReason(type, name);
  if (withheld) return skipping(use, 'unsupported', withheld);
  const variable = receiver instanceof ClassReference && mistakenForVariable(use, type);
  if (variable) return variable;
  if (args && type.methods(name).length > 0) return wrongArguments(use, path, args);
  if (site.scope.file.imports.pathOf(name) !== undefined)
    return skipping(use, 'missing', `\`${name}\` is not available`);
  const correct = type.isIncomplete ? undefined : nearMiss(name, membersOf(type, site.scope.isKotlin && !args));
  if (correct) return misspelled(use, `\`${type.simpleName}\` has no \`${name}\``, correct);
  if (isLibraryOwn(type)) return skipping(use, 'unsupported', `${path} is not supported`);
  return skipping(use, 'missing', `${path} is not available`);
}

export function wrongArguments(use: Use, path: string, args: readonly Value[]): Skip {
  const { machine } = use.site.scope;
  const types = args.map((value) => describeArgument(argumentTypeOf(machine, value)));
  return skipping(use, 'unsupported', `${path} is not supported with the arguments (${types.join(', ')})`);
}

/** A name or function without a qualifier was not found. `args` are given for a call. */
export function missingName(use: Use, frame: Frame, args?: readonly Value[]): Skip {
  const { name, site } = use;
  const { scope } = site;
  const unknown = receiversOf(scope).find(({ declared, read }) => !declared && read(frame) instanceof Unknown);
  if (unknown) return (_receiver, given) => follow(use, unknown.read(frame) as Unknown, given);
  const imported = scope.file.imports.pathOf(name);
  if (imported !== undefined) return skipping(use, 'missing', `\`${imported}\` is not available`);
  const types = receiversOf(scope).flatMap((level) => classAt(level, scope, frame) ?? []);
  if (types.some(({ isIncomplete }) => isIncomplete)) return skipping(use, 'missing', `\`${name}\` is not available`);
  const members = types.flatMap((type) => membersOf(type, scope.isKotlin && !args, !args && !scope.isKotlin));
  const isLikeClass = /^[A-Z]/.test(name);
  const declared = args ? scope.file.functionNames() : variablesAt(use);
  const correct = isLikeClass ? differentlyCapitalized(name, declared) : nearMiss(name, [...declared, ...members]);
  if (correct) return misspelled(use, `\`${name}\` is not declared`, correct);
  const level = isLikeClass ? undefined : receiversOf(scope).find((one) => isLibraryOwn(classAt(one, scope, frame)));
  if (!level) return skipping(use, 'missing', `\`${name}\` is not available`);
  const owner = classAt(level, scope, frame)?.lineage.find(({ key }) => key);
  const skip = skipping(use, 'unsupported', `\`${owner?.simpleName}.${name}\` is not supported`);
  const receiver = level.read(frame);
  return (_receiver, given) => skip(receiver, given);
}

export function misspelled(use: Use, problem: string, correct: string): Skip {
  return skipping(use, 'misspelled', `${problem}. Did you mean \`${correct}\`?`, correct);
}

/** The names of the user's variables and fields that are in scope. */
export function variablesAt({ site }: Pick<Use, 'site'>): string[] {
  const { scope, start } = site;
  const names = levelsOf(scope).flatMap((level) => {
    if (level.kind === 'block') return level.scope.ownLocalsAt(start).map(({ name }) => name);
    if (level.kind !== 'statics') return [];
    const { type } = level;
    return type.origin ? type.memberNames().filter((name) => type.ownProperties(name).length > 0) : [];
  });
  return [...names, ...scope.file.variableNames()];
}

/** `Canvas.drawRect(…)`, where the variable `canvas` was meant. */
function mistakenForVariable(use: Use, type: RuntimeClass): Skip | undefined {
  const { name, site } = use;
  const { simpleName } = type;
  const ofObjects = type.methods(name).length > 0 && type.methods(name).every(({ isStatic }) => !isStatic);
  if (!ofObjects || !site.source.text.startsWith(simpleName, site.start)) return undefined;
  const correct = simpleName[0].toLowerCase() + simpleName.slice(1);
  const nameSpan = { start: site.start, end: site.start + simpleName.length };
  return misspelled({ ...use, nameSpan }, `\`${simpleName}\` is the class, and \`${name}\` needs an object`, correct);
}

function membersOf(type: RuntimeClass, asKotlinProperties: boolean, fieldsOnly = false): string[] {
  const names = type.lineage.flatMap((ancestor) => ancestor.memberNames()).concat(type.constantNames ?? []);
  if (fieldsOnly) return names.filter((name) => type.properties(name).length > 0);
  return asKotlinProperties ? [...names, ...names.flatMap((name) => propertyNamesOf(name).slice(0, 1))] : names;
}

/** Whether a member that it lacks is most likely one that a device has. */
function isLibraryOwn(type: RuntimeClass | undefined): boolean {
  if (!type || type.isIncomplete) return false;
  return type.lineage.some(({ key, isInterface }) => key !== undefined && key !== 'Object' && !isInterface);
}

function withheldReason(type: RuntimeClass, name: string): string | undefined {
  for (const ancestor of type.lineage) {
    const withheld = ancestor instanceof LibraryClass ? ancestor.options.withheld : undefined;
    if (withheld && Object.hasOwn(withheld, name)) return withheld[name];
  }
  return undefined;
}
