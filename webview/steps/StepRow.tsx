import type { JSX } from 'preact';
import type { Trace } from '../../src/trace/trace';
import { Icon } from '../controls/Icon';
import { toggleDraw } from '../state/stepping';
import type { Row } from './outline';
import { StepText } from './StepText';

interface StepRowProps {
  readonly id: string;
  readonly trace: Trace;
  readonly row: Row;
  readonly isSelected: boolean;
  /** Whether it comes after the step that the picture is at. */
  readonly isAhead: boolean;
  readonly isCollapsed: boolean;
  readonly isSwitchedOff: boolean;
  readonly onSelect: () => void;
  readonly onFold: () => void;
}

const INDENT = 12;
const DEEPEST_INDENT = 10;

export function StepRow({
  id,
  trace,
  row,
  isSelected,
  isAhead,
  isCollapsed,
  isSwitchedOff,
  onSelect,
  onFold,
}: StepRowProps): JSX.Element {
  const { group, depth, descendants } = row;
  const step = trace.steps[row.step];
  const alone = (action: () => void) => (event: MouseEvent) => {
    event.stopPropagation();
    action();
  };
  return (
    <div
      id={id}
      class={`row${isAhead ? ' ahead' : ''}${isSwitchedOff ? ' switched-off' : ''}`}
      role="treeitem"
      aria-level={depth + 1}
      aria-selected={isSelected}
      aria-expanded={descendants > 0 ? !isCollapsed : undefined}
      aria-description={isSwitchedOff ? 'switched off' : undefined}
      style={{ paddingLeft: `${4 + INDENT * Math.min(depth, DEEPEST_INDENT)}px` }}
      onClick={onSelect}
    >
      <span class="twistie" onClick={descendants > 0 ? alone(onFold) : undefined}>
        {descendants > 0 && <Icon name={isCollapsed ? 'chevron-right' : 'chevron-down'} />}
      </span>
      {group ? <span class="group-name clipped">{group.label}</span> : <StepText trace={trace} step={step} />}
      {!group && step.isDraw && (
        <span
          class="row-action"
          title={`Switch this draw call ${isSwitchedOff ? 'on' : 'off'} (H)`}
          onClick={alone(() => toggleDraw(row.step))}
        >
          <Icon name={isSwitchedOff ? 'eye-closed' : 'eye'} />
        </span>
      )}
      <span class="line-number" title="Line">
        {(group ?? step).location.line}
      </span>
    </div>
  );
}
