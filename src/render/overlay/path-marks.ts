import { Verb, type Bounds, type PathData } from '../../trace/geometry';
import { centerOf, cornersOf, type Point } from './boxes';
import { pointOnSegment, segmentsOf, tightBounds, type Segment } from './segments';
import { DASHED, DOTTED, type Sketch } from './sketch';

/** Beyond this many numbers a path's points would be a smear, so only its bounds are shown. */
const LONGEST_DETAILED_PATH = 3000;
const LEAST_POINT_DISTANCE = 9;
const LEAST_ARROW_SEGMENT = 36;

/** Numbered points, control handles, directions, the starts of contours and both kinds of bounds. */
export function sketchPathDetails(sketch: Sketch, path: PathData, controlBounds: Bounds, color: string): void {
  const isShort = path.length <= LONGEST_DETAILED_PATH;
  sketchBounds(sketch, controlBounds, isShort ? tightBounds(path) : undefined, color);
  if (!isShort) return;

  const [points, starts, handles, controls, directions] = Array.from({ length: 5 }, () => sketch.pen());
  let number = 0;
  let lastShown: Point | undefined;
  let contourStart: Point = [NaN, NaN];
  for (const segment of segmentsOf(path)) {
    const end = segment.points[segment.points.length - 1];
    if (screenDistance(sketch, segment.points[0], pointOnSegment(segment, 0.5)) > LEAST_ARROW_SEGMENT / 2) {
      directions.head(pointOnSegment(segment, 0.49), pointOnSegment(segment, 0.51));
    }
    if (segment.verb === Verb.Close) continue;
    const hasRoom = !lastShown || screenDistance(sketch, lastShown, end) >= LEAST_POINT_DISTANCE;
    if (segment.verb === Verb.Move) {
      contourStart = end;
      starts.dot(end, 6.5);
    }
    for (const [anchor, control] of hasRoom ? handlesOf(segment) : []) {
      handles.line(anchor, control);
      controls.dot(control, 2.5);
    }
    const isBackAtStart = segment.verb !== Verb.Move && screenDistance(sketch, contourStart, end) < 1;
    if (segment.verb === Verb.Move || (hasRoom && !isBackAtStart)) {
      points.dot(end, 3);
      sketch.note(
        [end],
        segment.verb === Verb.Move ? `${number} start` : String(number),
        color,
        -1,
        centerOf(controlBounds),
      );
      lastShown = end;
    }
    number++;
  }
  sketch.draw('control-handles', handles, { color, stroke: 0.5 });
  sketch.draw('control-handles', controls, { color: '#ffffff', fill: 1 });
  sketch.draw('control-handles', controls, { color, stroke: 1 });
  sketch.draw('direction', directions, { color, stroke: 1, width: 2 });
  sketch.draw('contour-start', starts, { color, stroke: 1, width: 1.5 });
  sketch.draw('path-points', points, { color, fill: 1 });
}

function handlesOf({ points }: Segment): [anchor: Point, control: Point][] {
  const last = points.length - 1;
  return last < 2
    ? []
    : [
        [points[0], points[1]],
        [points[last], points[last - 1]],
      ];
}

function sketchBounds(sketch: Sketch, control: Bounds, tight: Bounds | undefined, color: string): void {
  const differ = tight?.some((edge, at) => Math.abs(edge - control[at]) * sketch.view.camera.scale > 1);
  sketch.draw('control-bounds', sketch.pen().box(control), { color, stroke: 0.6, dash: DOTTED });
  sketch.note(cornersOf(control), differ ? 'bounds with control points' : 'bounds', color, -2);
  if (!tight || !differ) return;
  sketch.draw('bounds', sketch.pen().box(tight), { color, stroke: 0.45, dash: DASHED });
  sketch.note(cornersOf(tight), 'tight bounds', color, -2);
}

function screenDistance(sketch: Sketch, a: Point, b: Point): number {
  const [[ax, ay], [bx, by]] = [sketch.onScreen(a), sketch.onScreen(b)];
  return Math.hypot(bx - ax, by - ay);
}
