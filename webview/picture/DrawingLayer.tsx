import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { screenMatrix, type View } from '../../src/render/overlay/camera';
import { multiply } from '../../src/render/transform';
import type { Drawing } from '../../src/trace/drawing';
import { usePixelRatio } from '../controls/use-size';
import { Painter } from '../painting/painter';
import type { Cut } from '../painting/worker-jobs';
import { useSkia } from './use-skia';

interface DrawingLayerProps {
  readonly drawing: Drawing;
  readonly count: number;
  readonly hidden: ReadonlySet<number>;
  readonly view: View;
  readonly visible: boolean;
  readonly onPainted: (cut?: Cut) => void;
}

/** The draw commands, replayed by Skia at the screen's own resolution. */
export function DrawingLayer({ drawing, count, hidden, view, visible, onPainted }: DrawingLayerProps): JSX.Element {
  const element = useRef<HTMLCanvasElement>(null);
  const painter = useRef<Painter | undefined>(undefined);
  const isReady = useSkia(drawing);
  const ratio = usePixelRatio();

  useLayoutEffect(() => () => painter.current?.release(), []);
  useLayoutEffect(() => {
    if (!isReady || !element.current) return;
    painter.current ??= new Painter(element.current);
    if (!visible) return painter.current.release();
    const matrix = multiply([ratio, 0, 0, 0, ratio, 0, 0, 0, 1], screenMatrix(view));
    const [width, height] = [view.width, view.height].map((side) => Math.max(1, Math.round(side * ratio)));
    painter.current.paint({ setting: { drawing, hidden, matrix, width, height }, count, pixelRatio: ratio, onPainted });
  }, [isReady, visible, drawing, hidden, count, view, ratio]);

  return <canvas ref={element} class="layer drawing" width={0} height={0} />;
}
