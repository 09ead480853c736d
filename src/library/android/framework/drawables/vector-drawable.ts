import type { Canvas } from '../../../../graphics/canvas/canvas';
import { BLACK } from '../../../../graphics/color/color-int';
import { Path } from '../../../../graphics/geometry/path';
import { PathMeasure } from '../../../../graphics/geometry/path-measure';
import { parsePathData } from '../../../../graphics/geometry/path-parser';
import { Paint } from '../../../../graphics/paint/paint';
import { LinearGradient, RadialGradient, type Shader, SweepGradient } from '../../../../graphics/paint/shader';
import { JvmException } from '../../../../jvm/exception';
import type { XmlNode } from '../../../../project/resources/xml';
import type { Theme } from '../resources/app-resources';
import { Attributes } from '../resources/attributes';
import { withAlphaScaled } from '../resources/color-state-list';
import { tileModeOf } from '../resources/mode-attributes';
import { BuiltInDrawable, saving } from './drawable';

type Painter = (canvas: Canvas) => void;

export class VectorDrawable extends BuiltInDrawable {
  private readonly ownSize: readonly number[];
  private readonly viewport: readonly number[];
  private readonly painters: readonly Painter[];

  constructor(node: XmlNode, theme: Theme) {
    super(theme.resources.run);
    const own = Attributes.ofElement(node, theme);
    this.ownSize = [own.pixelSize('android:width') ?? -1, own.pixelSize('android:height') ?? -1];
    this.viewport = [own.float('android:viewportWidth') ?? 1, own.float('android:viewportHeight') ?? 1];
    this.alpha = Math.round((own.float('android:alpha') ?? 1) * 255);
    this.painters = node.children.map((child) => painterOf(child, theme));
  }

  override get intrinsicWidth(): number {
    return this.ownSize[0];
  }

  override get intrinsicHeight(): number {
    return this.ownSize[1];
  }

  draw(canvas: Canvas): void {
    const { bounds } = this;
    if (bounds.isEmpty()) return;
    saving(canvas, () => {
      canvas.clipRect(...bounds.bounds);
      if (this.alpha < 255 || this.effectiveFilter) canvas.saveLayer(bounds.bounds, this.paintOf(BLACK));
      canvas.translate(bounds.left, bounds.top);
      canvas.scale(bounds.width() / this.viewport[0], bounds.height() / this.viewport[1]);
      for (const paint of this.painters) paint(canvas);
    });
  }
}

function painterOf(node: XmlNode, theme: Theme): Painter {
  const own = Attributes.ofElement(node, theme);
  if (node.tag === 'group')
    return groupPainter(
      own,
      node.children.map((child) => painterOf(child, theme)),
    );
  const path = pathOf(own);
  if (node.tag === 'clip-path') return (canvas) => canvas.clipPath(path);
  const paints = [paintOf('fill', node, own), paintOf('stroke', node, own)].filter((paint) => paint !== undefined);
  return (canvas) => paints.forEach((paint) => canvas.drawPath(path, paint));
}

function groupPainter(group: Attributes, children: readonly Painter[]): Painter {
  const number = (name: string, fallback = 0): number => group.float(`android:${name}`) ?? fallback;
  return (canvas) =>
    saving(canvas, () => {
      canvas.translate(number('translateX') + number('pivotX'), number('translateY') + number('pivotY'));
      canvas.rotate(number('rotation'));
      canvas.scale(number('scaleX', 1), number('scaleY', 1));
      canvas.translate(-number('pivotX'), -number('pivotY'));
      for (const paint of children) paint(canvas);
    });
}

function pathOf(own: Attributes): Path {
  try {
    const path = trimmed(new Path(parsePathData(own.string('android:pathData') ?? '')), own);
    if (own.string('android:fillType')?.toLowerCase() === 'evenodd') path.fillType = 'EVEN_ODD';
    return path;
  } catch (error) {
    if (!(error instanceof JvmException)) throw error;
    own.theme.resources.report('broken-resource', `A path of a vector drawable is left out: ${error.detail}`);
    return new Path();
  }
}

function trimmed(path: Path, own: Attributes): Path {
  const [start = 0, end = 1, offset = 0] = ['Start', 'End', 'Offset'].map((part) =>
    own.float(`android:trimPath${part}`),
  );
  if (start === 0 && end === 1) return path;
  const measure = new PathMeasure(path.data);
  const length = measure.length();
  const [from, to] = [start, end].map((share) => ((share + offset) % 1) * length);
  const result = new Path();
  if (from > to) measure.segment(from, length, result, true);
  measure.segment(from > to ? 0 : from, to, result, true);
  return result;
}

function paintOf(part: 'fill' | 'stroke', node: XmlNode, own: Attributes): Paint | undefined {
  const gradient = gradientElement(`android:${part}Color`, node, own);
  const color = gradient ? BLACK : (own.color(`android:${part}Color`) ?? 0);
  if (color >>> 24 === 0) return undefined;
  const paint = new Paint();
  paint.color = withAlphaScaled(color, own.float(`android:${part}Alpha`) ?? 1);
  if (gradient) paint.shader = shaderOf(gradient, own.theme);
  if (part === 'fill') return paint;
  paint.style = 'STROKE';
  paint.strokeWidth = own.float('android:strokeWidth') ?? 0;
  paint.strokeMiter = own.float('android:strokeMiterLimit') ?? 4;
  paint.strokeCap = own.word('android:strokeLineCap', ['BUTT', 'ROUND', 'SQUARE']) ?? 'BUTT';
  paint.strokeJoin = own.word('android:strokeLineJoin', ['MITER', 'ROUND', 'BEVEL']) ?? 'MITER';
  return paint;
}

/** A gradient is written inside the path, or in a colour resource of its own. */
function gradientElement(attribute: string, node: XmlNode, own: Attributes): XmlNode | undefined {
  const value = own.value(attribute);
  const inline = node.children.find((child) => child.attributes.get('name') === attribute)?.children.at(0);
  const element = inline ?? (value.kind === 'file' ? own.theme.resources.table.xml(value.path) : undefined);
  return element?.tag === 'gradient' ? element : undefined;
}

function shaderOf(gradient: XmlNode, theme: Theme): Shader {
  const own = Attributes.ofElement(gradient, theme);
  const number = (name: string): number => own.float(`android:${name}`) ?? 0;
  const items = gradient.children.map((item) => Attributes.ofElement(item, theme));
  const [start = 0, centre, end = 0] = ['start', 'center', 'end'].map((place) => own.color(`android:${place}Color`));
  const hasItems = items.length > 1;
  const colors = hasItems
    ? items.map((item) => item.color('android:color') ?? 0)
    : centre === undefined
      ? [start, end]
      : [start, centre, end];
  const offsets = hasItems ? items.map((item) => item.float('android:offset') ?? 0) : null;
  const tileMode = tileModeOf(own, 'android:tileMode') ?? 'CLAMP';
  switch (own.word('android:type', ['linear', 'radial', 'sweep'])) {
    case 'sweep':
      return new SweepGradient(number('centerX'), number('centerY'), colors, offsets);
    case 'radial':
      return new RadialGradient(
        number('centerX'),
        number('centerY'),
        number('gradientRadius') || 0.001,
        colors,
        offsets,
        tileMode,
      );
    default:
      return new LinearGradient(
        number('startX'),
        number('startY'),
        number('endX'),
        number('endY'),
        colors,
        offsets,
        tileMode,
      );
  }
}
