import type { JSX } from 'preact';
import { screenMatrix, type View } from '../../src/render/overlay/camera';
import { mapPoint } from '../../src/render/transform';
import type { Surface } from '../../src/trace/trace';
import { followDrag } from '../controls/drag';
import { chosenValue, setInput } from '../state/choosing';
import { current } from '../state/store';

/** The bottom right corner of the canvas, which sets the `size` input in whole dp. */
export function SizeCorner({ surface, view }: { readonly surface: Surface; readonly view: View }): JSX.Element {
  const [left, top] = mapPoint(screenMatrix(view), surface.width, surface.height);
  const drag = (down: PointerEvent): void => {
    const before = chosenValue(current().choices, 'size');
    const inDp = (pixels: number, moved: number): number =>
      Math.max(1, Math.round((pixels + moved / view.camera.scale) / surface.density));
    let size: string | undefined;
    followDrag(down, {
      move: ([right, lower]) => {
        size = `${inDp(surface.width, right)}x${inDp(surface.height, lower)}dp`;
        setInput('size', size, false);
      },
      end: () => size && setInput('size', size),
      cancel: () => setInput('size', before, false),
    });
  };
  return (
    <div class="size-corner" title="Drag to resize" style={{ left: `${left}px`, top: `${top}px` }} onPointerDown={drag}>
      <span>{[surface.width, surface.height].map((side) => Math.round(side / surface.density)).join(' × ')} dp</span>
    </div>
  );
}
