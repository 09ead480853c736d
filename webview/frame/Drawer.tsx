import type { JSX } from 'preact';
import { DRAWER_TABS, type DrawerTab } from '../../src/panel/saved-state';
import type { Trace } from '../../src/trace/trace';
import { IconButton } from '../controls/Icon';
import { InputsTab, ownInputs } from '../inputs/InputsTab';
import { ObjectsTab } from '../objects/ObjectsTab';
import { update, type PanelState } from '../state/store';
import { StepsTab } from '../steps/StepsTab';
import { OutputTab } from './OutputTab';

interface DrawerProps {
  readonly state: PanelState;
  readonly trace: Trace;
}

const TABS: Readonly<Record<DrawerTab, { title: string; Content: (props: DrawerProps) => JSX.Element }>> = {
  steps: { title: 'Steps', Content: StepsTab },
  objects: { title: 'Objects', Content: ObjectsTab },
  inputs: { title: 'Inputs', Content: InputsTab },
  output: { title: 'Output', Content: OutputTab },
};

/** The depth that is one click away. It starts closed, and a click on the open tab closes it again. */
export function Drawer({ state, trace }: DrawerProps): JSX.Element {
  const { tab } = state;
  const Content = tab && TABS[tab].Content;
  return (
    <>
      <nav class="tabs bar" aria-label="Details">
        <div role="tablist" aria-label="Details">
          {DRAWER_TABS.map((each) => (
            <button
              type="button"
              role="tab"
              key={each}
              id={`tab-${each}`}
              aria-selected={each === tab}
              onClick={() => update({ tab: each === tab ? undefined : each })}
            >
              {TABS[each].title}
              <Badge tab={each} trace={trace} />
            </button>
          ))}
        </div>
        <span class="spacer" />
        {tab && <IconButton icon="close" label="Close the details" onClick={() => update({ tab: undefined })} />}
      </nav>
      {Content && (
        <aside class="drawer">
          <div role="tabpanel" aria-labelledby={`tab-${tab}`}>
            <Content state={state} trace={trace} />
          </div>
        </aside>
      )}
    </>
  );
}

function Badge({ tab, trace }: { readonly tab: DrawerTab; readonly trace: Trace }): JSX.Element | null {
  const problems = tab === 'output' ? trace.diagnostics.filter(({ severity }) => severity !== 'info').length : 0;
  const counts = { steps: 0, objects: 0, inputs: ownInputs(trace).length, output: problems || trace.output.length };
  if (counts[tab] === 0) return null;
  return <span class={problems > 0 ? 'badge warning' : 'badge'}>{counts[tab] > 99 ? '99+' : counts[tab]}</span>;
}
