/** Runs a superclass's constructor, or another of the class's own, on an object that already exists. */
import { chooseByCount, type Choice } from '../calls/overloads';
import { Attempt } from '../calls/resolution';
import type { Frame } from '../frame';
import type { LibraryClass } from '../library-class';
import type { LibraryMember } from '../library-member';
import type { Routine } from '../members';
import { wrongArguments } from '../resolve/unresolved';
import type { RuntimeClass } from '../runtime-class';
import { InvalidCode, UnknownObject } from '../signals';
import { Unknown, type Instance, type Value } from '../values';
import type { UserConstructor } from './constructor';
import { enclosingFrameAt } from './enclosing';
import { UserClass } from './user-class';

/** `around` is the frame from which the enclosing objects of `type` can be found. */
export function constructAs(
  type: RuntimeClass,
  instance: Instance,
  attempt: Attempt,
  around: Frame | undefined,
  caller?: Routine,
): void {
  if (!(type instanceof UserClass)) return constructHost(type as LibraryClass, instance, attempt);
  const { site, args } = attempt;
  const candidates = type.constructors().filter((candidate) => candidate !== caller);
  const choice = attempt.choose(candidates) ?? chooseByCount(candidates, attempt.given);
  if (!choice) throw new InvalidCode(site, `\`${type.simpleName}\` has no constructor for these arguments.`);
  const arranged = choice.arrange ? choice.arrange(args) : [...args];
  (choice.routine as UserConstructor).initialize(instance, enclosingFrameAt(type, around), arranged, site);
}

/** The object must have a host whatever happens, or none of the library's methods could be called on it. */
function constructHost(type: LibraryClass, instance: Instance, attempt: Attempt): void {
  if (type.key === 'Object' || instance.host) return;
  const { site } = attempt;
  const { machine } = site.scope;
  const constructors = type.constructors();
  if (constructors.length === 0 && (type.isA('Iterable') || type.isA('Map'))) {
    throw new InvalidCode(site, `Extending \`${type.simpleName}\` is not supported. Extend a concrete collection.`);
  }
  if (constructors.length === 0) return machine.attachHost(instance, { javaClass: type.qualifiedName });
  const { choice, args } = nearestConstructor(type, instance, attempt);
  const member = choice.routine as LibraryMember;
  const arranged = choice.arrange ? choice.arrange(args) : [...args];
  const host = member.invoke(
    machine,
    site,
    undefined,
    undefined,
    member.withStandIns(machine, arranged, true) ?? arranged,
  );
  if (host instanceof Unknown) throw new UnknownObject(site, type.simpleName, host);
  machine.attachHost(instance, host as object);
}

/** Arguments that no constructor takes are dropped from the end. */
function nearestConstructor(
  type: LibraryClass,
  instance: Instance,
  attempt: Attempt,
): { choice: Choice; args: readonly Value[] } {
  const { site } = attempt;
  const exact = attempt.choose(type.constructors());
  if (exact) return { choice: exact, args: attempt.args };
  const standsIn = (instance.type as RuntimeClass).isIncomplete;
  const use = { site, name: type.simpleName, nameSpan: site };
  const unknown = standsIn
    ? new Unknown('The real base class is not available', site)
    : wrongArguments(use, `\`${type.simpleName}\``, attempt.args)(undefined, attempt.args);
  for (let count = attempt.args.length - 1; count >= 0; count--) {
    const args = attempt.args.slice(0, count);
    const choice = new Attempt(site, args).choose(type.constructors());
    if (choice) return { choice, args };
  }
  const [routine] = type.constructors();
  return { choice: { routine, arrange: undefined }, args: routine.parameters.map(() => unknown) };
}
