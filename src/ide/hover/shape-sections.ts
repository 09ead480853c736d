import { floatText } from '../../jvm/number-text';
import { pathBounds } from '../../render/bounds';
import { edgesOf } from '../../trace/bands';
import type { Snapshot } from '../../trace/snapshot';
import { snapshotText } from '../../trace/snapshot-text';
import { briefOf, countVerbs } from '../brief';
import { boundsWords, counted, pointWords, sizeWords } from '../../trace/number-words';
import { pointsPicture, rectsPath, shapePicture } from '../pictures/geometry';
import type { Fact, Section } from './content';

type Of<Kind> = Extract<Snapshot, { kind: Kind }>;

const MOST_LISTED = 5;

export function rectSection(after: Of<'rect'>, before?: Of<'rect'>): Section {
  const [left, top, right, bottom] = after.bounds;
  const remark = left > right || top > bottom ? ', inverted' : left < right && top < bottom ? '' : ', empty';
  return {
    picture: shapePicture(rectsPath(after.bounds), before && rectsPath(before.bounds)),
    facts: [
      ...valueFacts(after, before),
      ['Size', sizeWords(after.bounds) + remark],
      ['Centre', pointWords((left + right) / 2, (top + bottom) / 2)],
    ],
  };
}

export function regionSection(after: Of<'region'>, before?: Of<'region'>): Section {
  const { bounds } = after;
  const rects = edgesOf(after.bands);
  let area = 0;
  for (let at = 0; at < rects.length; at += 4) area += (rects[at + 2] - rects[at]) * (rects[at + 3] - rects[at + 1]);
  const measures: Fact[] = [
    ['Made of', counted(rects.length / 4, 'rectangle')],
    ['Bounds', `${boundsWords(bounds)} ${sizeWords(bounds)}`],
    ['Area', counted(area, 'pixel')],
  ];
  return {
    picture: shapePicture(rectsPath(rects), before && rectsPath(edgesOf(before.bands))),
    facts: rects.length > 0 ? measures : [['Made of', 'nothing: it is empty']],
    notes: valueFacts(after, before),
  };
}

export function pathSection(after: Of<'path'>, before?: Of<'path'>): Section {
  const { path } = after;
  const { contours, lines, curves } = countVerbs(path);
  const bounds = pathBounds(path);
  const parts = [counted(contours, 'contour'), counted(lines, 'line'), counted(curves, 'curve')];
  const facts: Fact[] = before ? [['Before', briefOf(before)]] : [];
  facts.push([before ? 'After' : 'Made of', path.length === 0 ? 'nothing: it is empty' : parts.join(', ')]);
  if (path.length > 0) facts.push(['Bounds', `${boundsWords(bounds)} ${sizeWords(bounds)}`]);
  facts.push(['Fill type', path.fillType]);
  return { picture: shapePicture(path, before?.path), facts };
}

export function pointsSection(after: Of<'points'>, before?: Of<'points'>): Section {
  const count = Math.floor(after.coordinates.length / 2);
  const facts = Array.from({ length: Math.min(count, MOST_LISTED) }, (_, index): Fact => {
    const [was, now] = [before ?? after, after].map((snapshot) => exactPoint(snapshot, index));
    return [count === 1 ? 'Point' : `Point ${index}`, was === now ? now : `${was} → ${now}`];
  });
  if (count > MOST_LISTED) facts.push(['and', counted(count - MOST_LISTED, 'more point')]);
  return { picture: pointsPicture(after.coordinates, before?.coordinates), facts };
}

function exactPoint({ coordinates, integral }: Of<'points'>, index: number): string {
  const pair = coordinates.slice(2 * index, 2 * index + 2);
  return `(${pair.map(integral ? String : floatText).join(', ')})`;
}

function valueFacts(after: Snapshot, before: Snapshot | undefined): Fact[] {
  if (!before) return [['Value', snapshotText(after)]];
  return [
    ['Before', snapshotText(before)],
    ['After', snapshotText(after)],
  ];
}
