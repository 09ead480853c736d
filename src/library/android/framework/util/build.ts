import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import { DEVICE } from '../../../device';
import { intConstantsOf } from '../member-tables';

/** From API level 1 on. */
// prettier-ignore
const VERSION_NAMES = [
  'BASE', 'BASE_1_1', 'CUPCAKE', 'DONUT', 'ECLAIR', 'ECLAIR_0_1', 'ECLAIR_MR1', 'FROYO', 'GINGERBREAD',
  'GINGERBREAD_MR1', 'HONEYCOMB', 'HONEYCOMB_MR1', 'HONEYCOMB_MR2', 'ICE_CREAM_SANDWICH', 'ICE_CREAM_SANDWICH_MR1',
  'JELLY_BEAN', 'JELLY_BEAN_MR1', 'JELLY_BEAN_MR2', 'KITKAT', 'KITKAT_WATCH', 'LOLLIPOP', 'LOLLIPOP_MR1', 'M', 'N',
  'N_MR1', 'O', 'O_MR1', 'P', 'Q', 'R', 'S', 'S_V2', 'TIRAMISU', 'UPSIDE_DOWN_CAKE', 'VANILLA_ICE_CREAM', 'BAKLAVA',
];

export const buildDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.os',
    'Build',
    {},
    {
      'static String MANUFACTURER': 'DrawLens',
      'static String BRAND': 'DrawLens',
      'static String MODEL': 'Preview',
      'static String DEVICE': 'preview',
      'static String PRODUCT': 'preview',
      'static String FINGERPRINT': 'DrawLens/preview',
    },
  ),
  libraryClass(
    'android.os',
    'Build.VERSION',
    {},
    {
      'static int SDK_INT': (run) => run.state(DEVICE).apiLevel,
      'static String CODENAME': 'REL',
    },
  ),
  libraryClass('android.os', 'Build.VERSION_CODES', {}, {}),
  intConstantsOf('Build.VERSION_CODES', Object.fromEntries(VERSION_NAMES.map((name, index) => [name, index + 1]))),
];
