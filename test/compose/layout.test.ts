import { describe, expect, test } from 'vitest';
import { boundsOf, complete, compose, shapesOf } from './check';

const rest = '@Composable fun Tile(modifier: Modifier) = Canvas(modifier) { drawRect(Color.Red) }';
const inputs = { size: '200x100' };

describe('where tiles land on a picture of 200×100', () => {
  test.each([
    ['Tile(Modifier.fillMaxSize())', [[0, 0, 200, 100]]],
    ['Tile(Modifier.fillMaxWidth(0.5f).height(10.dp))', [[0, 0, 100, 10]]],
    ['Tile(Modifier.size(500.dp))', [[0, 0, 200, 100]]],
    ['Tile(Modifier.requiredSize(220.dp, 10.dp))', [[-10, 0, 210, 10]]],
    ['Tile(Modifier.padding(10.dp).size(20.dp))', [[10, 10, 30, 30]]],
    ['Tile(Modifier.size(40.dp).padding(start = 10.dp))', [[10, 0, 40, 40]]],
    ['Tile(Modifier.sizeIn(maxWidth = 30.dp, maxHeight = 20.dp).fillMaxSize())', [[0, 0, 30, 20]]],
    ['Tile(Modifier.aspectRatio(1f))', [[0, 0, 100, 100]]],
    ['Tile(Modifier.offset(5.dp, 6.dp).size(10.dp))', [[5, 6, 15, 16]]],
    ['Tile(Modifier.offset { IntOffset(3, 0) }.size(10.dp))', [[3, 0, 13, 10]]],
    ['Tile(Modifier.fillMaxSize().wrapContentSize().size(20.dp))', [[90, 40, 110, 60]]],
    ['Tile(Modifier.size(20.dp).graphicsLayer { scaleX = 2f; translationY = 5f })', [[-10, 5, 30, 25]]],
    ['Tile(Modifier.size(40.dp, 20.dp).rotate(90f))', [[10, -10, 30, 30]]],
    ['Box(Modifier.fillMaxSize(), Alignment.BottomEnd) { Tile(Modifier.size(10.dp)) }', [[190, 90, 200, 100]]],
    ['Box { Spacer(Modifier.size(30.dp)); Tile(Modifier.matchParentSize()) }', [[0, 0, 30, 30]]],
    ['BoxWithConstraints { Tile(Modifier.size(maxWidth / 4)) }', [[0, 0, 50, 50]]],
    [
      'Row { Tile(Modifier.size(20.dp)); Tile(Modifier.weight(1f).height(10.dp).align(Alignment.Bottom)) }',
      [
        [0, 0, 20, 20],
        [20, 10, 200, 20],
      ],
    ],
    [
      'Column(verticalArrangement = Arrangement.spacedBy(5.dp)) { repeat(2) { Tile(Modifier.size(10.dp)) } }',
      [
        [0, 0, 10, 10],
        [0, 15, 10, 25],
      ],
    ],
    [
      'Row(Modifier.fillMaxWidth(), Arrangement.SpaceBetween) { repeat(2) { Tile(Modifier.size(10.dp)) } }',
      [
        [0, 0, 10, 10],
        [190, 0, 200, 10],
      ],
    ],
    [
      'FlowRow { repeat(2) { Tile(Modifier.size(120.dp, 10.dp)) } }',
      [
        [0, 0, 120, 10],
        [0, 10, 120, 20],
      ],
    ],
    [
      'LazyColumn { items(1_000_000) { Tile(Modifier.size(60.dp)) } }',
      [
        [0, 0, 60, 60],
        [0, 60, 60, 120],
      ],
    ],
    [
      'LazyColumn(state = rememberLazyListState(2, 5)) { item { }; items(3) { Tile(Modifier.size(10.dp * it)) } }',
      [
        [0, -5, 10, 5],
        [0, 5, 20, 25],
      ],
    ],
    [
      `@Composable fun Lined(baseline: Int, modifier: Modifier) = Layout({ Tile(Modifier.size(20.dp)) }, modifier) { (tile), room ->
         layout(20, 20, mapOf(FirstBaseline to baseline)) { tile.measure(room).place(0, 0) }
       }
       Row { Lined(5, Modifier.alignByBaseline()); Lined(18, Modifier.alignByBaseline()) }`,
      [
        [0, 13, 20, 33],
        [20, 0, 40, 20],
      ],
    ],
    [
      'LazyVerticalGrid(GridCells.Fixed(2)) { items(3) { Tile(Modifier.height(10.dp)) } }',
      [
        [0, 0, 100, 10],
        [100, 0, 200, 10],
        [0, 10, 100, 20],
      ],
    ],
    [
      'Layout({ Tile(Modifier) }) { (tile), _ -> layout(50, 50) { tile.measure(Constraints.fixed(8, 8)).place(2, 3) } }',
      [[2, 3, 10, 11]],
    ],
    [
      'Box { Tile(Modifier.size(9.dp).zIndex(1f)); Tile(Modifier.size(5.dp)) }',
      [
        [0, 0, 5, 5],
        [0, 0, 9, 9],
      ],
    ],
    [
      `var width by remember { mutableStateOf(0) }
       Column { Spacer(Modifier.width(70.dp).onSizeChanged { width = it.width }); Tile(Modifier.size(width.dp)) }`,
      [[0, 0, 70, 70]],
    ],
  ])('%s', async (code, bounds) => {
    expect(boundsOf(await complete(code, { rest, inputs }))).toEqual(bounds);
  });
});

describe('the size of the picture', () => {
  test.each([
    ['Tile(Modifier.size(30.dp, 20.dp))', [30, 20]],
    ['Column(Modifier.verticalScroll(rememberScrollState())) { Tile(Modifier.size(10.dp, 5000.dp)) }', [10, 5000]],
  ])('%s', async (code, [width, height]) => {
    expect((await complete(code, { rest })).surface).toMatchObject({ width, height });
  });

  test('a drawing without a size gets the screen', async () => {
    const trace = await complete('Tile(Modifier)', { rest, inputs: { density: '3' } });
    expect(boundsOf(trace)).toEqual([[0, 0, 1080, 1920]]);
  });
});

test("a lazy list's state tells what it shows", async () => {
  const code = `
    val state = rememberLazyListState(1)
    LazyColumn(Modifier.drawBehind {
      val info = state.layoutInfo
      println("\${info.visibleItemsInfo.map { it.index to it.offset }} \${info.totalItemsCount} \${state.canScrollForward} \${info.viewportSize}")
    }, state) { items(9) { Spacer(Modifier.size(60.dp)) } }`;
  expect((await complete(code, { inputs })).output).toEqual(['[(1, 0), (2, 60)] 9 true 60 x 100']);
});

test("a node of the user's hands its data to the parent", async () => {
  const rest = `
    class Label : Modifier.Node(), ParentDataModifierNode { override fun Density.modifyParentData(parentData: Any?) = "left" }
    object Labelled : ModifierNodeElement<Label>() { override fun create() = Label() }`;
  const code = 'Layout({ Spacer(Labelled) }) { (child), _ -> println(child.parentData); layout(1, 1) { } }';
  expect((await complete(code, { rest })).output).toEqual(['left']);
});

test('a text keeps the room of its minLines', async () => {
  const heightOf = async (text: string) => (await complete(text)).surface.height;
  expect(await heightOf('Text("a", minLines = 3)')).toBe(await heightOf('Text("a\\nb\\nc")'));
});

test('clip and background follow their shape', async () => {
  const trace = await complete(
    'Box(Modifier.size(20.dp).clip(CircleShape).background(Color.Red, CutCornerShape(5.dp)))',
  );
  expect(shapesOf(trace)).toMatchObject([{ shape: { kind: 'path' }, state: { clip: { shape: { kind: 'path' } } } }]);
});

test('a Coil image is the sample picture, has loaded, and gets a note', async () => {
  const trace = await complete(`
    val painter = rememberAsyncImagePainter("cat.png")
    if (painter.state is AsyncImagePainter.State.Success) Image(painter, null, Modifier.size(40.dp))`);
  expect(boundsOf(trace)).toEqual([[0, 5, 40, 35]]);
  expect(trace.diagnostics.map(({ code }) => code)).toEqual(['approximated']);
});

describe('what is not rendered', () => {
  const tile = 'Tile(Modifier.size(10.dp))';

  test.each([
    `Card { ${tile} }`,
    `Scaffold(topBar = { TopAppBar(title = { Icon(Icons.Default.Add, null) }) }) { Box(Modifier.padding(it)) { ${tile} } }`,
    `Button(onClick = { }, colors = ButtonDefaults.buttonColors()) { ${tile} }`,
    `val requester = remember { FocusRequester() }; ${tile}`,
    'Tile(Modifier.semantics { }.statusBarsPadding().size(10.dp))',
  ])('%s runs its content without a word, and is listed as skipped', async (code) => {
    const trace = await complete(code, { rest });
    expect([trace.draws, trace.diagnostics]).toEqual([1, []]);
    expect(trace.skipped).not.toEqual([]);
  });

  test.each([
    `GlassPanel { ${tile} }`,
    `Column { ${tile}; SalesCard(2024) }`,
    `Column { ${tile}; LaunchedEffect(Unit) { Animatable(0f).animateDecay(1f, missingDecay()) } }`,
    'Tile(Modifier.basicMarquee().size(10.dp))',
    `Column { ${tile}; LaunchedEffect(Unit) { launch(start = CoroutineStart.LAZY) { } } }`,
    'Tile(Modifier.padding(Missing.margin).size(10.dp))',
    `Column { ${tile}; AndroidView({ Chart(it) }, Modifier) }`,
    `Column { ${tile}; withMissingScope { ${tile} } }`,
    'Canvas(Modifier.size(10.dp)) { drawRect(Color.Red); drawSparkles() }',
  ])('%s could change the picture, and is reported', async (code) => {
    const trace = await compose(code, { rest });
    expect([trace.status, trace.draws]).toEqual(['partial', 1]);
    expect(trace.diagnostics.map(({ location }) => location.line)).toContain(2);
  });
});
