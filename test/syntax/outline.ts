import { linesOf } from '../../src/syntax/lines';
import { parse } from '../../src/syntax/parse';
import type { Language, Node, SourceFile } from '../../src/syntax/tree';
import { children } from '../../src/syntax/walk';

export function parsed(language: Language, text: string): SourceFile {
  return parse('test', text, language);
}

/** The tree as nested lists, such as `(+ a (call f 1))`. */
export function outline(file: SourceFile): string {
  return file.body.map(nodeOutline).join(' ');
}

/** `line:column code: message` for each problem. */
export function problemsOf(file: SourceFile): string[] {
  return file.problems.map(({ start, code, message }) => {
    const { line, column } = linesOf(file).positionAt(start);
    return `${line}:${column} ${code}: ${message}`;
  });
}

function nodeOutline(node: Node): string {
  if (node.kind === 'name') return node.name;
  if (node.kind === 'literal') return node.type === 'string' ? JSON.stringify(node.value) : String(node.value);
  if (node.kind === 'invalid') return '?';
  return `(${[headOf(node), ...children(node).map(nodeOutline)].join(' ')})`;
}

function headOf(node: Node): string {
  if (node.kind === 'assignment') return `${node.operator ?? ''}=`;
  if (node.kind === 'member') return `.${node.name}`;
  if ('operator' in node) return node.operator;
  if (node.kind === 'jump') return node.keyword;
  return 'name' in node && node.name ? `${node.kind}:${node.name}` : node.kind;
}
