import { h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { LABEL_FONTS, markElement } from '../../src/render/overlay/mark-svg';
import type { Mark } from '../../src/render/overlay/marks';

export function MarkLayer({ marks }: { readonly marks: readonly Mark[] }): JSX.Element {
  const nodes = useMemo(
    () => marks.map(markElement).map(({ tag, attributes, text }) => h(tag as string, attributes, text)),
    [marks],
  );
  return (
    <svg class="layer marks" font-family={LABEL_FONTS} aria-hidden="true">
      {nodes}
    </svg>
  );
}
