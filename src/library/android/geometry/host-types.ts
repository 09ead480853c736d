import type { Camera } from '../../../graphics/geometry/camera';
import type { Insets } from '../../../graphics/geometry/insets';
import type { Matrix } from '../../../graphics/geometry/matrix';
import type { ScaleToFit } from '../../../graphics/geometry/matrix-fitting';
import type { Path } from '../../../graphics/geometry/path';
import type { PathIterator, PathIteratorSegment } from '../../../graphics/geometry/path-iterator';
import type { PathMeasure } from '../../../graphics/geometry/path-measure';
import type { PathOp } from '../../../graphics/geometry/path-ops';
import type { PathDataNode } from '../../../graphics/geometry/path-parser';
import type { Direction } from '../../../graphics/geometry/path-shapes';
import type { Point, PointF } from '../../../graphics/geometry/point';
import type { Rect } from '../../../graphics/geometry/rect';
import type { RectF } from '../../../graphics/geometry/rect-f';
import type { Region } from '../../../graphics/geometry/region';
import type { RegionOp } from '../../../graphics/geometry/region-ops';
import type { RegionIterator } from '../../../graphics/geometry/region-iterator';
import type { FillType } from '../../../trace/geometry';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Camera: Camera;
    Insets: Insets;
    Matrix: Matrix;
    'Matrix.ScaleToFit': ScaleToFit;
    Path: Path;
    'Path.Direction': Direction;
    'Path.FillType': FillType;
    'Path.Op': PathOp;
    PathIterator: PathIterator;
    'PathIterator.Segment': PathIteratorSegment;
    PathMeasure: PathMeasure;
    'PathParser.PathDataNode': PathDataNode;
    Point: Point;
    PointF: PointF;
    Rect: Rect;
    RectF: RectF;
    Region: Region;
    'Region.Op': RegionOp;
    RegionIterator: RegionIterator;
  }
}
