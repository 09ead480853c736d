/** The services and settings that views consult, as on a device that nobody has changed. */
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import { intConstantsOf, withoutEffectOnPicture } from '../member-tables';

export const ACCESSIBILITY_MANAGER = { javaClass: 'android.view.accessibility.AccessibilityManager' };
export const CONTENT_RESOLVER = { javaClass: 'android.content.ContentResolver' };
export const POWER_MANAGER = { javaClass: 'android.os.PowerManager' };

export const VIBRATOR = { javaClass: 'android.os.Vibrator' };

export const serviceDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.view.accessibility',
    'AccessibilityManager',
    {},
    {
      'boolean isEnabled()': () => false,
      'boolean isTouchExplorationEnabled()': () => false,
      'int getRecommendedTimeoutMillis(int originalTimeout, Object uiContentFlags)': (_manager, timeout) => timeout,
    },
  ),
  libraryClass('android.content', 'ContentResolver', {}, {}),
  libraryClass('android.provider', 'Settings', {}, {}),
  // Nobody has changed a setting on this device, so each is at the default that the code gives.
  libraryClass(
    'android.provider',
    'Settings.Global',
    {},
    {
      'static String ANIMATOR_DURATION_SCALE': 'animator_duration_scale',
      'static float getFloat(ContentResolver cr, String name, float def)': (_resolver, _name, fallback) => fallback,
      'static int getInt(ContentResolver cr, String name, int def)': (_resolver, _name, fallback) => fallback,
    },
  ),
  libraryClass(
    'android.os',
    'PowerManager',
    { standIn: () => POWER_MANAGER },
    {
      'boolean isPowerSaveMode()': () => false,
      'boolean isInteractive()': () => true,
      'boolean isScreenOn()': () => true,
    },
  ),

  libraryClass('android.os', 'Vibrator', {}, { 'boolean hasVibrator()': () => true }),
  withoutEffectOnPicture('Vibrator', ['void vibrate(Object... effect)', 'void cancel()']),
  libraryClass('android.view', 'HapticFeedbackConstants', {}, {}),
  intConstantsOf('HapticFeedbackConstants', {
    LONG_PRESS: 0,
    VIRTUAL_KEY: 1,
    KEYBOARD_TAP: 3,
    CLOCK_TICK: 4,
    CONTEXT_CLICK: 6,
    FLAG_IGNORE_VIEW_SETTING: 1,
    FLAG_IGNORE_GLOBAL_SETTING: 2,
  }),
];
