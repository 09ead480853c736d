/** Type arguments are erased, but a collection's first element shows which of `List<A>.f` and `List<B>.f` is meant. */
import { isInstance } from '../conformance';
import type { Routine } from '../members';
import { Unknown, type Value } from '../values';
import type { CallSite } from './call-site';

/** An empty collection shows nothing. There, as with an Unknown, the function that makes the call is the least likely. */
export function suitsElements({ extensionType, isLibrary, origin }: Routine, receiver: Value, site: CallSite): boolean {
  if (isLibrary || extensionType?.kind !== 'class' || !extensionType.type.isA('Iterable')) return true;
  const { machine } = site.scope;
  const type = receiver === null || receiver instanceof Unknown ? undefined : machine.classOf(receiver);
  const wanted = type?.isA('Collection') && !type.origin ? extensionType.typeArguments.at(0) : undefined;
  if (wanted?.kind !== 'class' && wanted?.kind !== 'primitive') return true;
  for (const element of machine.run.elements(receiver))
    return element === null || element instanceof Unknown || isInstance(machine, element, wanted);
  return !(origin?.source === site.source && origin.start <= site.start && site.start < origin.end);
}
