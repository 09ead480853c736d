/** Comments such as `// @preview name="Half full" size=200x120dp progress=0.4`, which keep inputs with the code. */
import { perFile } from '../../syntax/per-file';
import type { Declared, SourceFile, Span } from '../../syntax/tree';
import type { InputValues } from '../../trace/input';

export interface PreviewComment extends Span {
  /** Its `name`, or else its settings as written. */
  readonly label: string;
  readonly values: InputValues;
  /** Words that are not of the form `name=value`. */
  readonly strayWords: readonly string[];
}

/** The value that stands for all the values of a choice input, side by side. */
export const ALL_VALUES = '*';

const MARKER = /^[ \t]*(?:\/\/+|\/?\*+)[ \t]*@preview\b(.*?)(?:\*\/.*)?$/gm;
const SETTING = /([^\s="]+)=(?:"((?:[^"\\]|\\.)*)"|(\S*))|\S+/g;

/** The `@preview` comments that directly precede a declaration, or stand among its annotations. */
export function previewCommentsAbove(source: SourceFile, declaration: Declared): PreviewComment[] {
  if (!hasMarker(source)) return [];
  const found: PreviewComment[] = [];
  let boundary = declaration.start;
  for (const comment of source.comments.toReversed()) {
    if (comment.end > declaration.nameSpan.start) continue;
    if (source.text.slice(comment.end, boundary).trim() !== '') break;
    found.unshift(...readComment(source, comment));
    boundary = Math.min(boundary, comment.start);
  }
  return found;
}

/** Those of a snippet, which may stand anywhere between its top-level statements. */
export function loosePreviewComments(source: SourceFile): PreviewComment[] {
  if (!hasMarker(source)) return [];
  const declarations = source.body.filter((node) => node.kind === 'function' || node.kind === 'class');
  const ofDeclarations = declarations.flatMap((each) => [each, ...previewCommentsAbove(source, each)]);
  return source.comments
    .flatMap((comment) => readComment(source, comment))
    .filter(({ start }) => !ofDeclarations.some((span) => span.start <= start && start < span.end));
}

/** The comment that gives these inputs. */
export function previewCommentText(values: InputValues): string {
  return ['// @preview', ...Object.entries(values).map(([name, value]) => `${name}=${written(value)}`)].join(' ');
}

/** The end of a block comment would end the settings too, so its slash is escaped. */
function written(value: string): string {
  if (/^[^\s"]+$/.test(value) && !value.includes('*/')) return value;
  const escaped = value.replace(/["\\]|(?<=\*)\//g, '\\$&');
  return `"${escaped.replace(/\r\n?|[\n\u2028\u2029]/g, '\\n').replaceAll('\t', '\\t')}"`;
}

const hasMarker = perFile(({ text }: SourceFile) => text.includes('@preview'));

function readComment(source: SourceFile, comment: Span): PreviewComment[] {
  return [...source.text.slice(comment.start, comment.end).matchAll(MARKER)].map((match) => {
    const settings = [...match[1].matchAll(SETTING)];
    const entries = settings.filter(([, name]) => name).map(([, name, text, word]) => [name, word ?? unescaped(text)]);
    const values: InputValues = Object.fromEntries(entries);
    const start = comment.start + match.index;
    return {
      start,
      end: start + match[0].length,
      label: Object.hasOwn(values, 'name') ? values.name : match[1].trim(),
      values,
      strayWords: settings.filter(([, name]) => !name).map(([word]) => word),
    };
  });
}

function unescaped(text: string): string {
  return text.replace(/\\(.)/g, (_, letter: string) => (letter === 'n' ? '\n' : letter === 't' ? '\t' : letter));
}
