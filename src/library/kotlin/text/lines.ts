import { extensions, type Declaration } from '../../../interpreter/declare';
import { isKotlinWhitespace, trimWhere } from '../../../jvm/characters';
import { checkElementCount } from '../../../jvm/limits';
import { GrowableList } from '../../java/collections/list';
import { Sequence } from '../collections/sources';
import { isBlank } from './strings';

function linesOf(text: string): string[] {
  return text.split(/\r\n|\r|\n/);
}

/** Changes each line, and drops the first and the last where they are blank. */
function reindent(text: string, change: (line: string) => string): string {
  const lines = linesOf(text);
  const isKept = (line: string, index: number): boolean => (index > 0 && index < lines.length - 1) || !isBlank(line);
  return lines.filter(isKept).map(change).join('\n');
}

function withoutIndent(line: string): string {
  return trimWhere(line, 'start', isKotlinWhitespace);
}

function trimIndent(text: string): string {
  const indents = linesOf(text)
    .filter((line) => !isBlank(line))
    .map((line) => line.length - withoutIndent(line).length);
  const common = indents.reduce((least, indent) => Math.min(least, indent), indents.at(0) ?? 0);
  return reindent(text, (line) => line.slice(common));
}

function trimMargin(text: string, margin: string): string {
  return reindent(text, (line) =>
    withoutIndent(line).startsWith(margin) ? withoutIndent(line).slice(margin.length) : line,
  );
}

function prependIndent(text: string, indent: string): string {
  const indented = (line: string): string =>
    !isBlank(line) ? indent + line : line.length < indent.length ? indent : line;
  const lines = linesOf(text);
  checkElementCount('A string', text.length + lines.length * indent.length);
  return lines.map(indented).join('\n');
}

export const lineDeclarations: readonly Declaration[] = [
  extensions('kotlin.text', 'CharSequence', {
    'List lines()': (text) => new GrowableList(linesOf(text)),
    'Sequence lineSequence()': (text) => new Sequence(() => linesOf(text)),
    'String trimIndent()': trimIndent,
    'String trimMargin(String marginPrefix = "|")': trimMargin,
    'String prependIndent(String indent = _)': (text, indent = '    ') => prependIndent(text, indent),
  }),
];
