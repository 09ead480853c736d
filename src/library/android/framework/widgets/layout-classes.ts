import { type Declaration, FIELD, membersOf, typeAlias } from '../../../../interpreter/declare';
import { accessorsOf, intConstantsOf } from '../member-tables';
import { LayoutParams, layoutParamsClass, NO_GRAVITY } from '../views/layout-params';
import { View } from '../views/view';
import { viewClass } from '../views/view-class';
import { CardView } from './card-view';
import { ConstraintLayout } from './constraint-layout';
import { FrameLayout, ScrollView } from './frame-layout';
import { LinearLayout, Orientation } from './linear-layout';
import { RelativeLayout, VERBS } from './relative-layout';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    LinearLayout: LinearLayout;
    RelativeLayout: RelativeLayout;
    ScrollView: ScrollView;
    HorizontalScrollView: ScrollView;
    CardView: CardView;
  }
}

const WIDGET = 'android.widget';
const MARGINS = 'ViewGroup.MarginLayoutParams';
const GROUP = { extends: 'ViewGroup' };
const FRAME = { extends: 'FrameLayout' };
const RULE_IS_TRUE = -1;

function scrollViewClass(key: 'ScrollView' | 'HorizontalScrollView'): Declaration[] {
  return [
    viewClass(`${WIDGET}.${key}`, ScrollView, FRAME),
    accessorsOf(key, ['boolean isFillViewport']),
    membersOf(key, { 'void smoothScrollTo(int x, int y)': (view, x, y) => view.scrollTo(x, y) }),
  ];
}

export const layoutDeclarations: readonly Declaration[] = [
  viewClass(`${WIDGET}.Space`, View, { extends: 'View' }),
  viewClass(`${WIDGET}.FrameLayout`, FrameLayout, GROUP),
  layoutParamsClass(WIDGET, 'FrameLayout.LayoutParams', MARGINS),
  membersOf('FrameLayout.LayoutParams', {
    'new(int width, int height, int gravity)': (width, height, gravity) =>
      Object.assign(new LayoutParams(`${WIDGET}.FrameLayout.LayoutParams`, width, height), { gravity }),
    'int gravity': FIELD,
    'static int UNSPECIFIED_GRAVITY': NO_GRAVITY,
  }),
  ...scrollViewClass('ScrollView'),
  ...scrollViewClass('HorizontalScrollView'),
  typeAlias('androidx.core.widget', 'NestedScrollView', 'ScrollView'),
  typeAlias('android.support.v4.widget', 'NestedScrollView', 'ScrollView'),
  // Without behaviours, which take a gesture to show, it lays its children out as a FrameLayout does.
  viewClass('androidx.coordinatorlayout.widget.CoordinatorLayout', FrameLayout, FRAME),
  viewClass('androidx.cardview.widget.CardView', CardView, FRAME),
  typeAlias('android.support.v7.widget', 'CardView', 'CardView'),
  accessorsOf('CardView', ['float radius', 'float cardElevation']),
  membersOf('CardView', {
    'void setCardBackgroundColor(int color)': (card, color) => card.setColor(color),
    'void setContentPadding(int left, int top, int right, int bottom)': (card, left, top, right, bottom) =>
      (card.padding = [left, top, right, bottom]),
  }),

  viewClass(`${WIDGET}.LinearLayout`, LinearLayout, GROUP),
  typeAlias('androidx.appcompat.widget', 'LinearLayoutCompat', 'LinearLayout'),
  typeAlias('android.support.v7.widget', 'LinearLayoutCompat', 'LinearLayout'),
  accessorsOf('LinearLayout', ['int orientation', 'int gravity', 'float weightSum']),
  intConstantsOf('LinearLayout', Orientation),
  layoutParamsClass(WIDGET, 'LinearLayout.LayoutParams', MARGINS),
  membersOf('LinearLayout.LayoutParams', {
    'new(int width, int height, float weight)': (width, height, weight) =>
      Object.assign(new LayoutParams(`${WIDGET}.LinearLayout.LayoutParams`, width, height), { weight }),
    'int gravity': FIELD,
    'float weight': FIELD,
  }),

  viewClass(`${WIDGET}.RelativeLayout`, RelativeLayout, GROUP),
  accessorsOf('RelativeLayout', ['int gravity']),
  intConstantsOf('RelativeLayout', {
    ...Object.fromEntries(Object.keys(VERBS).map((verb, index) => [verb, index])),
    TRUE: RULE_IS_TRUE,
  }),
  layoutParamsClass(WIDGET, 'RelativeLayout.LayoutParams', MARGINS),
  membersOf('RelativeLayout.LayoutParams', {
    'void addRule(int verb, int subject = -1)': (params, verb, subject) => params.rules.set(verb, subject),
    'void removeRule(int verb)': (params, verb) => params.rules.set(verb, 0),
  }),

  viewClass('androidx.constraintlayout.widget.ConstraintLayout', ConstraintLayout, GROUP),
  typeAlias('android.support.constraint', 'ConstraintLayout', 'ConstraintLayout'),
  layoutParamsClass('androidx.constraintlayout.widget', 'ConstraintLayout.LayoutParams', MARGINS),
];
