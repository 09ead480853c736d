import type { JSX } from 'preact';
import { useEffect, useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';
import { countText } from '../../src/trace/number-words';
import { reportFault } from '../host';
import { InputRows } from '../inputs/InputRows';
import { ownInputs } from '../inputs/InputsTab';
import { Stage } from '../picture/Stage';
import { onRunPainted } from '../state/painted-run';
import { usePanelState, type PanelState, type Shown } from '../state/store';
import { TimeBar } from '../timeline/TimeBar';
import { Timeline } from '../timeline/Timeline';
import { usePlayback } from '../timeline/use-playback';
import { Drawer } from './Drawer';
import { Notice } from './Notice';
import { Toolbar } from './Toolbar';
import { Welcome } from './Welcome';

/** So few inputs stand under the picture, where a newcomer sees them. More, and a View's, wait in their tab. */
const MOST_INPUTS_IN_VIEW = 2;

export function Panel(): JSX.Element {
  const state = usePanelState();
  const { shown, obstacle } = state;
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => onRunPainted((run) => element.current?.setAttribute('data-run', String(run))), []);
  usePlayback(state.playing);
  return (
    <div
      class={`panel${state.tab ? ' open' : ''}${state.isRunning ? ' running' : ''}`}
      ref={element}
      data-status={shown?.traces[state.variant].status}
      data-stale={shown !== undefined && obstacle !== undefined}
    >
      {shown ? (
        <Preview key={shown.subject.file} state={state} shown={shown} />
      ) : (
        <Welcome obstacle={obstacle} pinned={state.pinned} />
      )}
      <Notice notice={state.notice} />
    </div>
  );
}

function Preview({ state, shown }: { readonly state: PanelState; readonly shown: Shown }): JSX.Element {
  // A fault lasts until the next run.
  const [fault, forgetFault] = useErrorBoundary(reportFault);
  useEffect(() => void (fault && forgetFault()), [shown]);
  if (fault)
    return (
      <Welcome obstacle={{ type: 'fault', message: 'The panel could not show this run.' }} pinned={state.pinned} />
    );

  const trace = shown.traces[state.variant];
  const inputs = trace.target.kind === 'view' ? [] : ownInputs(trace);
  return (
    <>
      <Toolbar state={state} shown={shown} trace={trace} />
      <Stage state={state} shown={shown} />
      <footer class="controls" style={{ '--digits': countText(trace.steps.length).length }}>
        {state.tab !== 'inputs' && inputs.length > 0 && inputs.length <= MOST_INPUTS_IN_VIEW && (
          <InputRows inputs={inputs} choices={state.choices} />
        )}
        {trace.duration > 0 && <TimeBar state={state} duration={trace.duration} />}
        <Timeline state={state} trace={trace} />
      </footer>
      <Drawer state={state} trace={trace} />
    </>
  );
}
