export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
/** XML has no way at all to write control characters and lone surrogates. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function escapeXml(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"']/g, (character) => ESCAPES[character]);
}

/** As many digits as a float holds. What is not finite becomes 0, since SVG cannot write it. */
export function svgNumber(value: number): string {
  return Number.isFinite(value) ? String(Number(value.toPrecision(7))) : '0';
}

/** Attribute values are escaped. `content` is markup, so text in it must go through `escapeXml` first. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? svgNumber(value) : escapeXml(value)}"`;
  });
  return content === '' ? `<${name}${written.join('')}/>` : `<${name}${written.join('')}>${content}</${name}>`;
}

/** The `transform` for the first six values of a matrix; undefined for the identity. */
export function svgTransform([scaleX, skewX, x, skewY, scaleY, y]: readonly number[]): string | undefined {
  const values = [scaleX, skewY, skewX, scaleY, x, y].map(svgNumber).join(' ');
  return values === '1 0 0 1 0 0' ? undefined : `matrix(${values})`;
}

/** The colour without its alpha. */
export function svgColor(argb: number): string {
  return `#${(argb & 0xffffff).toString(16).padStart(6, '0')}`;
}

/** Undefined for an opaque colour. */
export function svgOpacity(argb: number): number | undefined {
  return argb >>> 24 === 255 ? undefined : Number(((argb >>> 24) / 255).toFixed(4));
}
