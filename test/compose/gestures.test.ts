import { expect, test } from 'vitest';
import type { Touch } from '../../src/trace/input';
import { boundsOf, complete, drag, tap } from './check';

/** The output of a box at 20, 20 of 100×100. */
async function heard(modifier: string, touches: Touch[]): Promise<readonly string[]> {
  const trace = await complete(`Box(Modifier.padding(20.dp).size(100.dp).${modifier})`, { touches });
  expect(trace.acceptsTouch).toBe(true);
  return trace.output;
}

const taps = `pointerInput(Unit) {
  detectTapGestures(onLongPress = { println("long") }, onDoubleTap = { println("double") }) { println("tap $it") }
}`;

test.each<[string, string, Touch[], string[]]>([
  ['a tap, in local coordinates', taps, tap(30, 50), ['tap Offset(10.0, 30.0)']],
  ['a tap outside', taps, tap(5, 5), []],
  ['a long press', taps, tap(30, 50, 100, 600), ['long']],
  ['a double tap', taps, [...tap(30, 50), ...tap(30, 50, 250)], ['double']],
  ['MotionEvents', 'pointerInteropFilter { println("${it.action} ${it.x}"); true }', tap(30, 50), ['0 10.0', '1 10.0']],
  ['a click', 'clickable { println("click") }', tap(30, 50), ['click']],
  ['a disabled click', 'clickable(enabled = false) { println("click") }', tap(30, 50), []],
  [
    'a click that is disabled by position',
    'clickable(MutableInteractionSource(), null, false) { println("click") }',
    tap(30, 50),
    [],
  ],
  [
    'a scroll',
    'scrollable(rememberScrollableState { println(it); it }, Orientation.Horizontal, reverseDirection = true)',
    drag([30, 50], [70, 50]),
    ['-12.0', '-20.0'],
  ],
  [
    'a press that awaits its release',
    'pointerInput(Unit) { detectTapGestures(onPress = { println(tryAwaitRelease()) }) }',
    tap(30, 50),
    ['true'],
  ],
  [
    'a drag, less the touch slop',
    'pointerInput(Unit) { detectDragGestures(onDragEnd = { println("end") }) { _, amount -> println(amount.x) } }',
    drag([30, 50], [70, 50]),
    ['12.0', '20.0', 'end'],
  ],
  [
    'a drag across a vertical detector',
    'pointerInput(Unit) { detectVerticalDragGestures { _, amount -> println(amount) } }',
    drag([30, 50], [70, 50]),
    [],
  ],
  [
    'events that are awaited one by one',
    `pointerInput(Unit) { awaitEachGesture {
       println(awaitFirstDown().position.x)
       do { val change = awaitPointerEvent().changes.first(); println(change.position.x) } while (change.pressed)
     } }`,
    [...drag([30, 50], [70, 50]), ...tap(5, 5, 300), ...tap(21, 21, 500)],
    ['10.0', '30.0', '50.0', '50.0', '1.0', '1.0'],
  ],
  ['a touch through a turned layer', `rotate(180f).${taps}`, tap(30, 50), ['tap Offset(90.0, 70.0)']],
])('%s', async (_name, modifier, touches, expected) => {
  expect(await heard(modifier, touches)).toEqual(expected);
});

test('a box follows the finger that drags it', async () => {
  const code = `
    var at by remember { mutableStateOf(Offset.Zero) }
    Box(Modifier.offset { at.round() }.size(50.dp).background(Color.Red)
      .pointerInput(Unit) { detectDragGestures { _, amount -> at += amount } })`;
  expect(boundsOf(await complete(code, { touches: drag([10, 10], [110, 10]) }))).toEqual([[92, 0, 142, 50]]);
});

test('the inner of two clickables takes the click', async () => {
  const code =
    'Box(Modifier.clickable { println("outer") }) { Box(Modifier.size(50.dp).clickable { println("inner") }) }';
  expect((await complete(code, { touches: tap(5, 5) })).output).toEqual(['inner']);
});

test('a tap starts an animation, which is shown at its end', async () => {
  const code = `
    val scope = rememberCoroutineScope()
    val radius = remember { Animatable(5f) }
    Canvas(Modifier.size(100.dp).clickable { scope.launch { radius.animateTo(50f, tween(2000)) } }) {
      drawCircle(Color.Red, radius.value)
    }`;
  expect(boundsOf(await complete(code, { touches: tap(5, 5) }))).toEqual([[0, 0, 100, 100]]);
});

test('a scroll is in progress until the finger lifts', async () => {
  const code = `val state = rememberScrollableState { it }
    Box(Modifier.size(if (state.isScrollInProgress) 80.dp else 100.dp).scrollable(state, Orientation.Horizontal).background(Color.Red))`;
  const touches = drag([30, 50], [70, 50]);
  expect(boundsOf(await complete(code, { touches: touches.slice(0, -1) }))).toEqual([[0, 0, 80, 80]]);
  expect(boundsOf(await complete(code, { touches }))).toEqual([[0, 0, 100, 100]]);
});

test('a raw delta goes to the function of the state', async () => {
  const code = `println(ScrollableState { it / 2 }.dispatchRawDelta(5f))
    DraggableState { println(it) }.dispatchRawDelta(3f)`;
  expect((await complete(code)).output).toEqual(['2.5', '3.0']);
});
