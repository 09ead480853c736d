/** How Box, Row and Column measure and place their children. */
import type { Run } from '../../../interpreter/run';
import { Alignment, alignmentFrom, Arrangement } from './alignment';
import { type Axis, Constraints } from './constraints';
import { type Measurable, Placeable, type Placement } from './placeable';

export type Policy = (children: readonly Measurable[], constraints: Constraints) => Placeable;

export function aligned(placeable: Placeable, alignment: Alignment, width: number, height: number): Placement {
  return {
    placeable,
    x: alignment.offset(0, width - placeable.width),
    y: alignment.offset(1, height - placeable.height),
  };
}

const longest = (placeables: readonly (Placeable | undefined)[], axis: Axis, least: number): number =>
  placeables.reduce((most, placeable) => Math.max(most, placeable?.length(axis) ?? 0), least);

export function boxPolicy(run: Run, alignment = Alignment.TOP_START, passesMinimum = false): Policy {
  return (children, room) => {
    const sized = children.map(({ measure, data }) =>
      data.matchesParent ? undefined : measure(passesMinimum ? room : room.loose),
    );
    const [width, height] = [longest(sized, 0, room.minWidth), longest(sized, 1, room.minHeight)];
    const placements = children.map(({ measure, data }, index) => {
      const placeable = sized[index] ?? measure(Constraints.fixed(width, height));
      return aligned(placeable, alignmentFrom(data.alignment, run, alignment), width, height);
    });
    return new Placeable(width, height, placements);
  };
}

export function linePolicy(
  run: Run,
  main: Axis,
  arrangement = Arrangement.START,
  alignment = Alignment.TOP_START,
): Policy {
  const cross = main === 0 ? 1 : 0;
  return (children, room) => {
    const placeables = measureInLine(children, room, main, arrangement.spacing);
    const lengths = placeables.map((placeable) => placeable.length(main));
    const gaps = arrangement.spacing * Math.max(0, lengths.length - 1);
    const length = room.constrain(
      main,
      lengths.reduce((sum, each) => sum + each, gaps),
    );
    const drops = dropsToSharedLine(children, placeables);
    const breadth = placeables.reduce(
      (most, each, index) => Math.max(most, each.length(cross) + (drops[index] ?? 0)),
      room.min(cross),
    );
    const positions = arrangement.positions(lengths, length);
    const placements = placeables.map((placeable, index) => {
      const across =
        drops[index] ??
        alignmentFrom(children[index].data.alignment, run, alignment).offset(cross, breadth - placeable.length(cross));
      return main === 0 ? { placeable, x: positions[index], y: across } : { placeable, x: across, y: positions[index] };
    });
    return main === 0 ? new Placeable(length, breadth, placements) : new Placeable(breadth, length, placements);
  };
}

/** How far down each child that aligns by a line must go, for all those lines to meet. */
function dropsToSharedLine(children: readonly Measurable[], placeables: readonly Placeable[]): (number | undefined)[] {
  const lines = children.map(({ data }, index) => (data.line ? placeables[index].line(data.line) : undefined));
  const lowest = lines.reduce<number>((most, line) => Math.max(most, line ?? 0), 0);
  return lines.map((line) => (line === undefined ? undefined : lowest - line));
}

/** Children without a weight take what they want, in order, and the others share what is left. */
function measureInLine(children: readonly Measurable[], room: Constraints, main: Axis, spacing: number): Placeable[] {
  const { loose } = room;
  let used = 0;
  let fixed = 0;
  const measured = children.map(({ measure, data }) => {
    if (data.weight) return undefined;
    const placeable = measure(loose.along(main, 0, Math.max(0, room.max(main) - used)));
    fixed += placeable.length(main);
    used += placeable.length(main) + spacing;
    return placeable;
  });
  const whole = Number.isFinite(room.max(main)) ? room.max(main) : room.min(main);
  let spare = Math.max(0, whole - fixed - spacing * (children.length - 1));
  let shares = children.reduce((sum, { data }) => sum + (data.weight?.share ?? 0), 0);
  return children.map(({ measure, data: { weight } }, index) => {
    if (!weight) return measured[index] as Placeable;
    const length = Math.round((spare * weight.share) / shares);
    spare -= length;
    shares -= weight.share;
    return measure(loose.along(main, weight.fills ? length : 0, length));
  });
}

/** Rows that wrap. */
export function flowPolicy(
  run: Run,
  across = Arrangement.START,
  down = Arrangement.START,
  mostInRow = Infinity,
): Policy {
  return (children, room) => {
    const rows: Measurable[][] = [];
    let width = 0;
    for (const child of children) {
      const placeable = child.measure(room.loose);
      if ((rows.at(-1)?.length ?? Infinity) >= mostInRow || width + across.spacing + placeable.width > room.maxWidth) {
        rows.push([]);
        width = -across.spacing;
      }
      width += across.spacing + placeable.width;
      rows[rows.length - 1].push({ measure: () => placeable, data: { ...child.data, weight: undefined } });
    }
    const line = linePolicy(run, 0, across);
    const lines = rows.map((row) => ({ measure: () => line(row, room.along(1, 0, room.maxHeight)), data: {} }));
    return linePolicy(run, 1, down)(lines, room);
  };
}
