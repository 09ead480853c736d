import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { clamp } from '../../src/render/overlay/boxes';
import type { Trace } from '../../src/trace/trace';
import { VirtualList } from '../controls/VirtualList';
import { send } from '../host';
import { selectStep, toggleDraw } from '../state/stepping';
import type { PanelState } from '../state/store';
import { outlineOf, rowKey, rowOfStep, unfoldedRows, type Row } from './outline';
import { StepRow } from './StepRow';

interface StepListProps {
  readonly state: PanelState;
  readonly trace: Trace;
  /** The rows that pass a filter, in place of the tree. */
  readonly matches?: readonly Row[];
}

export function StepList({ state, trace, matches }: StepListProps): JSX.Element {
  const { step, switchedOff } = state;
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set());
  /** A group and its first step share that step, so the row that was chosen is kept too. */
  const [chosen, setChosen] = useState<Row>();
  const rows = useMemo(() => matches ?? unfoldedRows(outlineOf(trace), collapsed), [trace, matches, collapsed]);

  let selected = step === undefined ? -1 : rowOfStep(rows, step);
  while (chosen && chosen.step === step && rows[selected - 1]?.step === step && rows[selected].depth > chosen.depth)
    selected--;
  const isExact = !matches || rows[selected]?.step === step;

  const select = (index: number): void => {
    const row = rows[clamp(index, 0, rows.length - 1)];
    if (!row) return;
    setChosen(row);
    selectStep(row.step);
  };
  const fold = (row: Row, folded: boolean): void => {
    const keys = new Set(collapsed);
    if (folded) keys.add(rowKey(row));
    else keys.delete(rowKey(row));
    setCollapsed(keys);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const row: Row | undefined = rows[selected];
    const isOpen = row?.descendants > 0 && !collapsed.has(rowKey(row));
    const parent = (): number => rows.findLastIndex((other, index) => index < selected && other.depth < row.depth);
    if (event.key === 'ArrowDown') select(selected + 1);
    else if (event.key === 'ArrowUp') select(step === undefined ? rows.length - 1 : selected - Number(isExact));
    else if (!row || event.ctrlKey || event.metaKey || event.altKey) return;
    else if (event.key === 'ArrowLeft' && isOpen) fold(row, true);
    else if (event.key === 'ArrowLeft') select(row.depth > 0 ? parent() : selected - 1);
    else if (event.key === 'ArrowRight' && row.descendants > 0 && !isOpen) fold(row, false);
    else if (event.key === 'ArrowRight') select(selected + 1);
    else if (event.key === 'Enter') send({ type: 'reveal', location: (row.group ?? trace.steps[row.step]).location });
    else if (event.key === 'h' && !row.group && trace.steps[row.step].isDraw) toggleDraw(row.step);
    else return;
    event.preventDefault();
  };

  const renderRow = (index: number): JSX.Element => {
    const row = rows[index];
    const isCollapsed = collapsed.has(rowKey(row));
    return (
      <StepRow
        key={index}
        id={`row-${index}`}
        trace={trace}
        row={row}
        isSelected={index === selected && isExact}
        isAhead={step !== undefined && row.step > step}
        isCollapsed={isCollapsed}
        isSwitchedOff={!row.group && switchedOff.has(row.step)}
        onSelect={() => select(index)}
        onFold={() => fold(row, !isCollapsed)}
      />
    );
  };
  const active = selected >= 0 && isExact ? `row-${selected}` : undefined;
  const attributes = {
    role: 'tree',
    'aria-label': 'Steps of the run',
    'aria-activedescendant': active,
    onKeyDown,
  } as const;
  return <VirtualList count={rows.length} focusedRow={selected} renderRow={renderRow} attributes={attributes} />;
}
