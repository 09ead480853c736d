/** The composables that only lay out. Their parameters take any value, so that an unknown one does not cost the content. */
import { illegalArgument } from '../../../graphics/exceptions';
import { type Declaration, extensions, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, type Value } from '../../../interpreter/values';
import { ANIMATION, LAYOUT } from '../packages';
import { hostAs, numberFrom } from '../results';
import { COMPOSER } from '../runtime/composer';
import { byName, computedTopLevel, type NamedValues } from '../tables';
import { densityOf, Dp } from '../values/units';
import { alignmentFrom, Arrangement } from './alignment';
import type { Constraints } from './constraints';
import { emitLayout, appended } from './modifier';
import { FIRST_BASELINE, Placeable } from './placeable';
import { boxPolicy, flowPolicy, linePolicy, type Policy } from './policies';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    BoxWithConstraintsScope: ConstraintsScope;
  }
}

/** One object serves as the scope of Box, Row and Column, whose modifiers are extensions here. */
export const LAYOUT_SCOPE = { javaClass: `${LAYOUT}.BoxScope` };

class ConstraintsScope {
  constructor(readonly constraints: Constraints) {}
}

export const spacerPolicy: Policy = (_, room) =>
  new Placeable(
    room.minWidth === room.maxWidth ? room.maxWidth : 0,
    room.minHeight === room.maxHeight ? room.maxHeight : 0,
  );

export const arrangementFrom = (value: Value | undefined, run: Run): Arrangement | undefined =>
  hostAs(Arrangement, value, run);

function container(
  packageName: string,
  name: string,
  names: readonly string[],
  policy: (given: NamedValues, run: Run) => Policy,
): Declaration {
  const emit = (given: NamedValues, run: Run): void =>
    emitLayout(given.modifier, policy(given, run), run, () =>
      hostAs(Callable, given.content, run)?.callOn(LAYOUT_SCOPE),
    );
  return computedTopLevel(packageName, byName(`void ${name}`, ['modifier', ...names, 'content'], emit));
}

const BOX_PARAMETERS = ['contentAlignment', 'propagateMinConstraints'];

function box(given: NamedValues, run: Run): Policy {
  return boxPolicy(run, alignmentFrom(given.contentAlignment, run), given.propagateMinConstraints === true);
}

function boxWithConstraints(given: NamedValues, run: Run): void {
  const compose = run.state(COMPOSER).subcomposition();
  const [content, policy] = [hostAs(Callable, given.content, run), box(given, run)];
  emitLayout(
    given.modifier,
    (_, room) =>
      policy(
        compose(() => content?.callOn(new ConstraintsScope(room))),
        room,
      ),
    run,
  );
}

/** Content comes and goes at once, without the transition. */
function animatedVisibility({ visible, visibleState, modifier, content }: NamedValues, run: Run): void {
  const asked = visible ?? visibleState ?? null;
  if (!run.test(run.getProperty(asked, 'targetState') ?? asked)) return;
  emitLayout(modifier, boxPolicy(run), run, () => hostAs(Callable, content, run)?.call());
}

function animatedContent(given: NamedValues, run: Run): void {
  const show = (): unknown => hostAs(Callable, given.content, run)?.callOn(LAYOUT_SCOPE, given.targetState ?? null);
  emitLayout(given.modifier, box(given, run), run, show);
}

const inDp = (pixels: number, run: Run): Dp => new Dp(pixels / densityOf(run));
const VISIBILITY_PARAMETERS = ['visible', 'modifier', 'enter', 'exit', 'label', 'visibleState', 'content'];

export const containerDeclarations: readonly Declaration[] = [
  container(LAYOUT, 'Box', BOX_PARAMETERS, box),
  container(LAYOUT, 'Row', ['horizontalArrangement', 'verticalAlignment'], (given, run) =>
    linePolicy(run, 0, arrangementFrom(given.horizontalArrangement, run), alignmentFrom(given.verticalAlignment, run)),
  ),
  container(LAYOUT, 'Column', ['verticalArrangement', 'horizontalAlignment'], (given, run) =>
    linePolicy(run, 1, arrangementFrom(given.verticalArrangement, run), alignmentFrom(given.horizontalAlignment, run)),
  ),
  container(LAYOUT, 'FlowRow', ['horizontalArrangement', 'verticalArrangement', 'maxItemsInEachRow'], (given, run) =>
    flowPolicy(
      run,
      arrangementFrom(given.horizontalArrangement, run),
      arrangementFrom(given.verticalArrangement, run),
      numberFrom(given.maxItemsInEachRow, run),
    ),
  ),
  extensions('androidx.activity.compose', 'ComponentActivity', {
    'void setContent(Function content)': (_, content, run) =>
      emitLayout(undefined, boxPolicy(run), run, () => content.call()),
  }),
  topLevel(LAYOUT, { 'void Spacer(Object modifier)': (modifier, run) => emitLayout(modifier, spacerPolicy, run) }),
  computedTopLevel(
    LAYOUT,
    byName('void BoxWithConstraints', ['modifier', ...BOX_PARAMETERS, 'content'], boxWithConstraints),
  ),
  computedTopLevel(ANIMATION, {
    ...byName('void AnimatedVisibility', VISIBILITY_PARAMETERS, animatedVisibility),
    ...byName('void Crossfade', ['targetState', 'modifier', 'animationSpec', 'label', 'content'], animatedContent),
    ...byName(
      'void AnimatedContent',
      ['targetState', 'modifier', 'transitionSpec', 'contentAlignment', 'label', 'contentKey', 'content'],
      animatedContent,
    ),
  }),
  libraryClass(LAYOUT, 'BoxScope', { isInterface: true, standIn: () => LAYOUT_SCOPE }, {}),
  ...['RowScope', 'ColumnScope'].map((name) => typeAlias(LAYOUT, name, 'BoxScope')),
  libraryClass(
    LAYOUT,
    'BoxWithConstraintsScope',
    { host: ConstraintsScope, isInterface: true, implements: ['BoxScope'] },
    {
      'Constraints constraints': ({ constraints }) => constraints,
      'Dp minWidth': ({ constraints }, run) => inDp(constraints.minWidth, run),
      'Dp maxWidth': ({ constraints }, run) => inDp(constraints.maxWidth, run),
      'Dp minHeight': ({ constraints }, run) => inDp(constraints.minHeight, run),
      'Dp maxHeight': ({ constraints }, run) => inDp(constraints.maxHeight, run),
    },
  ),
  extensions(LAYOUT, 'Modifier', {
    'Modifier align(Object alignment)': (modifier, alignment) => appended(modifier, { data: { alignment } }),
    'Modifier alignBy(AlignmentLine alignmentLine)': (modifier, line) => appended(modifier, { data: { line } }),
    'Modifier alignByBaseline()': (modifier) => appended(modifier, { data: { line: FIRST_BASELINE } }),
    'Modifier matchParentSize()': (modifier) => appended(modifier, { data: { matchesParent: true } }),
    'Modifier weight(float weight, boolean fill = true)': (modifier, share, fills) => {
      if (!(share > 0)) throw illegalArgument('invalid weight; must be greater than zero');
      return appended(modifier, { data: { weight: { share, fills } } });
    },
  }),
];
