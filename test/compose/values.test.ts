import { expect, test } from 'vitest';
import { outputOf, runKotlin } from '../support/run';
import { complete } from './check';

test.each([
  ['Offset(1f, 2f) + Offset(3f, 4f) * 2f', 'Offset(7.0, 10.0)'],
  ['Offset(3f, 4f).getDistance()', '5.0'],
  ['Offset.Unspecified.isSpecified', 'false'],
  ['Offset(1f, 2f) == Offset(1f, 2f)', 'true'],
  ['Offset(1f, 2f).copy(y = 5.26f)', 'Offset(1.0, 5.3)'],
  ['Offset(1f, 2f).let { (x, y) -> x - y }', '-1.0'],
  ['Size(10f, 4f).center', 'Offset(5.0, 2.0)'],
  ['Size(10f, 4f) / 2f', 'Size(5.0, 2.0)'],
  ['IntSize(7, 4).toSize().maxDimension', '7.0'],
  ['Offset(1.5f, -1.5f).round()', '(2, -1)'],
  ['Rect(center = Offset(5f, 5f), radius = 2f)', 'Rect.fromLTRB(3.0, 3.0, 7.0, 7.0)'],
  ['Rect(Offset(1f, 2f), Size(3f, 4f)).bottomRight', 'Offset(4.0, 6.0)'],
  ['Offset(4f, 1f) in Rect(0f, 0f, 4f, 4f)', 'false'],
  ['Rect(0f, 0f, 4f, 4f).intersect(Rect(6f, 1f, 9f, 3f)).isEmpty', 'true'],
  ['Rect(0f, 0f, 4.5f, 4f).toAndroidRectF()', 'RectF(0.0, 0.0, 4.5, 4.0)'],
  ['16.dp * 2 - 4.dp', '28.0.dp'],
  ['16.dp / 4.dp', '4.0'],
  ['20.dp.coerceAtMost(12.dp)', '12.0.dp'],
  ['with(LocalDensity.current) { 16.dp.toPx() }', '40.0'],
  ['with(LocalDensity.current) { 50.toDp() }', '20.0.dp'],
  ['with(LocalDensity.current) { 1.dp.roundToPx() }', '3'],
  ['lerp(10.dp, 20.dp, 0.25f)', '12.5.dp'],
  ['Color.Red', 'Color(1.0, 0.0, 0.0, 1.0, sRGB IEC61966-2.1)'],
  ['Color.Red.copy(alpha = 0.5f).alpha', '0.5019608'],
  ['Color.Red.value.toString(16)', 'ffff000000000000'],
  ['android.graphics.Color.toArgb(Color.Blue.value.toLong())', '-16776961'],
  ['Color(Color.Cyan.value) == Color.Cyan', 'true'],
  ['Color(Color.Unspecified.value).isSpecified', 'false'],
  ['DefaultAlpha', '1.0'],
  // A tint of 11% at 6 dp, over black.
  [
    'lightColorScheme(primary = Color.Blue, surface = Color.Black).surfaceColorAtElevation(6.dp).toArgb() and 0xFFFFFF',
    '27',
  ],
  ['Color(0xFF102030) == Color(16, 32, 48)', 'true'],
  ['Color.Transparent == Color.Unspecified', 'false'],
  ['Color.hsv(120f, 1f, 1f) == Color.Green', 'true'],
  ['Color.hsl(240f, 1f, 0.5f).toArgb() == android.graphics.Color.BLUE', 'true'],
  // Oklab's middle grey, where sRGB's would be 808080.
  ['Integer.toHexString(lerp(Color.Black, Color.White, 0.5f).toArgb())', 'ff636363'],
  ['Matrix().apply { translate(10f, 0f); scale(2f, 2f) }.map(Offset(1f, 1f))', 'Offset(12.0, 2.0)'],
  ['Matrix().apply { rotateZ(90f) }.map(Offset(1f, 0f))', 'Offset(0.0, 1.0)'],
  ['Matrix().apply { translate(0f, 10f); rotateX(60f) }.map(Offset.Zero)', 'Offset(0.0, 5.0)'],
  ['Matrix().apply { translate(3f, 4f); scale(2f, 2f); invert() }.map(Offset(5f, 8f))', 'Offset(1.0, 2.0)'],
  ['Matrix().apply { translate(3f, 4f) }.values[Matrix.TranslateY]', '4.0'],
  ['Matrix().also { it.setFrom(android.graphics.Matrix().apply { setTranslate(7f, 0f) }) }[3, 0]', '7.0'],
  ['Path().apply { moveTo(1f, 2f); relativeLineTo(3f, 4f) }.getBounds()', 'Rect.fromLTRB(1.0, 2.0, 4.0, 6.0)'],
  ['Path().also { it.asAndroidPath().lineTo(5f, 5f) }.isEmpty', 'false'],
  ['PathMeasure().apply { setPath(Path().apply { lineTo(30f, 40f) }, false) }.getPosition(25f)', 'Offset(15.0, 20.0)'],
  ['PathParser().parsePathString("M1 2l3 4").toNodes().toPath().getBounds()', 'Rect.fromLTRB(1.0, 2.0, 4.0, 6.0)'],
  ['listOf(1, 2, 3).fastMap { it * 2 }', '[2, 4, 6]'],
  ['buildList { listOf(1, 2).fastForEach { add(it) }; listOf(1, 2).fastForEachReversed { add(it) } }', '[1, 2, 2, 1]'],
  ['2.6f.fastCoerceIn(0f, 1.6f).fastRoundToInt()', '2'],
  ['listOf<DrawStyle>(Fill, Stroke(1f)).map { it is Fill }', '[true, false]'],
  ['kotlinx.collections.immutable.persistentListOf(5, 0).let { it to it.add(7).remove(0) }', '([5, 0], [5, 7])'],
  ['Alignment.TopEnd', 'BiasAlignment(horizontalBias=1.0, verticalBias=-1.0)'],
  ['mutableStateOf<Long>(2).value * Int.MAX_VALUE', '4294967294'],
  ['remember { mutableStateOf(0L).apply { value = 2 } }.value * Int.MAX_VALUE', '4294967294'],
  ['derivedStateOf { Math.random() }.let { it.value == it.value }', 'true'],
  [
    'remember { mutableStateOf(1).run { val twice = derivedStateOf { value * 2 }; value = twice.value; twice.value } }',
    '4',
  ],
  ['Morph(RoundedPolygon(3, 0f), RoundedPolygon(4)).toPath(1f).isEmpty', 'false'],
  ['MaterialTheme.colorScheme.primary == Color(0xFF6750A4)', 'true'],
])('%s is %s', async (expression, expected) => {
  const { output } = await complete(`println(${expression})`, { inputs: { density: '2.5' } });
  expect([...new Set(output)]).toEqual([expected]);
});

test('imports decide between the two kinds of Rect', async () => {
  const text = `
    import android.graphics.Rect
    import androidx.compose.ui.geometry.Rect as ComposeRect
    import androidx.compose.ui.graphics.Color.Companion.Red
    import androidx.compose.ui.graphics.toComposeRect
    fun main() {
      println(Rect(1, 2, 3, 4))
      println(Rect(1, 2, 3, 4).toComposeRect() == ComposeRect(1f, 2f, 3f, 4f))
      println(Red.red)
    }`;
  expect(await outputOf(text, { path: 'main.kt' })).toEqual(['Rect(1, 2 - 3, 4)', 'true', '1.0']);
});

test("a file that has nothing of Compose does not get Compose's names", async () => {
  const trace = await runKotlin('println(16.dp)');
  expect(trace.status).toBe('partial');
});

test('a step on a Matrix has its sixteen values before and after', async () => {
  const { steps } = await complete('val m = Matrix()\nm.translate(5f, 6f)');
  const { before, after } = steps.at(-1)!.receiver!;
  expect([before, after]).toMatchObject([
    { kind: 'matrix4', values: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] },
    { kind: 'matrix4', values: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 6, 0, 1] },
  ]);
});

test("the user's extensions reach a companion, and hide the library's own", async () => {
  const rest = `val Color.Companion.Brand get() = Red.copy(blue = 1f)
    fun Offset.Companion.diagonal(length: Float) = Zero + Offset(length, length)
    val IntSize.center get() = Offset(width / 2f, height / 2f)`;
  const body = 'println(Color.Brand == Color.Magenta); println(Offset.diagonal(2f)); println(IntSize(3, 5).center)';
  expect((await complete(body, { rest })).output).toEqual(['true', 'Offset(2.0, 2.0)', 'Offset(1.5, 2.5)']);
});

test('a cache can be sized by the heap', async () => {
  expect(await outputOf('println(Runtime.getRuntime().maxMemory() / 1024 / 8)', { path: 'main.kt' })).toEqual([
    '32768',
  ]);
});
