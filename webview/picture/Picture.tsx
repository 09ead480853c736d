import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Point } from '../../src/render/overlay/boxes';
import { panned, type View } from '../../src/render/overlay/camera';
import { commandCountAt, commandsOfSteps } from '../../src/render/overlay/canvas-steps';
import { hasDrawing, startsQuiet } from '../../src/render/overlay/extent';
import { buildScene, isQuiet, visibleFigures } from '../../src/render/overlay/scene';
import type { Trace } from '../../src/trace/trace';
import { counted } from '../../src/trace/number-words';
import type { Cut } from '../painting/worker-jobs';
import { FRESH_PICTURE, update, type PanelState } from '../state/store';
import { DrawingLayer } from './DrawingLayer';
import { Handles } from './Handles';
import { literalPoints } from './literal-points';
import { MarkLayer } from './MarkLayer';
import { Readout } from './Readout';
import { SizeCorner } from './SizeCorner';
import { useGlide } from './use-glide';
import { usePointer } from './use-pointer';
import { useTheme } from './use-theme';

interface PictureProps {
  readonly state: PanelState;
  readonly trace: Trace;
  readonly variant: number;
  readonly view: View;
  readonly onPainted: (trace: Trace, cut?: Cut) => void;
}

const PAN_KEYS = new Map<string, Point>([
  ['ArrowLeft', [40, 0]],
  ['ArrowRight', [-40, 0]],
  ['ArrowUp', [0, 40]],
  ['ArrowDown', [0, -40]],
]);

/** One variant: the paper and grid, the drawing over them, and the geometry over that. */
export function Picture({ state, trace, variant, view, onPainted }: PictureProps): JSX.Element {
  const isCurrent = variant === state.variant && state.bitmap === undefined;
  const { step, switchedOff } = isCurrent ? state : FRESH_PICTURE;
  const { display } = state.bitmap === undefined ? state : FRESH_PICTURE;
  const theme = useTheme();
  const glide = useGlide(trace, step);
  const scene = useMemo(
    () => buildScene(trace, { step, glide }, view, display, theme),
    [trace, step, glide, view, display, theme],
  );
  const hidden = useMemo(() => commandsOfSteps(trace, switchedOff), [trace, switchedOff]);
  const figures = useMemo(() => visibleFigures(trace, step, display), [trace, step, display]);
  const draggable = useMemo(() => literalPoints(trace, step, figures, isQuiet(trace, display)), [figures]);
  const { scale } = view.camera;
  const probed = useMemo(() => ({ trace, step, hidden, figures, scale }), [trace, step, hidden, figures, scale]);
  const { point, listeners } = usePointer(probed, view, variant);
  useLayoutEffect(() => void (hasDrawing(trace) || onPainted(trace)), [trace]);

  const isEditable = isCurrent && !state.obstacle && !state.isTouching && !state.playing;
  const isResizable = isCurrent && startsQuiet(trace) && trace.inputs.some(({ control }) => control.kind === 'size');
  const names = [...new Set(figures.map(({ name }) => name))];
  const onKeyDown = (event: KeyboardEvent): void => {
    const by = event.shiftKey ? PAN_KEYS.get(event.key) : undefined;
    if (!by) return;
    event.preventDefault();
    update({ camera: panned(view.camera, by) });
  };
  return (
    <div
      class={`picture${state.isTouching ? ' touching' : ''}${step === undefined ? '' : ' stepping'}`}
      role="img"
      aria-label={`Picture of ${trace.target.name}: ${[counted(trace.draws, 'draw call'), ...names].join(', ')}`}
      tabIndex={0}
      data-camera={`${view.camera.x} ${view.camera.y} ${scale}`}
      style={{ width: `${view.width}px`, height: `${view.height}px` }}
      onKeyDown={onKeyDown}
      {...listeners}
    >
      <MarkLayer marks={scene.beneath} />
      {hasDrawing(trace) && (
        <DrawingLayer
          drawing={trace.drawing}
          count={commandCountAt(trace, step)}
          hidden={hidden}
          view={view}
          visible={state.visible}
          onPainted={(cut) => onPainted(trace, cut)}
        />
      )}
      <MarkLayer marks={scene.above} />
      {isEditable && <Handles points={draggable} view={view} pointer={point} />}
      {isResizable && <SizeCorner surface={trace.surface} view={view} />}
      {point && !state.playing && <Readout probed={probed} point={point} />}
    </div>
  );
}
