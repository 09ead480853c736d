/** A signature is read only when user code first needs it, so a mistake in one would otherwise lie hidden. */
import { expect, test } from 'vitest';
import type { Declaration } from '../../src/interpreter/declare';
import { Library } from '../../src/interpreter/library';
import { parseSignature } from '../../src/interpreter/signature';
import type { Type } from '../../src/interpreter/types';
import { library } from '../../src/library';

function missingIn(type: Type): string[] {
  if (type.kind === 'union') return type.options.flatMap(missingIn);
  if (type.kind === 'array') return missingIn(type.element);
  return type.kind === 'missing' ? [type.name] : [];
}

function faultsIn(declarations: readonly Declaration[]) {
  const index = new Library(declarations);
  const faults: string[] = [];
  const declared = new Set<string>();
  const declare = (what: string) => {
    if (declared.has(what)) faults.push(`${what} is declared twice`);
    declared.add(what);
  };
  const use = (where: string, types: readonly (string | undefined)[]) => {
    const named = types.filter((type) => type && type !== 'void') as string[];
    for (const name of named.flatMap((type) => missingIn(index.type(type))))
      faults.push(`${where} names no type ${name}`);
  };

  for (const declaration of declarations) {
    if (declaration.kind === 'alias') {
      declare(`${declaration.packageName}.${declaration.name}`);
      use(declaration.name, [declaration.key]);
      continue;
    }
    const isTopLevel = declaration.kind === 'topLevel';
    const owner = isTopLevel ? `${declaration.packageName} ${declaration.receiver ?? 'top level'}` : declaration.key;
    use(owner, [isTopLevel ? declaration.receiver : declaration.key]);
    if (declaration.kind === 'class') {
      declare(`key ${owner}`);
      declare(`${declaration.packageName}.${declaration.options.name ?? owner}`);
      use(owner, [declaration.options.extends, ...(declaration.options.implements ?? [])]);
    }
    for (const text of Object.keys(declaration.members)) {
      const { name, form, isStatic, result, parameters } = parseSignature(text);
      const types = parameters.map(({ type, vararg }) => type.replaceAll('?', '') + (vararg ? '...' : ''));
      declare(`${owner} ${isStatic ? 'static ' : ''}${name}${form === 'property' ? '' : `(${types.join(', ')})`}`);
      use(`${owner} ${text}`, [result, ...parameters.map(({ type }) => type)]);
      if (form !== 'constructor' && result === '') faults.push(`${owner} ${text} has no result type`);
    }
  }
  return faults;
}

function classWith(...signatures: string[]): Declaration[] {
  const members = Object.fromEntries(signatures.map((text) => [text, null]));
  return [{ kind: 'class', packageName: 'shapes', key: 'Box', options: {}, members }];
}

test('every signature parses, names known types and is declared once', () => {
  expect(faultsIn(library.declarations)).toEqual([]);
});

test('each kind of fault is found', () => {
  expect(() => faultsIn(classWith('int size(int)'))).toThrow('Malformed');
  expect(faultsIn(classWith('void add(int|Crate[] other)'))).toEqual([
    'Box void add(int|Crate[] other) names no type Crate',
  ]);
  expect(faultsIn(classWith('int size(Box a)', 'long size(Box? b)'))).toEqual(['Box size(Box) is declared twice']);
  expect(faultsIn([...classWith(), ...classWith()])).toContain('key Box is declared twice');
});
