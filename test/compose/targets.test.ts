import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { diagnosticsOf, runKotlin } from '../support/run';
import { boundsOf, complete, compose, shapesOf } from './check';

const inputs = { density: '1', size: '200x100' };

describe('each entry form fills a picture of 200×100', () => {
  test.each([
    '@Composable fun Dial(modifier: Modifier) { Canvas(modifier) { drawRect(Color.Red) } }',
    '@Composable fun Dial(modifier: Modifier = Modifier) { Box { Canvas(modifier) { drawRect(Color.Red) } } }',
    'fun DrawScope.dial() { drawRect(Color.Red) }',
    'fun dial(scope: DrawScope) { scope.drawRect(Color.Red) }',
    'class Painter { fun DrawScope.dial() { drawRect(Color.Red) } }',
    'fun CacheDrawScope.dial() = onDrawBehind { drawRect(Color.Red) }',
    'fun Modifier.dial() = drawBehind { drawRect(Color.Red) }',
    'fun Modifier.dial() = composed { val color = remember { Color.Red }; drawBehind { drawRect(color) } }',
    'fun dial() = GenericShape { size, _ -> addRect(size.toRect()) }',
    'val dial = GenericShape { size, _ -> addRect(size.toRect()) }',
    `class Dial : Shape {
       override fun createOutline(size: Size, layoutDirection: LayoutDirection, density: Density) = Outline.Rectangle(size.toRect())
     }`,
    `class MainActivity : ComponentActivity() {
       override fun onCreate(savedInstanceState: Bundle?) {
         super.onCreate(savedInstanceState)
         setContent { Canvas(Modifier.fillMaxSize()) { drawRect(Color.Red) } }
       }
     }`,
    'drawRect(Color.Red, size = size)',
    'Canvas(Modifier.fillMaxSize()) { drawRect(Color.Red) }',
    'Modifier.drawBehind { drawRect(Color.Red) }',
  ])('%s', async (text) => {
    const trace = await runKotlin(text, { inputs });
    expect([diagnosticsOf(trace), boundsOf(trace)]).toEqual([[], [[0, 0, 200, 100]]]);
  });
});

test('a @Preview supplies the arguments, the size and the background', async () => {
  const trace = await runKotlin(
    `@Composable fun Dot(radius: Float) = Canvas(Modifier.fillMaxSize()) { drawCircle(Color.Red, radius) }
     class Radii : PreviewParameterProvider<Float> { override val values = sequenceOf(7f, 9f) }
     @Preview(widthDp = 40, heightDp = 20, showBackground = true)
     @Composable fun DotPreview(@PreviewParameter(Radii::class) radius: Float) = Dot(radius)`,
    { inputs: { density: '2' }, target: 'DotPreview' },
  );
  expect(trace.surface).toMatchObject({ width: 80, height: 40 });
  expect(shapesOf(trace)).toMatchObject([{ paint: { color: -1 } }, { shape: { bounds: [33, 13, 47, 27] } }]);
});

test('a composable that draws through a wrapper from another file is a target', async () => {
  const files = {
    'Board.kt': '@Composable fun Board(draw: DrawScope.() -> Unit) = Canvas(Modifier.fillMaxSize(), draw)',
  };
  const trace = await runKotlin('@Composable fun Dial() { Board { drawRect(Color.Red) } }', { files, inputs });
  expect(boundsOf(trace)).toEqual([[0, 0, 200, 100]]);
});

test('parameters are inputs', async () => {
  const trace = await runKotlin(
    `@Composable fun Bar(color: Color, at: Offset, progress: () -> Float, thickness: Dp = 4.dp) =
       Canvas(Modifier) { drawRect(color, at, Size(100 * progress(), thickness.toPx())) }`,
    { inputs: { ...inputs, color: '#00FF00', at: '5,6', progress: '0.5', thickness: '9dp' } },
  );
  expect(boundsOf(trace)).toEqual([[5, 6, 55, 15]]);
  expect(shapesOf(trace)[0].paint.color).toBe(0xff00ff00 | 0);
  expect(trace.inputs.find(({ name }) => name === 'thickness')).toMatchObject({
    control: { kind: 'slider', unit: 'dp' },
  });
});

describe('sample data', () => {
  test.each([
    ['values: List<Float>, colors: List<Color>', 'values.size == colors.size', 'true'],
    ['bars: List<Bar>', 'bars[1].label', 'Beta'],
    ['shares: Map<String, Float>', 'shares["Beta"]', '69.0'],
    ['points: List<Pair<String, Int>>', 'points[1].first', 'Beta'],
    ['tags: Set<String>', 'tags.first()', 'Alpha'],
    ['range: ClosedFloatingPointRange<Float>, steps: IntRange', '"$range $steps"', '0.0..100.0 0..100'],
    ['days: List<java.time.LocalDate>', 'days.take(2)', '[2024-06-15, 2024-06-16]'],
    ['model: Counter = viewModel()', 'model.count', '7'],
    ['value: java.math.BigDecimal', 'value.scale()', '0'],
  ])('for %s', async (parameters, expression, expected) => {
    const trace = await runKotlin(`class Bar(val label: Any)
      class Counter : ViewModel() { val count = 7 }
      @Composable fun Chart(${parameters}) = Canvas(Modifier) { println(${expression}); drawRect(Color.Red) }`);
    expect([trace.status, trace.output]).toEqual(['complete', [expected]]);
  });
});

test("an Activity's composable gets its ViewModel", async () => {
  const trace = await runKotlin(`class Counter : ViewModel() { val count = 7 }
    class MainActivity : ComponentActivity() {
      private val model: Counter by viewModels()
      @Composable fun Dial() = Canvas(Modifier) { println(model.count); drawRect(Color.Red) }
    }`);
  expect([trace.status, trace.output]).toEqual(['complete', ['7']]);
});

describe('state is an input', () => {
  const code = `
    var angle by remember { mutableStateOf(30f) }
    val tint = remember { mutableStateOf(Color.Red) }
    Box { val angle by remember { mutableStateOf(8.dp) } }
    println("$angle \${tint.value == Color.Blue}")`;

  test('with the value that the code gives it', async () => {
    const states = (await complete(code)).inputs.filter(({ origin }) => origin === 'state');
    expect(states.map(({ name, value }) => `${name}=${value}`)).toEqual(['angle=30', 'tint=#FFFF0000', 'angle#2=8dp']);
  });

  test('that the user can set', async () => {
    expect((await complete(code, { inputs: { angle: '45', tint: '#0000FF' } })).output).toEqual(['45.0 true']);
  });

  test('and a bad value names the input and its line', async () => {
    const trace = await compose(code, { inputs: { angle: 'wide' } });
    expect(diagnosticsOf(trace)).toEqual([expect.stringMatching(/^3: error: .*angle.*\[bad-input]$/)]);
    expect(trace.output).toEqual(['30.0 false']);
  });
});

test("a composable that reads the app's theme is put inside it", async () => {
  const rest = `
    val LocalInk = staticCompositionLocalOf<Int> { error("No theme") }
    object AppTheme { val ink: Int @Composable get() = LocalInk.current }
    @Composable fun AppTheme(dark: Boolean = isSystemInDarkTheme(), content: @Composable () -> Unit) =
      CompositionLocalProvider(LocalInk provides if (dark) 2 else 1, content = content)`;
  expect((await complete('println(AppTheme.ink)', { rest, inputs: { night: 'true' } })).output).toEqual(['2']);
});

test('a coroutine that waits outside of Compose is reported', async () => {
  const trace = await runKotlin('fun main() { CoroutineScope(Dispatchers.Main).launch { delay(5); println("late") } }');
  expect([trace.status, trace.output]).toEqual(['partial', []]);
});

test('the example draws its rings without a diagnostic', async () => {
  const trace = await runKotlin(readFileSync('examples/compose/ActivityRings.kt', 'utf8'));
  const arcs = shapesOf(trace).flatMap(({ shape }) => (shape.kind === 'arc' ? [Math.round(shape.sweepAngle)] : []));
  expect([diagnosticsOf(trace), arcs]).toEqual([[], [288, 216, 162]]);
});
