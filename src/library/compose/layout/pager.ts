/** A pager shows the page that it starts on. */
import { type Declaration, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable } from '../../../interpreter/values';
import { FOUNDATION } from '../packages';
import { hostAs } from '../results';
import { byName, computedTopLevel, type NamedValues, words } from '../tables';
import { Alignment } from './alignment';
import type { Axis } from './constraints';
import { LAYOUT_SCOPE } from './containers';
import { viewport } from './lazy-layouts';
import { emitLayout } from './modifier';
import { boxPolicy } from './policies';
import { filling } from './size-modifiers';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    PagerState: PagerState;
  }
}

const PAGER = `${FOUNDATION}.pager`;
const PARAMETERS = words(
  'state modifier contentPadding beyondViewportPageCount pageSpacing flingBehavior userScrollEnabled key pageContent',
);

class PagerState {
  constructor(
    readonly page: number,
    readonly count: Callable,
  ) {}
}

function pager(axis: Axis, given: NamedValues, run: Run): void {
  const page = hostAs(PagerState, given.state, run)?.page ?? 0;
  const policy = boxPolicy(run, new Alignment(axis === 0 ? [-1, 0] : [0, -1]));
  const content = (): unknown => hostAs(Callable, given.pageContent, run)?.callOn(LAYOUT_SCOPE, page);
  emitLayout(filling(viewport(given, run), [axis], 1), policy, run, content);
}

export const pagerDeclarations: readonly Declaration[] = [
  libraryClass(
    PAGER,
    'PagerState',
    { host: PagerState },
    {
      'int currentPage': ({ page }) => page,
      'int settledPage': ({ page }) => page,
      'int targetPage': ({ page }) => page,
      'Object pageCount': ({ count }) => count.call(),
      'float currentPageOffsetFraction': () => 0,
      'boolean isScrollInProgress': () => false,
      'float getOffsetDistanceInPages(int page)': (state, page) => page - state.page,
    },
  ),
  topLevel(PAGER, {
    'PagerState rememberPagerState(int initialPage = 0, Function pageCount)': (page, count) =>
      new PagerState(page, count),
  }),
  computedTopLevel(PAGER, {
    ...byName('void HorizontalPager', PARAMETERS, (given, run) => pager(0, given, run)),
    ...byName('void VerticalPager', PARAMETERS, (given, run) => pager(1, given, run)),
  }),
];
