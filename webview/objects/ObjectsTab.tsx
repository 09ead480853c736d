import type { JSX } from 'preact';
import { objectColors } from '../../src/render/overlay/figures';
import { isQuiet } from '../../src/render/overlay/scene';
import { stateAt } from '../../src/trace/object-states';
import type { Snapshot } from '../../src/trace/snapshot';
import { snapshotText } from '../../src/trace/snapshot-text';
import type { Trace } from '../../src/trace/trace';
import { Icon, IconButton } from '../controls/Icon';
import { Swatch } from '../controls/Swatch';
import { CopyButton } from '../inspector/CopyButton';
import { changeDisplay, update, type PanelState } from '../state/store';
import { objectAt, objectEntries, type ObjectEntry } from './object-entries';

interface TabProps {
  readonly state: PanelState;
  readonly trace: Trace;
}

export function ObjectsTab({ state, trace }: TabProps): JSX.Element {
  const entries = objectEntries(trace);
  if (entries.length === 0) return <p class="remark">This run has no graphics objects.</p>;
  return (
    <ul class="objects scrolls" aria-label="Objects">
      {entries.map((entry) => (
        <ObjectRow key={entry.key} state={state} trace={trace} entry={entry} />
      ))}
    </ul>
  );
}

function ObjectRow({ state, trace, entry }: TabProps & { readonly entry: ObjectEntry }): JSX.Element {
  const { display } = state;
  const { key, className, isNamed } = entry;
  const step = state.step ?? trace.steps.length;
  const object = objectAt(entry, step);
  const snapshot = stateAt(trace, object, step);
  const color = objectColors(trace).get(key);
  const isShown = display.visibility?.get(key) ?? (display.detailed === key || (isNamed && !isQuiet(trace, display)));
  const isDetailed = display.detailed === key;
  const setShown = (shown: boolean): void =>
    changeDisplay({
      visibility: new Map(display.visibility).set(key, shown),
      detailed: isDetailed ? undefined : display.detailed,
    });
  const isViewed = state.bitmap === object;
  return (
    <li>
      <span class="object-mark">
        {color ? (
          <input
            type="checkbox"
            aria-label={`Show ${key}`}
            title="Show on the picture"
            checked={isShown}
            style={{ accentColor: color, '--color': color }}
            onChange={(event) => setShown(event.currentTarget.checked)}
          />
        ) : (
          <Emblem snapshot={snapshot} />
        )}
      </span>
      <span class="object-text">
        <code class="clipped">
          {key} <span class="muted">{isNamed ? className : 'unnamed'}</span>
        </code>
        <code class="muted clipped" title={snapshot && snapshotText(snapshot)}>
          {snapshot ? snapshotText(snapshot) : 'not made yet'}
        </code>
      </span>
      {(snapshot?.kind === 'path' || snapshot?.kind === 'region') && (
        <IconButton
          icon="inspect"
          label={`Show the ${snapshot.kind === 'path' ? 'points' : 'bands'} of ${key}`}
          pressed={isDetailed}
          onClick={() => changeDisplay({ detailed: isDetailed ? undefined : key })}
        />
      )}
      {snapshot?.kind === 'bitmap' && (
        <IconButton
          icon="open-preview"
          label={`View ${key}`}
          pressed={isViewed}
          onClick={() => update({ bitmap: isViewed ? undefined : object, camera: undefined })}
        />
      )}
      {snapshot && <CopyButton name={key} snapshot={snapshot} />}
      <IconButton
        icon="list-filter"
        label={`List the steps of ${key}`}
        onClick={() => update({ tab: 'steps', filterObject: key, filterText: '' })}
      />
    </li>
  );
}

function Emblem({ snapshot }: { readonly snapshot?: Snapshot }): JSX.Element {
  if (snapshot?.kind === 'paint') return <Swatch argb={snapshot.paint.color} />;
  return <Icon name={snapshot?.kind === 'bitmap' ? 'file-media' : 'symbol-class'} />;
}
