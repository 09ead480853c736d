import { describe, expect, test } from 'vitest';
import { complete, compose } from './check';

/** What the drawing sees of `x` in the frame that is shown. */
async function xAt(code: string, time?: number): Promise<number> {
  const inputs: Record<string, string> = time === undefined ? {} : { time: String(time) };
  const { output } = await complete(`${code}\nCanvas(Modifier) { println(x) }`, { inputs });
  return Number(output.at(-1));
}

const animatable = (effect: string) => `
  val a = remember { Animatable(0f) }
  LaunchedEffect(Unit) { ${effect} }
  val x = a.value`;
const counter = (effect: string) => `
  var x by remember { mutableIntStateOf(0) }
  LaunchedEffect(Unit) { ${effect} }`;
const endless = (mode: string) => `
  val x by rememberInfiniteTransition().animateFloat(0f, 100f, infiniteRepeatable(tween(1000, easing = LinearEasing), ${mode}))`;
const linear = 'tween(1000, easing = LinearEasing)';

describe('the value at a time', () => {
  test.each<[string, string, number | undefined, number]>([
    ['a tween', animatable(`a.animateTo(100f, ${linear})`), 250, 25],
    ['a tween, by default at its end', animatable('a.animateTo(100f, tween(3000))'), undefined, 100],
    ['the default easing', animatable('a.animateTo(100f, tween(1000))'), 500, 77.56],
    ['a delayed tween', animatable('a.animateTo(100f, tween(1000, 500, LinearEasing))'), 600, 10],
    ["the user's easing", animatable('a.animateTo(100f, tween(1000, easing = { it * it }))'), 500, 25],
    ['one animation after another', animatable(`a.animateTo(100f, ${linear}); a.animateTo(0f, ${linear})`), 1100, 90],
    ['a loop', animatable(`while (true) { a.snapTo(0f); a.animateTo(100f, ${linear}) }`), 3400, 40],
    ['keyframes', animatable('a.animateTo(100f, keyframes { durationMillis = 1000; 80f at 200 })'), 600, 90],
    // 100 (1 - (1 + wt) e^-wt), with w = 10 and t = 0.1
    ['a critically damped spring', animatable('a.animateTo(100f, spring(stiffness = 100f))'), 100, 26.42],
    ['a spring, by default at rest', animatable('a.animateTo(100f, spring(0.3f, 50f))'), undefined, 100],
    [
      'a cancelled job',
      animatable(`val job = launch { a.animateTo(100f, ${linear}) }; delay(300); job.cancel()`),
      900,
      30,
    ],
    [
      'an interruption',
      animatable(`launch { a.animateTo(100f, ${linear}); a.snapTo(7f) }; delay(500); a.snapTo(1f)`),
      2000,
      1,
    ],
    ['an infinite transition', endless('RepeatMode.Restart'), 1250, 25],
    ['one that runs back', endless('RepeatMode.Reverse'), 1250, 75],
    ['one that is shown under way by default', endless('RepeatMode.Restart'), undefined, 35],
    ['delays', counter('while (isActive) { delay(100); x++ }'), 550, 5],
    ['frames', counter('while (true) withFrameNanos { x++ }'), 160, 10],
    ['a scope that waits for its children', counter('coroutineScope { launch { delay(500) } }; x = 1'), 499, 0],
    ['a wait that `finally` does not see', counter('try { delay(900) } finally { x = 1 }'), 100, 0],
    [
      'animateFloatAsState',
      `var on by remember { mutableStateOf(false) }
       LaunchedEffect(Unit) { delay(200); on = true }
       val x by animateFloatAsState(if (on) 100f else 0f, ${linear})`,
      700,
      50,
    ],
    [
      'an animation that a delay starts, by default at its end',
      `var on by remember { mutableStateOf(false) }
       LaunchedEffect(Unit) { delay(200); on = true }
       val x by animateFloatAsState(if (on) 100f else 0f, tween(4000))`,
      undefined,
      100,
    ],
    [
      'a transition',
      `val state = remember { MutableTransitionState(false).apply { targetState = true } }
       val x by updateTransition(state).animateFloat({ ${linear} }) { if (it) 100f else 0f }`,
      400,
      40,
    ],
    [
      'an effect that restarts with its key',
      `var round by remember { mutableIntStateOf(0) }
       var x by remember { mutableIntStateOf(0) }
       LaunchedEffect(Unit) { delay(250); round = 1 }
       LaunchedEffect(round) { if (round == 0) while (true) { delay(100); x++ } }`,
      1000,
      2,
    ],
    [
      'a coroutine that reads the size that the drawing keeps',
      `var width by remember { mutableStateOf(0f) }
       ${counter('while (true) { delay(100); x += width.toInt() }')}
       Canvas(Modifier.size(20.dp)) { width = size.width }`,
      250,
      40,
    ],
    [
      'a snapshot flow',
      `${counter('delay(100); x = 1')}
       LaunchedEffect(Unit) { snapshotFlow { x }.collect { if (it == 1) x = 5 } }`,
      200,
      5,
    ],
  ])('%s', async (_name, code, time, expected) => {
    expect(await xAt(code, time)).toBeCloseTo(expected, 1);
  });
});

test('the slider covers two cycles of an endless animation, and is absent without one', async () => {
  expect((await complete(endless('RepeatMode.Reverse'))).duration).toBe(2000);
  expect((await complete('Canvas(Modifier) { drawRect(Color.Red) }')).duration).toBe(0);
});

test('a spring ends sooner with a coarser threshold', async () => {
  const code = animatable('a.animateTo(100f)');
  expect(await xAt(code, 150)).toBeLessThan(99);
  expect(await xAt(code.replace('Animatable(0f)', 'Animatable(0f, 10f)'), 150)).toBe(100);
});

test('a change that a coroutine has run past is reported', async () => {
  const trace = await compose(
    `${counter('while (true) { delay(100); x++ }')}\nLaunchedEffect(Unit) { delay(250); x = 100 }`,
  );
  expect(trace.status).toBe('partial');
  expect(trace.diagnostics.map(({ message }) => message).join()).toContain('does not see this change');
});

test('state that changes in every frame is not composed in every frame', async () => {
  const code = `${counter('while (true) withFrameNanos { x++ }')}\nprintln(x)`;
  const { output } = await complete(code, { inputs: { time: '4000' } });
  expect([output.length < 40, output.at(-1)]).toEqual([true, '250']);
});

test('remember computes once, however often the content is composed', async () => {
  const { output } = await complete(`${counter('repeat(3) { delay(10); x++ }')}\nremember { println("once") }\nx + 1`);
  expect(output).toEqual(['once']);
});

test('a composition that keeps changing its own state comes to an end', async () => {
  const { output } = await complete('var n by remember { mutableStateOf(0) }\nprintln(n++)');
  expect(output.length).toBeLessThan(20);
});
