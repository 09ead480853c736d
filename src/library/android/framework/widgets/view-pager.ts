/** Enough of ViewPager and ViewPager2 for a page indicator to be attached to one. Adapters are not run. */
import { type Declaration, membersOf, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { float, type Value } from '../../../../interpreter/values';
import {
  accessorsOf,
  emptyCallbacksOf,
  gettersOf,
  intConstantsOf,
  libraryInterface,
  statelessClass,
  withoutEffectOnPicture,
} from '../member-tables';
import { clamp } from '../util/arithmetic';
import { plainView, viewClass } from '../views/view-class';
import { FrameLayout } from './frame-layout';
import { SAMPLE_ADAPTER, SAMPLE_ITEM_COUNT } from './recycler-view';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ViewPager: ViewPager;
    ViewPager2: ViewPager;
  }
}

const PAGER = 'androidx.viewpager.widget';
const PAGER2 = 'androidx.viewpager2.widget';

const PAGE_CHANGES = [
  'void onPageScrolled(int position, float positionOffset, int positionOffsetPixels)',
  'void onPageSelected(int position)',
  'void onPageScrollStateChanged(int state)',
] as const;

class ViewPager extends FrameLayout {
  adapter: Value = null;
  currentItem = 0;
  orientation = 0;
  offscreenPageLimit = 1;
  isUserInputEnabled = true;
  readonly listeners = new Set<Value>();
  /** The one that `setOnPageChangeListener` gave. */
  listener: Value = null;

  /** It jumps, even where a device would scroll smoothly. */
  setCurrentItem(item: number): void {
    const page = clamp(item, 0, SAMPLE_ITEM_COUNT - 1);
    if (this.adapter === null || page === this.currentItem) return;
    this.currentItem = page;
    for (const listener of [this.listener, ...this.listeners].filter((each) => each !== null)) {
      this.run.invoke(listener, 'onPageSelected', [page]);
      this.run.invoke(listener, 'onPageScrolled', [page, float(0), 0]);
    }
  }
}

function pagerClass(packageName: string, key: 'ViewPager' | 'ViewPager2', adapter: Value): Declaration[] {
  const javaClass = `${packageName}.${key}`;
  const standIn = (run: Run): ViewPager => Object.assign(plainView(ViewPager, javaClass, run), { adapter });
  return [
    viewClass(javaClass, ViewPager, { extends: 'ViewGroup', standIn }),
    gettersOf(key, ['Object adapter', 'int currentItem']),
    accessorsOf(key, ['int offscreenPageLimit']),
    membersOf(key, {
      'void setCurrentItem(int item)': (pager, item) => pager.setCurrentItem(item),
      'void setCurrentItem(int item, boolean smoothScroll)': (pager, item) => pager.setCurrentItem(item),
    }),
    intConstantsOf(key, { SCROLL_STATE_IDLE: 0, SCROLL_STATE_DRAGGING: 1, SCROLL_STATE_SETTLING: 2 }),
  ];
}

export const viewPagerDeclarations: readonly Declaration[] = [
  ...pagerClass(PAGER, 'ViewPager', { javaClass: `${PAGER}.PagerAdapter` }),
  membersOf('ViewPager', {
    'void addOnPageChangeListener(ViewPager.OnPageChangeListener listener)': (pager, listener) =>
      pager.listeners.add(listener),
    'void setOnPageChangeListener(ViewPager.OnPageChangeListener? listener)': (pager, listener) =>
      (pager.listener = listener),
    'void removeOnPageChangeListener(Object listener)': (pager, listener) => pager.listeners.delete(listener),
  }),
  withoutEffectOnPicture('ViewPager', [
    'void addOnAdapterChangeListener(Object listener)',
    'void removeOnAdapterChangeListener(Object listener)',
  ]),
  libraryInterface(PAGER, 'ViewPager.OnPageChangeListener', PAGE_CHANGES),
  statelessClass(PAGER, 'ViewPager.SimpleOnPageChangeListener', { implements: ['ViewPager.OnPageChangeListener'] }),
  emptyCallbacksOf('ViewPager.SimpleOnPageChangeListener', PAGE_CHANGES),
  statelessClass(PAGER, 'PagerAdapter'),
  membersOf('PagerAdapter', {
    'int getCount()': () => SAMPLE_ITEM_COUNT,
    'CharSequence getPageTitle(int position)': (_adapter, position) => `Page ${position + 1}`,
  }),
  withoutEffectOnPicture('PagerAdapter', [
    'void registerDataSetObserver(Object observer)',
    'void unregisterDataSetObserver(Object observer)',
  ]),
  typeAlias('android.support.v4.view', 'ViewPager', 'ViewPager'),
  typeAlias('android.support.v4.view', 'PagerAdapter', 'PagerAdapter'),

  ...pagerClass(PAGER2, 'ViewPager2', SAMPLE_ADAPTER),
  membersOf('ViewPager2', {
    'void registerOnPageChangeCallback(Object callback)': (pager, callback) => pager.listeners.add(callback),
    'void unregisterOnPageChangeCallback(Object callback)': (pager, callback) => pager.listeners.delete(callback),
  }),
  accessorsOf('ViewPager2', ['int orientation', 'boolean isUserInputEnabled']),
  intConstantsOf('ViewPager2', { ORIENTATION_HORIZONTAL: 0, ORIENTATION_VERTICAL: 1 }),
  statelessClass(PAGER2, 'ViewPager2.OnPageChangeCallback'),
  emptyCallbacksOf('ViewPager2.OnPageChangeCallback', PAGE_CHANGES),
];
