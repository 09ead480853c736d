import type { JSX } from 'preact';
import { svgColor } from '../../src/render/svg/markup';

/** Over a chequerboard, so that alpha shows. */
export function Swatch({ argb }: { readonly argb: number }): JSX.Element {
  const alpha = (argb >>> 24).toString(16).padStart(2, '0');
  return <span class="swatch" style={{ '--color': svgColor(argb) + alpha }} aria-hidden="true" />;
}
