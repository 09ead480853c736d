import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { parse, simpleTraverse } from '@typescript-eslint/typescript-estree';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '..');

const ENGINE = ['jvm', 'trace', 'render', 'graphics'];
const LANGUAGE = ['jvm', 'syntax', 'interpreter'];
const CORE = [...ENGINE, ...LANGUAGE, 'project', 'library', 'preview'];

/** What each layer may import besides itself. `node:` stands for all of Node's own modules. */
const MAY_IMPORT: Record<string, string[]> = {
  jvm: [],
  syntax: ['jvm'],
  interpreter: ['jvm', 'syntax'],
  trace: ['jvm'],
  render: ['jvm', 'trace'],
  graphics: ['jvm', 'trace', 'render'],
  project: [...LANGUAGE, 'trace'],
  library: [...ENGINE, ...LANGUAGE, 'project'],
  preview: CORE,
  ide: CORE,
  panel: ['trace'],
  webview: [...ENGINE, 'panel'],
  node: [...CORE, 'node:'],
  cli: [...CORE, 'node', 'node:'],
  extension: [...CORE, 'ide', 'panel', 'node', 'node:', 'vscode'],
};

function layerOf(path: string) {
  const [first, second] = path.split('/');
  return first === 'src' ? second : first;
}

function importsOf(path: string, text: string) {
  const specifiers: string[] = [];
  simpleTraverse(parse(text, { jsx: path.endsWith('x') }), {
    enter(node) {
      const isRequire = node.type === 'CallExpression' && 'name' in node.callee && node.callee.name === 'require';
      const source = isRequire ? node.arguments[0] : 'source' in node ? node.source : undefined;
      if (source && typeof source === 'object' && source.type === 'Literal') specifiers.push(String(source.value));
    },
  });
  return specifiers;
}

function crossingsOf(path: string, text: string) {
  const own = layerOf(path);
  return importsOf(path, text).flatMap((specifier) => {
    const isPlatform = specifier === 'vscode' || isBuiltin(specifier);
    if (specifier.endsWith('/package.json') || (!specifier.startsWith('.') && !isPlatform)) return [];
    const platform = specifier === 'vscode' ? 'vscode' : 'node:';
    const target = isPlatform ? platform : layerOf(posix.join(posix.dirname(path), specifier));
    return target === own || MAY_IMPORT[own].includes(target) ? [] : [`${path} imports ${specifier}`];
  });
}

const sources = ['src', 'webview'].flatMap((folder) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
);

test('every source file lies in a known layer', () => {
  expect(new Set(sources.map(layerOf))).toEqual(new Set(Object.keys(MAY_IMPORT)));
});

test('no import crosses the layers the wrong way', () => {
  expect(sources.flatMap((path) => crossingsOf(path, readFileSync(join(ROOT, path), 'utf8')))).toEqual([]);
});

test.each([
  "import { Rect } from '../graphics/geometry/rect';",
  "import type { Trace } from '../trace/trace';",
  "export * from '../library';",
  "const fs = await import('node:fs');",
  "const fs = require('fs');",
  "import * as vscode from 'vscode';",
])('the check catches %s in the interpreter', (text) => {
  expect(crossingsOf('src/interpreter/example.ts', text)).toHaveLength(1);
});
