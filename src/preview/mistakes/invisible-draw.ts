import type { Site } from '../../interpreter/values';
import { deviceBounds, isStroked, shapeBounds } from '../../render/bounds';
import type { DrawCommand, ShapeCommand } from '../../trace/drawing';
import type { Bounds } from '../../trace/geometry';
import { roundedText } from '../../trace/snapshot-text';
import { callText } from './call-reading';
import type { Check, Seen } from './check';

interface Draw {
  readonly seen: Seen;
  readonly firstCommand: number;
}

const MOST_DRAWS_KEPT_OF_ONE_CALL = 2000;

/** A draw call that never leaves a pixel. One that misses only on some passes of a loop is in good order. */
export const invisibleDraw: Check = ({ report, picture }) => {
  const drawsBySite = new Map<Site, Draw[]>();
  let commandCount = 0;

  return {
    see(seen) {
      const { step, call } = seen;
      const firstCommand = commandCount;
      commandCount = step.commandCount;
      if (!step.isDraw || (call.receiver !== picture() && step.commandCount === firstCommand)) return;
      const draws = drawsBySite.get(call.site);
      if (!draws) drawsBySite.set(call.site, [{ seen, firstCommand }]);
      else if (draws.length < MOST_DRAWS_KEPT_OF_ONE_CALL) draws.push({ seen, firstCommand });
    },
    finish() {
      const commands = picture()?.drawing().commands ?? [];
      for (const [site, draws] of drawsBySite) {
        if (draws.length === MOST_DRAWS_KEPT_OF_ONE_CALL || !draws.every((draw) => reasonFor(draw, commands))) continue;
        const message = `This draws nothing: ${reasonFor(draws[0], commands)}.`;
        report.add({ code: 'invisible-draw', severity: 'info', uncertain: true, site, message });
      }
    },
  };
};

function reasonFor({ seen, firstCommand }: Draw, commands: readonly DrawCommand[]): string | undefined {
  const { step } = seen;
  const own = commands.slice(firstCommand, step.commandCount).filter((command) => command.kind === 'draw');
  const before = step.receiver?.before;
  if (before?.kind === 'canvas' && isEmpty(before.state.clipBounds))
    return 'the clip is empty, so everything is clipped away';
  if (own.length === 0)
    return `\`${callText({ ...step, arguments: step.arguments.filter(({ name }) => name !== 'paint') })}\` has no area`;
  const reasons = own.map(whyInvisible);
  return reasons.every((reason) => reason !== undefined) ? reasons.at(-1) : undefined;
}

function whyInvisible(command: ShapeCommand): string | undefined {
  const { shape, paint, state } = command;
  if (isEmpty(state.clipBounds)) return 'the clip is empty, so everything is clipped away';
  const inked = deviceBounds(command);
  const geometry = shapeBounds(shape);
  if (!inked || !geometry) return undefined;
  if (!geometry.every(Number.isFinite)) return 'one of its coordinates is not finite';
  if (shape.kind === 'text' && shape.text.trim() === '') return 'its text is blank';
  if (shape.kind === 'path' && shape.path.length === 0) return 'its path is empty, so it has no area';
  if (isEmpty(inked) || (isEmpty(geometry) && !isStroked(shape, paint)))
    return `it has no area, as it spans ${boundsText(inked)}`;
  if (!overlap(inked, [0, 0, state.width, state.height])) {
    return `it lands at ${boundsText(inked)}, outside the canvas of ${state.width}×${state.height}`;
  }
  if (overlap(inked, state.clipBounds)) return undefined;
  return `it lands at ${boundsText(inked)} and is clipped away, as the clip is ${boundsText(state.clipBounds)}`;
}

function isEmpty([left, top, right, bottom]: Bounds): boolean {
  return left >= right || top >= bottom;
}

function overlap(a: Bounds, b: Bounds): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

function boundsText(bounds: Bounds): string {
  const [left, top, right, bottom] = bounds.map((edge) => roundedText(edge, 1));
  return `(${left}, ${top}) to (${right}, ${bottom})`;
}
