import type { JSX } from 'preact';
import { IconButton } from '../controls/Icon';
import { zoomBy, ZOOM_STEP } from '../state/framing';

export function ZoomControls({ scale }: { readonly scale: number }): JSX.Element {
  const percent = scale < 0.1 ? Number((100 * scale).toPrecision(2)) : Math.round(100 * scale);
  return (
    <div class="zoom floating" role="group" aria-label="Zoom">
      <IconButton icon="remove" label="Zoom out" hint="−" onClick={() => zoomBy(1 / ZOOM_STEP)} />
      <button type="button" class="zoom-level" title="Show at 100%" onClick={() => zoomBy(1 / scale)}>
        {percent}%
      </button>
      <IconButton icon="add" label="Zoom in" hint="+" onClick={() => zoomBy(ZOOM_STEP)} />
    </div>
  );
}
