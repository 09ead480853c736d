/** Declaring, reading and writing local variables. */
import { JvmException } from '../../jvm/exception';
import type { Destructuring, Parameter, Span, Variable } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { MethodCall } from '../calls/method-call';
import { frameAt, type Action, type Code, type Frame } from '../frame';
import { castNumber } from '../numbers';
import type { Binding } from '../resolve/binding';
import { primitiveNamed } from '../resolve/resolve-type';
import type { Local, Scope } from '../scope';
import { Converter, converterFor, defaultValue, likeOld, notifyStored } from '../storing';
import type { PrimitiveName } from '../types';
import { Unknown, type Value } from '../values';
import { compileArrayLiteral } from './arrays';
import { Delegate } from './delegate';
import { compileTerm, compileValue } from './expression';
import { conversionIn, staticType } from './static-type';
import { Term, valueOf } from './term';

export type Store = (frame: Frame, value: Value) => void;

export function compileVariable(node: Variable, scope: Scope): Action {
  const blank = defaultValue(node.type, scope);
  const value = compileInitialValue(node, scope) ?? Term.ofCode(() => blank);
  const convert = node.delegate ? Converter.NONE : storeConverter(node, scope, node);
  const { slot } = scope.declare(node.name, node, node.end);
  return (frame) => void (frame.slots[slot] = convert.apply(valueOf(value, frame)));
}

/** The value of the initializer, or the delegate. */
export function compileInitialValue(node: Variable, scope: Scope): Term | undefined {
  const { initializer, delegate, type } = node;
  if (delegate) {
    const code = compileValue(delegate, scope);
    const calls = new Delegate(node, scope);
    return Term.ofCode((frame) => calls.provide(frame, code(frame)));
  }
  if (!initializer) return undefined;
  const isLiteral = initializer.kind === 'arrayLiteral';
  const term = isLiteral ? Term.ofCode(compileArrayLiteral(initializer, type, scope)) : compileTerm(initializer, scope);
  if (!scope.machine.inspector) return term;
  const show = watched(converterFor(type, scope), node.nameSpan, scope);
  return Term.ofCode((frame) => show.apply(valueOf(term, frame)));
}

/** Declares the variable of a loop, a catch clause or a pattern. */
export function compileBinder(parameter: Parameter, scope: Scope): Store {
  if (parameter.parts) return compileParts(parameter.parts, scope, parameter.end);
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
    const store = declareAndStore(part, scope, visibleFrom);
    return [(frame, whole) => store(frame, component.call(frame, whole, []))];
  });
  return (frame, whole) => {
    for (const store of stores) store(frame, whole);
  };
}

export function readLocal(local: Local, site: CallSite): Code {
  const { slot, declaration } = local;
  const depth = site.scope.layout.depthTo(local.scope.layout) ?? 0;
  const read: Code = depth === 0 ? (frame) => frame.slots[slot] : (frame) => frameAt(frame, depth).slots[slot];
  if (!declaration) return readIt(local, read, site);
  if (!('kind' in declaration)) return read;
  if (declaration.delegate) {
    const calls = new Delegate(declaration, site.scope);
    return (frame) => calls.get(frame, read(frame), null);
  }
  if (!declaration.modifiers.includes('lateinit')) return read;
  const message = `lateinit property ${local.name} has not been initialized`;
  const fail = (): never =>
    site.scope.machine.fail(site, new JvmException('kotlin.UninitializedPropertyAccessException', message));
  return (frame) => read(frame) ?? fail();
}

export function writeLocal(local: Local, site: CallSite): Store {
  const { slot, declaration } = local;
  const { scope } = site;
  const depth = scope.layout.depthTo(local.scope.layout) ?? 0;
  if (declaration && 'kind' in declaration && declaration.delegate) {
    const calls = new Delegate(declaration, scope);
    const declared = converterFor(declaration.type, local.scope);
    return (frame, value) => calls.set(frame, frameAt(frame, depth).slots[slot], null, declared.apply(value));
  }
  const convert = declaration ? storeConverter(declaration, local.scope, site) : Converter.NONE;
  const { isKotlin } = scope;
  const isInferred = !declaration?.type;
  const narrow = isInferred ? narrowTypeOf(local) : undefined;
  return (frame, given) => {
    const { slots } = depth === 0 ? frame : frameAt(frame, depth);
    const value = isInferred ? likeOld(slots[slot], narrow ? castNumber(given, narrow) : given, isKotlin) : given;
    slots[slot] = convert.apply(value);
  };
}

export function localBinding(local: Local, site: CallSite): Binding {
  const write = writeLocal(local, site);
  const set: Binding['set'] = (frame, _receiver, value) => write(frame, value);
  return { get: readLocal(local, site), set, declaration: local.declaration };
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

function declareAndStore(parameter: Parameter, scope: Scope, visibleFrom: number): Store {
  const { slot } = scope.declare(parameter.name, parameter, visibleFrom);
  const convert = watched(storeConverter(parameter, scope, parameter), parameter.nameSpan, scope);
  return (frame, value) => void (frame.slots[slot] = convert.apply(value));
}

/** Converts to the declared type, and tells the Observer which name an object now has. */
function storeConverter({ name, type }: Variable | Parameter, scope: Scope, at: Span): Converter {
  const convert = converterFor(type, scope);
  if (primitiveNamed(type, scope)) return convert;
  const site = scope.site(at);
  return convert.showing((value) => notifyStored(scope.machine, name, value, site, true), false);
}

/** A lambda that gets no argument has no `it` of its own, so the name means that of a lambda further out. */
function readIt(local: Local, read: Code, site: CallSite): Code {
  const outer = local.scope.parent?.local('it', site.start);
  const otherwise: Code = outer ? readLocal(outer, site) : () => new Unknown('This lambda gets no `it`', site);
  return (frame) => {
    const value = read(frame) as Value | undefined;
    return value === undefined ? otherwise(frame) : value;
  };
}
