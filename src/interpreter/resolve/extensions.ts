/** Finds the Kotlin extension that a name means on a receiver. */
import type { CallSite } from '../calls/call-site';
import { NO_FIT } from '../calls/fit';
import { receiverCost, type Choice, type Given } from '../calls/overloads';
import type { Frame } from '../frame';
import { isExtension, type Property, type Routine } from '../members';
import { levelsOf, offersAt, type Reader } from './levels';

export interface Found<T> {
  readonly member: T;
  /** Gives the object that declares it, for an extension that is also a member. */
  readonly self: Reader;
}

/** `choose` gets the candidates of one level after another. The library's unimported ones come only if `lenient`. */
export function findExtensionFunction(
  site: CallSite,
  name: string,
  frame: Frame,
  lenient: boolean,
  choose: (routines: readonly Routine[]) => Choice | undefined,
): Found<Choice> | undefined {
  let strained: Found<Choice> | undefined;
  for (const level of levelsOf(site.scope)) {
    if (level.kind === 'unimported' && !lenient) continue;
    for (const { routines, self } of offersAt(level, name, site.scope, site.start, frame)) {
      const member = choose(routines.filter(isExtension));
      if (member && !member.isStrained) return { member, self };
      strained ??= member && { member, self };
    }
  }
  return strained;
}

export function findExtensionProperty(
  site: CallSite,
  name: string,
  frame: Frame,
  lenient: boolean,
  receiver: Given,
): Found<Property> | undefined {
  const { machine } = site.scope;
  for (const level of levelsOf(site.scope)) {
    if (level.kind === 'unimported' && !lenient) continue;
    for (const { properties, self } of offersAt(level, name, site.scope, site.start, frame)) {
      const costs = properties.map(({ extensionType }) => {
        return extensionType ? receiverCost(machine, receiver.type, extensionType) : NO_FIT;
      });
      const least = Math.min(...costs);
      if (least !== NO_FIT) return { member: properties[costs.indexOf(least)], self };
    }
  }
  return undefined;
}
