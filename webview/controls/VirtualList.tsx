import type { ComponentChild, HTMLAttributes, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../../src/render/overlay/boxes';
import { useSize } from './use-size';

const ROW_HEIGHT = 22;
const SPARE_ROWS = 4;

interface VirtualListProps {
  readonly count: number;
  /** Scrolled into view whenever it changes; -1 for none. */
  readonly focusedRow: number;
  readonly renderRow: (index: number) => ComponentChild;
  readonly attributes: HTMLAttributes<HTMLDivElement>;
}

/** Only the rows in view exist, so its cost does not grow with `count`. */
export function VirtualList({ count, focusedRow, renderRow, attributes }: VirtualListProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const height = useSize(element)?.height ?? 0;
  const scroll = useRef({ top: 0, focusedRow: -1, height });
  const [, redraw] = useState(0);

  if (focusedRow >= 0 && height > 0 && (focusedRow !== scroll.current.focusedRow || height !== scroll.current.height)) {
    const margin = height > 5 * ROW_HEIGHT ? ROW_HEIGHT : 0;
    const rowTop = focusedRow * ROW_HEIGHT;
    scroll.current = {
      top: clamp(scroll.current.top, rowTop + ROW_HEIGHT + margin - height, rowTop - margin),
      focusedRow,
      height,
    };
  }
  const top = clamp(scroll.current.top, 0, count * ROW_HEIGHT - height);
  useLayoutEffect(() => element.current?.scrollTo({ top }), [scroll.current]);

  const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
  const end = Math.min(count, Math.ceil((top + height) / ROW_HEIGHT) + SPARE_ROWS);
  const onScroll = (): void => {
    scroll.current.top = element.current?.scrollTop ?? 0;
    redraw(scroll.current.top);
  };
  return (
    <div {...attributes} class="virtual-list" ref={element} tabIndex={0} onScroll={onScroll}>
      <div role="none" style={{ height: `${count * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}>
        {Array.from({ length: end - first }, (_, offset) => renderRow(first + offset))}
      </div>
    </div>
  );
}
