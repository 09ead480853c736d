import { type Declaration, libraryClass } from '../../interpreter/declare';
import { DEVICE } from '../device';

/** What Robolectric tests ask before they choose between API levels. Its shadows have no counterpart here. */
export const robolectricDeclarations: readonly Declaration[] = [
  libraryClass(
    'org.robolectric',
    'RuntimeEnvironment',
    { replacesSource: true },
    { 'static int getApiLevel()': (run) => run.state(DEVICE).apiLevel },
  ),
];
