/** Gesture helpers as they are at rest. What would set them moving is left out, and so is reported when it is called. */
import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import { withoutEffectOnPicture } from '../member-tables';

const DRAG_HELPER = 'androidx.customview.widget.ViewDragHelper';

export const gestureAtRestDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.widget',
    'EdgeEffect',
    {},
    {
      'new(Object context, Object attrs = null)': () => ({ javaClass: 'android.widget.EdgeEffect' }),
      'boolean isFinished()': () => true,
      'boolean draw(Canvas canvas)': () => false,
    },
  ),
  withoutEffectOnPicture('EdgeEffect', [
    'void setSize(int width, int height)',
    'void setColor(int color)',
    'void finish()',
    'void onRelease()',
  ]),
  typeAlias('androidx.core.widget', 'EdgeEffectCompat', 'EdgeEffect'),
  typeAlias('android.support.v4.widget', 'EdgeEffectCompat', 'EdgeEffect'),
  libraryClass(
    'androidx.customview.widget',
    'ViewDragHelper',
    {},
    {
      'static int STATE_IDLE': 0,
      'static ViewDragHelper create(Object forParent, Object... sensitivityAndCallback)': () => ({
        javaClass: DRAG_HELPER,
      }),
      'boolean continueSettling(boolean deferCallbacks)': () => false,
      'int getViewDragState()': () => 0,
    },
  ),
  typeAlias('android.support.v4.widget', 'ViewDragHelper', 'ViewDragHelper'),
];
