import type { JSX } from 'preact';
import { paperFor } from '../../src/render/overlay/paper';
import { isQuiet } from '../../src/render/overlay/scene';
import type { Trace } from '../../src/trace/trace';
import { Icon, IconButton } from '../controls/Icon';
import { Menu, type MenuItem } from '../controls/Menu';
import { fileName } from '../controls/file-name';
import { send } from '../host';
import { exportPicture } from '../state/exporting';
import { fit } from '../state/framing';
import { changeDisplay, update, type PanelState, type Shown } from '../state/store';

interface ToolbarProps {
  readonly state: PanelState;
  readonly shown: Shown;
  readonly trace: Trace;
}

export function Toolbar({ state, shown, trace }: ToolbarProps): JSX.Element {
  const { display, pinned, isTouching } = state;
  const quiet = isQuiet(trace, display);
  const otherPaper = (display.paper ?? paperFor(trace)) === 'light' ? 'dark' : 'light';
  const items: MenuItem[] = [
    { icon: 'file-media', label: 'Export as PNG…', run: () => void exportPicture('png') },
    { icon: 'file-code', label: 'Export as SVG…', run: () => void exportPicture('svg') },
    { icon: 'color-mode', label: `Use a ${otherPaper} background`, run: () => changeDisplay({ paper: otherPaper }) },
  ];
  return (
    <header class="toolbar bar">
      <TargetName shown={shown} />
      {trace.status === 'partial' && (
        <button
          type="button"
          class="chip warning"
          title="Some of the code could not be run, so the picture may be incomplete. Click to see what."
          onClick={() => update({ tab: 'output' })}
        >
          <Icon name="warning" /> Partial
        </button>
      )}
      <span class="spacer" />
      {trace.acceptsTouch && (
        <button
          type="button"
          class="text-button"
          aria-pressed={isTouching}
          title="Send taps and drags on the picture to the view"
          onClick={() => update({ isTouching: !isTouching })}
        >
          Touch
        </button>
      )}
      <IconButton
        icon="symbol-ruler"
        label="Show geometry and grid"
        pressed={!quiet}
        onClick={() => changeDisplay({ geometry: quiet })}
      />
      <IconButton icon="screen-full" label="Fit" hint="F" onClick={fit} />
      <IconButton
        icon={pinned ? 'pinned' : 'pin'}
        label="Pin to this file"
        pressed={pinned}
        onClick={() => send({ type: 'pin', pinned: !pinned })}
      />
      <Menu label="More actions" items={items} />
    </header>
  );
}

function TargetName({ shown: { subject } }: { readonly shown: Shown }): JSX.Element {
  const { file, targets, target, selection } = subject;
  const lines = selection && `Lines ${selection.firstLine}–${selection.lastLine}`;
  if (!lines && targets.length < 2) {
    return (
      <h1 class="clipped" title={file}>
        {targets[0]?.kind === 'snippet' ? fileName(file) : target}
      </h1>
    );
  }
  return (
    <select
      class="target"
      aria-label="Target"
      title={file}
      value={target}
      onChange={(event) => send({ type: 'chooseTarget', target: event.currentTarget.value })}
    >
      {lines && <option value={target}>{lines}</option>}
      {targets
        .filter(({ name }) => !lines || name !== target)
        .map(({ name }) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
    </select>
  );
}
