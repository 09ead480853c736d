import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { encloses } from '../../src/render/overlay/boxes';
import { fitCamera, visibleBounds, type Size, type View } from '../../src/render/overlay/camera';
import { surfaceBounds } from '../../src/render/overlay/extent';
import { isQuiet } from '../../src/render/overlay/scene';
import {
  bestColumnCount,
  BLANK_FRAME,
  CAPTION_HEIGHT,
  sharedFrame,
  variantName,
} from '../../src/render/overlay/variant-grid';
import type { Trace } from '../../src/trace/trace';
import { useSize } from '../controls/use-size';
import { Banner } from '../frame/Banner';
import type { Cut } from '../painting/worker-jobs';
import { fit, noteView } from '../state/framing';
import { notePainted } from '../state/painted-run';
import { selectVariant } from '../state/stepping';
import { current, update, type PanelState, type Shown } from '../state/store';
import { bitmapOnShow } from './bitmap-trace';
import { Picture } from './Picture';
import { ZoomControls } from './ZoomControls';

interface StageProps {
  readonly state: PanelState;
  readonly shown: Shown;
}

const painted = new WeakSet<Trace>();

export function Stage({ state, shown }: StageProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  return (
    <main class="stage" ref={element}>
      {size && <Variants state={state} shown={shown} size={size} />}
      <Banner state={state} trace={shown.traces[state.variant]} />
    </main>
  );
}

/** The variants side by side. They share one camera, so that zooming one zooms all. */
function Variants({ state, shown, size }: StageProps & { readonly size: Size }): JSX.Element {
  const bitmap = useMemo(() => bitmapOnShow(state), [shown, state.variant, state.step, state.bitmap]);
  const traces = bitmap ? [bitmap] : shown.traces;
  const frame = bitmap ? surfaceBounds(bitmap) : (state.frame ?? BLANK_FRAME);
  const hasCaptions = traces.length > 1;
  const columns = bestColumnCount(traces.length, frame, size);
  const width = Math.floor(size.width / columns);
  const height = Math.max(
    1,
    Math.floor(size.height / Math.ceil(traces.length / columns)) - (hasCaptions ? CAPTION_HEIGHT : 0),
  );
  const camera = state.camera ?? fitCamera(frame, { width, height }, !bitmap && !isQuiet(traces[0], state.display));
  const view = useMemo((): View => ({ width, height, camera }), [width, height, camera.x, camera.y, camera.scale]);
  noteView(view);

  const wholeFrame = useMemo(() => sharedFrame(shown.traces, state.display), [shown, state.display]);
  const isOutgrown = !bitmap && !state.camera && wholeFrame !== undefined && !encloses(visibleBounds(view), wholeFrame);

  const onPainted = (trace: Trace, cut?: Cut): void => {
    painted.add(trace);
    const noted = current().cutShort;
    if (cut ? noted?.cut !== cut : noted?.trace === trace) update({ cutShort: cut && { trace, cut } });
    if (traces.every((each) => painted.has(each))) notePainted(shown.run);
  };
  return (
    <>
      <div class="variants" style={{ gridTemplateColumns: `repeat(${columns}, ${width}px)` }}>
        {traces.map((trace, index) => (
          <div key={index}>
            {hasCaptions && (
              <button
                type="button"
                class="variant-caption"
                aria-pressed={index === state.variant}
                title="Step through this variant"
                style={{ height: `${CAPTION_HEIGHT}px` }}
                onClick={() => selectVariant(index)}
              >
                {variantName(trace, index)}
              </button>
            )}
            <Picture
              state={state}
              trace={trace}
              variant={bitmap ? state.variant : index}
              view={view}
              onPainted={onPainted}
            />
          </div>
        ))}
      </div>
      <ZoomControls scale={camera.scale} />
      {isOutgrown && (
        <button type="button" class="outgrown floating" onClick={fit}>
          Some is out of view. <span class="link">Fit</span>
        </button>
      )}
    </>
  );
}
