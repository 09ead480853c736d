import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Location } from '../../src/trace/trace';
import { followDrag } from '../controls/drag';
import { LiteralGesture, snapped } from '../state/literal-gesture';

interface ScrubberProps {
  readonly name: string;
  readonly value: number;
  readonly text: string;
  readonly isWhole: boolean;
  readonly literal: Location;
}

const PIXELS_FOR_A_NOTCH = 3;
const FACTORS = /^(s[xy]?|k[xy]|scale.*|skew.*|alpha|fraction)$/i;

/** A literal argument, which a sideways drag or the up and down keys change in the source. */
export function Scrubber({ name, value, text, isWhole, literal }: ScrubberProps): JSX.Element {
  const held = useRef<
    { readonly move: (notches: number) => void; readonly gesture: LiteralGesture; notches: number } | undefined
  >(undefined);

  const begin = (): NonNullable<typeof held.current> => {
    const gesture = new LiteralGesture();
    const unit = isWhole ? 1 : unitFor(name, value);
    const move = (notches: number): void =>
      gesture.try(notches === 0 ? [] : [{ location: literal, value: snapped(value + notches * unit, unit) }]);
    return { gesture, move, notches: 0 };
  };
  const onPointerDown = (down: PointerEvent): void => {
    if (down.button !== 0) return;
    const { gesture, move } = begin();
    (down.currentTarget as Element).setPointerCapture(down.pointerId);
    followDrag(down, {
      move: ([right]) => move(Math.round(right / PIXELS_FOR_A_NOTCH)),
      end: () => gesture.commit(),
      cancel: () => gesture.cancel(),
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    held.current ??= begin();
    held.current.notches += (event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : 1);
    held.current.move(held.current.notches);
  };
  const release = (): void => {
    held.current?.gesture.commit();
    held.current = undefined;
  };

  return (
    <span
      class="scrubber"
      role="spinbutton"
      tabIndex={0}
      aria-label={name}
      aria-valuenow={value}
      title="Drag sideways, or press ↑ or ↓, to change it in the code"
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
      onKeyUp={release}
      onBlur={release}
    >
      {text}
    </span>
  );
}

/** Pixels and degrees move by ones; factors, and values that have decimals already, more finely. */
function unitFor(name: string, value: number): number {
  if (FACTORS.test(name) || (value !== 0 && Math.abs(value) < 1)) return 0.01;
  return Number.isInteger(value) ? 1 : 0.1;
}
