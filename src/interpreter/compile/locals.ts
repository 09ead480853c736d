/** Declaring, reading and writing local variables. */
import { JvmException } from '../../jvm/exception';
import type { Destructuring, Parameter, Span, Variable } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { CallSite } from '../calls/call-site';
import { MethodCall } from '../calls/method-call';
import { frameAt, type Action, type Code, type Frame } from '../frame';
import { castNumber } from '../numbers';
import type { Binding } from '../resolve/binding';
import { primitiveNamed } from '../resolve/resolve-type';
import type { Local, Scope } from '../scope';
import { constant, sketched, sketchOf, type Declared, type PlaceSketch } from '../sketch';
import { Converter, converterFor, defaultValue, likeOld, notifyStored } from '../storing';
import type { PrimitiveName } from '../types';
import { Unknown, type Value } from '../values';
import { compileArrayLiteral } from './arrays';
import { Delegate } from './delegate';
import { compileValue } from './expression';
import { conversionIn, staticType } from './static-type';

export type Store = (frame: Frame, value: Value) => void;

/** Gives a loop, a catch clause or a pattern its variable. */
export interface Binder {
  readonly store: Store;
  /** Absent where the value is taken apart. */
  readonly variable?: Declared;
}

export function compileVariable(node: Variable, scope: Scope): Action {
  if (!scope.isKotlin && assignsItself(node, scope)) return compileSelfAssigning(node, scope);
  const value = compileInitialValue(node, scope) ?? constant(defaultValue(node.type, scope));
  const convert = node.delegate ? Converter.NONE : storeConverter(node, scope, node);
  const { slot } = scope.declare(node.name, node, node.end);
  const action: Action = (frame) => void (frame.slots[slot] = convert.apply(value(frame)));
  return sketched(action, { kind: 'declare', variable: { slot, convert }, value });
}

/** Java's local is in scope in its own initializer, but can be read there only once that has assigned it. */
function assignsItself({ name, initializer }: Variable, { file }: Scope): boolean {
  if (!initializer || !file.source.text.slice(initializer.start, initializer.end).includes('=')) return false;
  let found = false;
  walk(initializer, (node) => {
    found ||= node.kind === 'assignment' && node.target.kind === 'name' && node.target.name === name;
    // A lambda or a class cannot assign it, and may have a variable of its own with that name.
    return node.kind !== 'lambda' && node.kind !== 'object';
  });
  return found;
}

function compileSelfAssigning(node: Variable, scope: Scope): Action {
  const { slot } = scope.declare(node.name, node, node.nameSpan.end);
  const blank = defaultValue(node.type, scope);
  const value = compileInitialValue(node, scope) ?? constant(blank);
  const convert = storeConverter(node, scope, node);
  return (frame) => {
    frame.slots[slot] = blank;
    frame.slots[slot] = convert.apply(value(frame));
    return undefined;
  };
}

/** The value of the initializer, or the delegate. */
export function compileInitialValue(node: Variable, scope: Scope): Code | undefined {
  const { initializer, delegate, type } = node;
  if (delegate) {
    const code = compileValue(delegate, scope);
    const calls = new Delegate(node, scope);
    return (frame) => calls.provide(frame, code(frame));
  }
  if (!initializer) return undefined;
  const isLiteral = initializer.kind === 'arrayLiteral';
  const code = isLiteral ? compileArrayLiteral(initializer, type, scope) : compileValue(initializer, scope);
  const show = scope.machine.inspector && watched(converterFor(type, scope), node.nameSpan, scope);
  return show?.isWatched ? (frame) => show.apply(code(frame)) : code;
}

export function compileBinder(parameter: Parameter, scope: Scope): Binder {
  if (parameter.parts) return { store: compileParts(parameter.parts, scope, parameter.end) };
  return declareAndStore(parameter, scope, parameter.end);
}

export function compileDestructuring(node: Destructuring, scope: Scope): Action {
  const value = compileValue(node.initializer, scope);
  const store = compileParts(node.parts, scope, node.end);
  return (frame) => void store(frame, value(frame));
}

export function compileParts(parts: readonly Parameter[], scope: Scope, visibleFrom: number): Store {
  const stores = parts.flatMap((part, index): Store[] => {
    if (part.name === '_') return [];
    const site = new CallSite(scope, part);
    const component = new MethodCall({ site, name: `component${index + 1}`, nameSpan: part });
    const { store } = declareAndStore(part, scope, visibleFrom);
    return [(frame, whole) => store(frame, component.call(frame, whole, []))];
  });
  return (frame, whole) => {
    for (const store of stores) store(frame, whole);
  };
}

/** The readers of the first slots of a frame's own are the same everywhere, and most names are one of them. */
const OWN_SLOTS = Array.from({ length: 32 }, (_, slot) => slotReader(0, slot));

export function readSlot(depth: number, slot: number): Code {
  return depth === 0 && slot < OWN_SLOTS.length ? OWN_SLOTS[slot] : slotReader(depth, slot);
}

function slotReader(depth: number, slot: number): Code {
  const read: Code = depth === 0 ? (frame) => frame.slots[slot] : (frame) => frameAt(frame, depth).slots[slot];
  return sketched(read, { kind: 'local', depth, slot });
}

/** `at` is where it is named, in the scope `from`. */
export function readLocal(local: Local, from: Scope, at: Span): Code {
  const { declaration } = local;
  const read = readSlot(from.layout.depthTo(local.scope.layout) ?? 0, local.slot);
  if (!declaration) return readIt(local, read, from, at);
  const isPlain = !('kind' in declaration) || (!declaration.delegate && !declaration.modifiers.includes('lateinit'));
  return isPlain ? read : readLate(declaration, read, from, at);
}

/** A delegated or `lateinit` local. */
function readLate(declaration: Variable, read: Code, from: Scope, at: Span): Code {
  if (declaration.delegate) {
    const calls = new Delegate(declaration, from);
    return (frame) => calls.get(frame, read(frame), null);
  }
  const message = `lateinit property ${declaration.name} has not been initialized`;
  const fail = (): never =>
    from.machine.fail(from.site(at), new JvmException('kotlin.UninitializedPropertyAccessException', message));
  return (frame) => read(frame) ?? fail();
}

export function writeLocal(local: Local, site: CallSite): { readonly write: Store; readonly sketch?: PlaceSketch } {
  const { slot, declaration } = local;
  const { scope } = site;
  const depth = scope.layout.depthTo(local.scope.layout) ?? 0;
  if (declaration && 'kind' in declaration && declaration.delegate) {
    const calls = new Delegate(declaration, scope);
    const declared = converterFor(declaration.type, local.scope);
    return {
      write: (frame, value) => calls.set(frame, frameAt(frame, depth).slots[slot], null, declared.apply(value)),
    };
  }
  const convert = declaration ? storeConverter(declaration, local.scope, site) : Converter.NONE;
  const { isKotlin } = scope;
  const isInferred = !declaration?.type;
  const narrow = isInferred ? narrowTypeOf(local) : undefined;
  const write: Store = (frame, given) => {
    const { slots } = depth === 0 ? frame : frameAt(frame, depth);
    const value = isInferred ? likeOld(slots[slot], narrow ? castNumber(given, narrow) : given, isKotlin) : given;
    slots[slot] = convert.apply(value);
  };
  return { write, sketch: narrow ? undefined : { kind: 'local', depth, slot, convert } };
}

export function localBinding(local: Local, site: CallSite): Binding {
  const { write } = writeLocal(local, site);
  const set: Binding['set'] = (frame, _receiver, value) => write(frame, value);
  const get = readLocal(local, site.scope, site);
  return { get, set, sketch: sketchOf(get), declaration: local.declaration };
}

/** Also shows the Inspector each converted value, if it watches this name. */
export function watched(convert: Converter, name: Span, scope: Scope): Converter {
  const { inspector } = scope.machine;
  const site = inspector && scope.site(name);
  return site && inspector.watches?.(site) ? convert.showing((value) => inspector.saw?.(site, value), true) : convert;
}

/** A byte and a short are held as ints, so their values do not show that they must wrap. */
function narrowTypeOf({ declaration, scope }: Local): PrimitiveName | undefined {
  const initializer = declaration && 'kind' in declaration ? declaration.initializer : undefined;
  const isPlain =
    initializer?.kind === 'call' ? conversionIn(initializer) : ['name', 'cast'].includes(initializer?.kind ?? '');
  const type = initializer && isPlain ? staticType(initializer, scope) : undefined;
  return type?.kind === 'primitive' && (type.name === 'byte' || type.name === 'short') ? type.name : undefined;
}

function declareAndStore(parameter: Parameter, scope: Scope, visibleFrom: number): Binder {
  const { slot } = scope.declare(parameter.name, parameter, visibleFrom);
  const convert = watched(storeConverter(parameter, scope, parameter), parameter.nameSpan, scope);
  return { store: (frame, value) => void (frame.slots[slot] = convert.apply(value)), variable: { slot, convert } };
}

/** Converts to the declared type, and tells the Observer which name an object now has. */
function storeConverter({ name, type }: Variable | Parameter, scope: Scope, at: Span): Converter {
  const convert = converterFor(type, scope);
  if (primitiveNamed(type, scope)) return convert;
  const site = scope.site(at);
  return convert.showing((value) => notifyStored(scope.machine, name, value, site, true), false);
}

/** A lambda that gets no argument has no `it` of its own, so the name means that of a lambda further out. */
function readIt(local: Local, read: Code, from: Scope, at: Span): Code {
  const outer = local.scope.parent?.local('it', at.start);
  const otherwise: Code = outer
    ? readLocal(outer, from, at)
    : () => new Unknown('This lambda gets no `it`', from.site(at));
  const code: Code = (frame) => {
    const value = read(frame) as Value | undefined;
    return value === undefined ? otherwise(frame) : value;
  };
  return sketched(code, sketchOf(read));
}
