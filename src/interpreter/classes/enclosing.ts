/** The frame through which an object of a local or inner class reaches what lies around its class. */
import { Frame } from '../frame';
import { Instance, type Value } from '../values';
import type { UserClass } from './user-class';

/** The frame that `self` keeps for code of the class `type`. */
export function keptFrame(type: UserClass, self: Value | undefined): Frame | undefined {
  if (!type.enclosing || !(self instanceof Instance)) return undefined;
  return (self.fields[type.enclosingSlot] as Frame | null) ?? undefined;
}

/** For an object of the inner class `type` that is to belong to `outer`. */
export function enclosingFrameOf(type: UserClass, outer: Value): Frame | undefined {
  if (!type.enclosing || !type.outer) return undefined;
  return new Frame(type.enclosing, [], keptFrame(type.outer, outer), outer, undefined);
}

/** For an object of `type` that is made by code running in `from`. */
export function enclosingFrameAt(type: UserClass, from: Frame | undefined): Frame | undefined {
  const { enclosing, outer } = type;
  if (!enclosing) return undefined;
  for (let frame = from; frame; frame = frame.parent) {
    if (frame.layout === enclosing) return frame;
    const found =
      outer && [frame.extension, frame.self].find((one) => one instanceof Instance && one.type.isSubtypeOf(outer));
    if (found) return enclosingFrameOf(type, found);
  }
  return outer && enclosingFrameOf(type, outer.isSingleton ? outer.singleton() : outer.allocate());
}
