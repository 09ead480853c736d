/** Brings touches to the `pointerInput` blocks that they land on. There is only ever one pointer. */
import { IDENTITY, invert } from '../../../graphics/geometry/matrix-algebra';
import { mapPoint } from '../../../graphics/geometry/matrix-mapping';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import type { Touch } from '../../../trace/input';
import { behaving, type Modifier, appended } from '../layout/modifier';
import type { Place } from '../layout/placeable';
import { COMPOSER } from '../runtime/composer';
import { HOST } from '../runtime/host';
import { Job, SCHEDULER } from '../runtime/scheduler';
import { Offset } from '../values/geometry';
import { Density } from '../values/units';

/** One touch as one layout sees it. The host of PointerInputChange. */
export class Change {
  constructor(
    readonly touch: Touch,
    readonly position: Offset,
    readonly previousPosition: Offset,
    private readonly consumed: Set<Touch>,
  ) {}

  get isPressed(): boolean {
    return this.touch.action === 'down' || this.touch.action === 'move';
  }

  get isConsumed(): boolean {
    return this.consumed.has(this.touch);
  }

  get movement(): Offset {
    return this.position.minus(this.previousPosition);
  }

  consume(): void {
    this.consumed.add(this.touch);
  }
}

const CONSUMED = { create: () => new Set<Touch>() };

function isInside({ toRoot, placeable }: Place, { x, y }: Touch): boolean {
  const inverse = invert(toRoot);
  const [localX, localY] = inverse ? mapPoint(inverse, x, y) : [NaN, NaN];
  return localX >= 0 && localX < placeable.width && localY >= 0 && localY < placeable.height;
}

/** The host of PointerInputScope. As on a device, its block starts with the first touch that lands on it. */
export class PointerInput extends Density {
  readonly job = new Job();
  /** The gesture detectors that the block has started. */
  readonly listeners: ((change: Change) => unknown)[] = [];
  place: Place | undefined;
  /** The last change that the block has awaited. */
  awaited: Change | undefined;
  private firstIndex: number | undefined;

  constructor(
    public block: (input: PointerInput) => Value,
    private readonly run: Run,
  ) {
    super();
  }

  deliver(touch: Touch): void {
    const host = this.run.state(HOST);
    if (this.firstIndex === undefined) {
      this.firstIndex = host.touches.indexOf(touch);
      this.run.state(SCHEDULER).launch(() => this.block(this), this.job);
    }
    for (const listener of [...this.listeners]) host.guard(() => listener(this.changeFor(touch)));
  }

  /** Waits for the next touch of a gesture that began on this layout. */
  awaitChange(): Change {
    const { touches } = this.run.state(HOST);
    const scheduler = this.run.state(SCHEDULER);
    const start = this.awaited ? touches.indexOf(this.awaited.touch) + 1 : (this.firstIndex ?? 0);
    const beginsHere = (touch: Touch): boolean =>
      touch.action === 'down' && touch.time >= scheduler.now && this.place !== undefined && isInside(this.place, touch);
    const next = this.awaited?.isPressed
      ? touches.at(start)
      : touches.find((touch, at) => at >= start && beginsHere(touch));
    if (!next) return scheduler.waitForEver();
    scheduler.waitUntil(next.time);
    return (this.awaited = this.changeFor(next));
  }

  /** The touches that follow one, to the end of its gesture. */
  restOfGesture({ touch }: Change): Change[] {
    const { touches } = this.run.state(HOST);
    const later = touches.slice(touches.indexOf(touch) + 1);
    const end = later.findIndex(({ action }) => action !== 'move');
    return later.slice(0, end < 0 ? undefined : end + 1).map((each) => this.changeFor(each));
  }

  holds({ touch }: Change): boolean {
    return this.place !== undefined && isInside(this.place, touch);
  }

  private changeFor(touch: Touch): Change {
    const { touches } = this.run.state(HOST);
    const previous = touch.action === 'down' ? touch : (touches[touches.indexOf(touch) - 1] ?? touch);
    const inverse = invert(this.place?.toRoot ?? IDENTITY) ?? IDENTITY;
    const local = ({ x, y }: Touch): Offset => new Offset(...mapPoint(inverse, x, y));
    return new Change(touch, local(touch), local(previous), this.run.state(CONSUMED));
  }
}

export function pointerInput(
  modifier: Value | undefined,
  keys: readonly Value[],
  block: PointerInput['block'],
  run: Run,
): Modifier {
  const expand = (): Value => {
    const forget = ({ job }: PointerInput): void => job.cancel(run.state(SCHEDULER).now);
    const pointer = run.state(COMPOSER).remember(keys, () => new PointerInput(block, run), forget);
    pointer.block = block;
    return behaving(undefined, () => ({ pointer, onPlaced: (place) => (pointer.place = place) }));
  };
  return appended(modifier, { expand });
}

/** Innermost first. Of layouts that overlap, only the one in front is hit. */
export function inputsHitBy(touch: Touch, place: Place): PointerInput[] {
  const { pointer, clips } = place.placeable.behaviour;
  if (clips && !isInside(place, touch)) return [];
  const inner = place.children.map((child) => inputsHitBy(touch, child)).findLast((hit) => hit.length > 0) ?? [];
  return pointer && isInside(place, touch) ? [...inner, pointer] : inner;
}
