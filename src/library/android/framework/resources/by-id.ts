/** Reads resources by id. Resources, Context and their Compat classes all come here. */
import type { Typeface } from '../../../../graphics/text/typeface';
import type { Unknown, Value } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';
import { fractionLiteral } from '../../../../project/resources/literals';
import type { Resolved } from '../../../../project/resources/resolver';
import type { XmlNode } from '../../../../project/resources/xml';
import { format } from '../../../java/text/formatter';
import { NOT_FOUND, numberIn, stringIn, type Theme } from './app-resources';
import { fontIn } from './assets';
import { type ColorStateList, colorsIn } from './color-state-list';
import { codeFor } from './ids';

function read<T>(id: number, theme: Theme, kind: string, convert: (value: Resolved) => T | undefined | null): T {
  const converted = convert(theme.resolveId(id));
  if (converted !== undefined && converted !== null) return converted;
  throw new JvmException(NOT_FOUND, `${codeFor(theme.resources.referenceOf(id))} is not ${kind}`);
}

export function colorsById(id: number, theme: Theme): ColorStateList {
  return read(id, theme, 'a colour', (value) => colorsIn(value, theme));
}

export function colorById(id: number, theme: Theme): number {
  return colorsById(id, theme).defaultColor;
}

export function pixelsById(id: number, theme: Theme): number {
  return read(id, theme, 'a dimension', (value) => theme.pixelsIn(value));
}

export function numberById(id: number, theme: Theme): number {
  return read(id, theme, 'a number', numberIn);
}

export function fractionById(id: number, theme: Theme, base: number, parentBase: number): number {
  return read(id, theme, 'a fraction', (value) => fractionLiteral(stringIn(value) ?? '', base, parentBase));
}

export function fontById(id: number, theme: Theme): Typeface {
  return read(id, theme, 'a font', (value) => fontIn(value, theme));
}

export function stringById(id: number, theme: Theme, formatArguments: readonly Value[] = []): string | Unknown {
  return formatted(read(id, theme, 'a string', stringIn), formatArguments, theme);
}

/** By the rules of English. */
export function pluralById(
  id: number,
  theme: Theme,
  quantity: number,
  formatArguments: readonly Value[],
): string | Unknown {
  return withItems(id, theme, (items) => {
    const itemFor = (wanted: string): XmlNode | undefined =>
      items.find(({ attributes }) => attributes.get('quantity') === wanted);
    const item = (quantity === 1 ? itemFor('one') : undefined) ?? itemFor('other');
    return formatted(stringIn(theme.resolve(item?.text ?? '')) ?? '', formatArguments, theme);
  });
}

/** Nothing can stand in for an array that the project lacks, so that is unknown. */
export function withItems<T>(id: number, theme: Theme, use: (items: readonly XmlNode[]) => T): T | Unknown {
  const value = theme.resolveId(id);
  if (value.kind === 'missing')
    return theme.resources.run.unknown(`${codeFor(value.reference)} is not among the project's resources`);
  return use(read(id, theme, 'an array', () => (value.kind === 'compound' ? value.node.children : undefined)));
}

function formatted(text: string, formatArguments: readonly Value[], theme: Theme): string | Unknown {
  return formatArguments.length === 0 ? text : format(null, text, formatArguments, theme.resources.run);
}
