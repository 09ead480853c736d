import type { Drawing } from '../../trace/drawing';
import type { Snapshot } from '../../trace/snapshot';
import { snapshotText } from '../../trace/snapshot-text';
import type { Fact, Section } from './content';
import { matrixSection } from './matrix-section';
import { bitmapSection, canvasFacts, canvasSection, colorSection, paintFacts, paintSection } from './paint-sections';
import { pathSection, pointsSection, rectSection, regionSection } from './shape-sections';

/** `earlier` is the same object before a call that changed it; `drawing` is the target's picture so far. */
export function sectionFor(now: Snapshot, earlier?: Snapshot, drawing?: Drawing): Section {
  const before = <T extends Snapshot>(after: T): T | undefined =>
    earlier?.kind === after.kind ? (earlier as T) : undefined;
  switch (now.kind) {
    case 'matrix':
    case 'matrix4':
      return matrixSection(now, before(now));
    case 'rect':
      return rectSection(now, before(now));
    case 'region':
      return regionSection(now, before(now));
    case 'path':
      return pathSection(now, before(now));
    case 'points':
      return pointsSection(now, before(now));
    case 'paint':
      return paintSection(now.paint, before(now)?.paint);
    case 'canvas':
      return canvasSection(now.state, before(now)?.state, now.state.offscreen ? undefined : drawing);
    case 'bitmap':
      return bitmapSection(now.image);
    case 'color':
      return colorSection(now.argb);
    case 'number':
      return { facts: [[now.type, snapshotText(now)]] };
    case 'text':
      return { facts: [['Value', snapshotText(now)]] };
    case 'unknown':
      return { facts: [['Unknown', `${now.reason}.`]] };
  }
}

/** What a hover would say of a graphics object, without its picture. */
export function factsOf(snapshot: Snapshot): Fact[] {
  if (snapshot.kind === 'paint') return paintFacts(snapshot.paint);
  if (snapshot.kind === 'canvas') return canvasFacts(snapshot.state);
  if (snapshot.kind === 'bitmap' || !isPictured(snapshot)) return [];
  const { grids = [], facts, notes = [] } = sectionFor(snapshot);
  const rows = grids.flatMap((grid) =>
    grid.rows.map((row, index): Fact => [`Row ${index}`, row.map(({ text }) => text).join(', ')]),
  );
  return [...rows, ...facts, ...notes];
}

export function isPictured({ kind }: Snapshot): boolean {
  return kind !== 'number' && kind !== 'text' && kind !== 'unknown';
}
