/** An Activity's window, as far as views use it: to learn the room on the screen. */
import { type Declaration, libraryClass, membersOf } from '../../../../interpreter/declare';
import type { StateKey } from '../../../../interpreter/run';
import { DEVICE } from '../../../device';
import { plainView } from '../views/view-class';
import { FrameLayout } from '../widgets/frame-layout';

const WINDOW = { javaClass: 'android.view.Window' };

/** The view that fills the screen, and is the parent of the previewed one. */
export const DECOR_VIEW: StateKey<FrameLayout> = {
  create(run) {
    const { screenWidth, screenHeight } = run.state(DEVICE);
    const view = plainView(FrameLayout, 'android.widget.FrameLayout', run);
    view.setMeasuredDimension(screenWidth, screenHeight);
    return Object.assign(view, { right: screenWidth, bottom: screenHeight, isAttachedToWindow: true, isLaidOut: true });
  },
};

export const activityWindowDeclarations: readonly Declaration[] = [
  libraryClass('android.view', 'Window', {}, { 'View getDecorView()': (_window, run) => run.state(DECOR_VIEW) }),
  membersOf('Activity', { 'Window getWindow()': () => WINDOW }),
];
