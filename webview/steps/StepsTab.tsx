import type { JSX } from 'preact';
import type { Trace } from '../../src/trace/trace';
import { counted, countText } from '../../src/trace/number-words';
import { Inspector } from '../inspector/Inspector';
import { objectEntries } from '../objects/object-entries';
import { FRESH_PICTURE, update, type PanelState } from '../state/store';
import { StepList } from './StepList';
import { useMatches } from './use-matches';

export function StepsTab({ state, trace }: { readonly state: PanelState; readonly trace: Trace }): JSX.Element {
  const { filterText, filterObject, switchedOff, step } = state;
  const matches = useMatches(trace, filterText, filterObject);
  if (trace.steps.length === 0)
    return (
      <p class="remark">A step is a call that makes, changes, queries or draws a graphics object. This run has none.</p>
    );
  return (
    <div class="steps-tab">
      <div class="steps">
        <div class="bar filter">
          <input
            type="search"
            class="field"
            aria-label="Filter steps by text"
            placeholder="Filter"
            value={filterText}
            onInput={(event) => update({ filterText: event.currentTarget.value })}
          />
          <select
            aria-label="Filter steps by object"
            value={filterObject ?? ''}
            onChange={(event) => update({ filterObject: event.currentTarget.value || undefined })}
          >
            <option value="">All objects</option>
            {objectEntries(trace).map(({ key }) => (
              <option key={key} value={key}>
                {key}
              </option>
            ))}
          </select>
        </div>
        {matches && (
          <div class="list-note" role="status">
            {countText(matches.rows.length)} of {counted(trace.steps.length, 'step')}
            {matches.isComplete ? '' : ', still searching'}
          </div>
        )}
        {switchedOff.size > 0 && (
          <div class="list-note">
            {counted(switchedOff.size, 'draw call')} switched off.{' '}
            <button type="button" class="link" onClick={() => update({ switchedOff: FRESH_PICTURE.switchedOff })}>
              Switch all on
            </button>
          </div>
        )}
        {matches?.rows.length !== 0 && <StepList state={state} trace={trace} matches={matches?.rows} />}
      </div>
      {step !== undefined && trace.steps[step] ? (
        <Inspector state={state} trace={trace} index={step} />
      ) : (
        <p class="remark inspector">Choose a step to see its arguments and what it changed.</p>
      )}
    </div>
  );
}
