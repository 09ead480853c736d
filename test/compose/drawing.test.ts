import { describe, expect, test } from 'vitest';
import { diagnosticsOf } from '../support/run';
import { boundsOf, complete, compose, draw, shapesOf } from './check';

describe('where a draw call lands', () => {
  test.each([
    ['drawRect(Color.Red)', [0, 0, 200, 100]],
    ['drawRect(Color.Red, topLeft = Offset(50f, 20f))', [50, 20, 200, 100]],
    ['drawCircle(Color.Red)', [50, 0, 150, 100]],
    ['drawOval(SolidColor(Color.Red), size = Size(40f, 20f))', [0, 0, 40, 20]],
    ['drawRoundRect(Color.Red, Offset(5f, 5f), Size(10f, 10f), CornerRadius(2f))', [5, 5, 15, 15]],
    ['drawPath(Path().apply { addRect(Rect(1f, 2f, 3f, 4f)) }, Color.Red)', [1, 2, 3, 4]],
    ['drawImage(ImageBitmap(8, 4), Offset(10f, 10f))', [10, 10, 18, 14]],
    ['drawImage(ImageBitmap(8, 4), dstSize = IntSize(80, 40))', [0, 0, 80, 40]],
    ['drawOutline(CircleShape.createOutline(Size(20f, 20f), layoutDirection, this), Color.Red)', [0, 0, 20, 20]],
    ['translate(top = 10f) { drawRect(Color.Red) }', [0, 10, 200, 110]],
    ['scale(0.5f) { drawRect(Color.Red) }', [50, 25, 150, 75]],
    ['rotate(90f) { drawRect(Color.Red) }', [50, -50, 150, 150]],
    ['inset(10f, 20f) { drawRect(Color.Red) }', [10, 20, 190, 80]],
    ['inset(10f) { }; drawRect(Color.Red)', [0, 0, 200, 100]],
    ['withTransform({ translate(10f); scale(2f, 1f, Offset.Zero) }) { drawRect(Color.Red) }', [10, 0, 410, 100]],
    ['withTransform({ transform(Matrix().apply { translate(7f) }) }) { drawRect(Color.Red) }', [7, 0, 207, 100]],
    ['drawIntoCanvas { it.drawRect(Rect(1f, 1f, 9f, 9f), Paint()) }', [1, 1, 9, 9]],
    ['drawContext.canvas.nativeCanvas.drawRect(1f, 1f, 9f, 9f, android.graphics.Paint())', [1, 1, 9, 9]],
  ])('%s', async (code, bounds) => {
    expect(boundsOf(await draw(code))).toEqual([bounds]);
  });
});

describe('the paint of a draw call', () => {
  test.each([
    ['drawRect(Color.Red, alpha = 0.5f)', { color: 0x80ff0000 | 0, style: 'FILL', antiAlias: true }],
    [
      'drawRect(Color.Red, style = Stroke(3f, join = StrokeJoin.Round))',
      { style: 'STROKE', strokeWidth: 3, strokeJoin: 'ROUND' },
    ],
    ['drawRect(Color.Red, blendMode = BlendMode.DstOut)', { blendMode: 'DST_OUT' }],
    ['drawRect(Color.Red, blendMode = BlendMode.Softlight)', { blendMode: 'SOFT_LIGHT' }],
    ['drawRect(Color.Red, colorFilter = ColorFilter.tint(Color.Blue))', { colorFilter: { mode: 'SRC_IN' } }],
    [
      'drawLine(Color.Red, Offset.Zero, center, 2f, StrokeCap.Round, PathEffect.dashPathEffect(floatArrayOf(4f, 2f)))',
      { strokeCap: 'ROUND', pathEffect: { kind: 'dash', intervals: [4, 2] } },
    ],
    [
      'drawCircle(Brush.linearGradient(listOf(Color.Red, Color.Blue)), 5f)',
      { shader: { geometry: { x0: 0, y0: 0, x1: 200, y1: 100 } } },
    ],
    [
      'drawRect(Brush.radialGradient(0.2f to Color.Red, 1f to Color.Blue, tileMode = TileMode.Repeated))',
      { shader: { geometry: { x: 100, y: 50, radius: 50 }, positions: [Math.fround(0.2), 1], tileMode: 'REPEAT' } },
    ],
  ])('%s', async (code, paint) => {
    expect(shapesOf(await draw(code))[0].paint).toMatchObject(paint);
  });
});

describe('androidx.graphics.shapes', () => {
  const square = 'RoundedPolygon(floatArrayOf(0f, 0f, 100f, 0f, 100f, 100f, 0f, 100f), CornerRounding(ROUNDING))';
  const lengthOf = async (path: string) =>
    Number((await draw(`println(PathMeasure().apply { setPath(${path}.asComposePath(), false) }.length)`)).output[0]);

  test.each([
    [`${square.replace('ROUNDING', '0f')}.toPath()`, 400],
    [`${square.replace('ROUNDING', '20f')}.toPath()`, 240 + 40 * Math.PI],
    [`${square.replace('ROUNDING', '500f, 1f')}.toPath()`, 100 * Math.PI],
    ['RoundedPolygon.circle(radius = 50f).toPath()', 100 * Math.PI],
    ['RoundedPolygon.rectangle(30f, 20f).toPath()', 100],
    ['RoundedPolygon.pill(100f, 20f).toPath()', 160 + 20 * Math.PI],
    ['Morph(RoundedPolygon(6, 20f), RoundedPolygon(6, 40f)).toPath(0.5f)', 180],
  ])('the perimeter of %s', async (path, length) => {
    expect(Math.abs((await lengthOf(path)) - length)).toBeLessThan(1);
  });
});

test('a clip holds for its block alone', async () => {
  const trace = await draw('clipRect(right = 50f) { drawRect(Color.Red) }; drawRect(Color.Blue)');
  expect(shapesOf(trace).map(({ state }) => state.clipBounds)).toEqual([
    [0, 0, 50, 100],
    [0, 0, 200, 100],
  ]);
  expect(trace.draws).toBe(2);
});

test('a polygon of points joins each to the next', async () => {
  const trace = await draw(
    'drawPoints(listOf(Offset(0f, 0f), Offset(5f, 5f), Offset(9f, 0f)), PointMode.Polygon, Color.Red)',
  );
  expect(shapesOf(trace)[0].shape).toEqual({ kind: 'lines', coordinates: [0, 0, 5, 5, 5, 5, 9, 0] });
});

test('text wraps in the room that is left, and is drawn from its corner', async () => {
  const trace = await complete(`
    val measurer = rememberTextMeasurer()
    Canvas(Modifier.size(100.dp)) { drawText(measurer, "one two", Offset(50f, 10f), TextStyle(fontSize = 20.sp)) }`);
  expect(shapesOf(trace).map(({ shape }) => shape.kind === 'text' && shape.text)).toEqual(['one', 'two']);
  expect(shapesOf(trace)[0].state.matrix).toEqual([1, 0, 50, 0, 1, 10, 0, 0, 1]);
});

test('draw modifiers go around the content in their order', async () => {
  const trace = await complete(`
    Box(Modifier.size(10.dp)
      .drawWithContent { drawContent(); drawRect(Color(0xFF000003)) }
      .drawBehind { drawRect(Color(0xFF000001)) }
      .drawWithCache { onDrawBehind { drawRect(Color(0xFF000002)) } })`);
  expect(shapesOf(trace).map(({ paint }) => paint.color & 0xff)).toEqual([1, 2, 3]);
});

test("a Modifier.Node of the user's draws", async () => {
  const rest = `
    data class Dot(val radius: Float) : ModifierNodeElement<DotNode>() {
      override fun create() = DotNode(radius)
      override fun update(node: DotNode) { node.radius = radius }
    }
    class DotNode(var radius: Float) : Modifier.Node(), DrawModifierNode {
      override fun ContentDrawScope.draw() { drawCircle(Color.Red, radius) }
    }`;
  expect(boundsOf(await complete('Box(Modifier.size(20.dp) then Dot(5f))', { rest }))).toEqual([[5, 5, 15, 15]]);
});

describe('the mistake checks', () => {
  test.each([
    ['drawRect(Color(0x3366CC))', 'transparent-color'],
    ['rotate((Math.PI / 2).toFloat()) { drawRect(Color.Red) }', 'radians-as-degrees'],
    ['drawArc(Color.Red, 0f, (30 / 80 * 360).toFloat(), true)', 'integer-division'],
    ['Path().arcTo(Rect(0f, 0f, 9f, 9f), 10f, 360f, true)', 'full-sweep-arc'],
    ['drawPath(Path().apply { addRect(Rect(50f, 50f, 20f, 20f)) }, Color.Red)', 'inverted-rect'],
    ['drawIntoCanvas { it.save(); it.translate(5f, 5f) }', 'unbalanced-save'],
    ['drawCircle(Color.Red, 5f, Offset(900f, 0f))', 'invisible-draw'],
  ])('%s', async (code, expected) => {
    expect((await draw(code)).diagnostics.map((each) => each.code)).toContain(expected);
  });
});

test('an exception in one drawing marks its line and leaves the next', async () => {
  const trace = await compose(`Row {
    Canvas(Modifier.size(10.dp)) { drawRect(Brush.linearGradient(listOf(Color.Red))) }
    Canvas(Modifier.size(10.dp)) { drawRect(Color.Red) }
  }`);
  expect(trace.status).toBe('threw');
  expect(diagnosticsOf(trace)).toEqual([expect.stringMatching(/^3: error: .*at least 2/)]);
  expect(boundsOf(trace)).toEqual([[10, 0, 20, 10]]);
});
