import { remembered } from '../remembered';
import { element, escapeXml, type Attributes } from '../svg/markup';
import { svgPathData } from '../svg/path-data';
import type { Mark } from './marks';

export const LABEL_FONTS = 'Roboto, Arial, Helvetica, sans-serif';

const pathData = remembered(svgPathData);

export interface MarkElement {
  readonly tag: 'path' | 'text';
  readonly attributes: Attributes;
  readonly text?: string;
}

/** The panel makes a DOM node of this, and an export writes it out. */
export function markElement(mark: Mark): MarkElement {
  if (mark.kind === 'text') {
    const { role, text, x, baseline, anchor, size, color } = mark;
    const attributes = { 'data-role': role, x, y: baseline, 'text-anchor': anchor, 'font-size': size, fill: color };
    return { tag: 'text', attributes, text };
  }
  const { role, path, color, fill, stroke, width, dash } = mark;
  const filled = {
    fill: color,
    'fill-opacity': fill,
    'fill-rule': path.fillType === 'EVEN_ODD' ? 'evenodd' : undefined,
  };
  const stroked = {
    stroke: color,
    'stroke-opacity': stroke,
    'stroke-width': width,
    'stroke-dasharray': dash?.join(' '),
    'stroke-linejoin': 'round',
    'stroke-linecap': dash ? undefined : 'round',
  };
  const attributes = {
    'data-role': role,
    d: pathData(path),
    ...(fill ? filled : { fill: 'none' }),
    ...(stroke ? stroked : {}),
  };
  return { tag: 'path', attributes };
}

export function marksToSvg(marks: readonly Mark[]): string {
  const written = marks
    .map(markElement)
    .map(({ tag, attributes, text = '' }) => element(tag, attributes, escapeXml(text)));
  return written.join('\n');
}
