import { fractionLiteral } from '../../../../project/resources/literals';
import type { XmlNode } from '../../../../project/resources/xml';
import type { Theme } from '../resources/app-resources';
import { Attributes } from '../resources/attributes';
import { GradientDrawable, type Orientation, ORIENTATIONS } from './gradient-drawable';

const SHAPE_NAMES = ['rectangle', 'oval', 'line', 'ring'];
const GRADIENT_NAMES = ['linear', 'radial', 'sweep'];
const CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'];

const PARTS = new Map<string, (shape: GradientDrawable, part: Attributes) => unknown>(
  Object.entries({
    solid: (shape, part) => Object.assign(shape, { color: part.colors('android:color') ?? null, colors: null }),
    size: (shape, part) =>
      (shape.ownSize = [part.pixelSize('android:width') ?? -1, part.pixelSize('android:height') ?? -1]),
    stroke: (shape, part) =>
      (shape.stroke = {
        width: part.pixelSize('android:width') ?? 0,
        colors: part.colors('android:color') ?? null,
        dashWidth: part.pixels('android:dashWidth') ?? 0,
        dashGap: part.pixels('android:dashGap') ?? 0,
      }),
    padding: (shape, part) => (shape.ownPadding = part.edges((side) => `android:${side.toLowerCase()}`)),
    corners: readCorners,
    gradient: readGradient,
  } satisfies Record<string, (shape: GradientDrawable, part: Attributes) => unknown>),
);

export function shapeFromXml(node: XmlNode, theme: Theme): GradientDrawable {
  const shape = new GradientDrawable(theme.resources.run);
  const own = Attributes.ofElement(node, theme);
  shape.shape = SHAPE_NAMES.indexOf(own.word('android:shape', SHAPE_NAMES) ?? 'rectangle');
  shape.innerRadius = own.pixelSize('android:innerRadius') ?? shape.innerRadius;
  shape.innerRadiusRatio = own.float('android:innerRadiusRatio') ?? shape.innerRadiusRatio;
  shape.thickness = own.pixelSize('android:thickness') ?? shape.thickness;
  shape.thicknessRatio = own.float('android:thicknessRatio') ?? shape.thicknessRatio;
  shape.useLevel = own.boolean('android:useLevel') ?? true;
  for (const child of node.children) PARTS.get(child.tag)?.(shape, Attributes.ofElement(child, theme));
  return shape;
}

function readCorners(shape: GradientDrawable, part: Attributes): void {
  shape.cornerRadius = part.pixelSize('android:radius') ?? 0;
  const radii = CORNERS.map((corner) => part.pixelSize(`android:${corner}Radius`) ?? shape.cornerRadius);
  if (radii.some((radius) => radius !== shape.cornerRadius))
    shape.cornerRadii = Float32Array.from(radii.flatMap((r) => [r, r]));
}

function readGradient(shape: GradientDrawable, part: Attributes): void {
  const [start, centre, end] = ['start', 'center', 'end'].map((place) => part.color(`android:${place}Color`));
  shape.color = null;
  shape.colors = Int32Array.from(centre === undefined ? [start ?? 0, end ?? 0] : [start ?? 0, centre, end ?? 0]);
  shape.gradientType = GRADIENT_NAMES.indexOf(part.word('android:type', GRADIENT_NAMES) ?? 'linear');
  shape.gradientCenterX = part.float('android:centerX') ?? 0.5;
  shape.gradientCenterY = part.float('android:centerY') ?? 0.5;
  if (centre !== undefined)
    shape.offsets = [0, shape.gradientCenterX === 0.5 ? shape.gradientCenterY : shape.gradientCenterX, 1];
  // The angle turns anticlockwise from LEFT_RIGHT, and the enum runs the other way.
  const eighths = Math.round((part.float('android:angle') ?? 0) / 45);
  shape.orientation = Object.keys(ORIENTATIONS).at((6 - eighths) % 8) as Orientation;
  const share = fractionLiteral(part.string('android:gradientRadius') ?? '', 1, 1);
  shape.isRadiusRelative = share !== undefined;
  shape.gradientRadius = share ?? part.pixels('android:gradientRadius') ?? shape.gradientRadius;
}
