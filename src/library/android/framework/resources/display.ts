/** The screen as code sees it: DisplayMetrics, Configuration, Display and WindowManager. */
import { Rect } from '../../../../graphics/geometry/rect';
import { type Declaration, FIELD, libraryClass, membersOf } from '../../../../interpreter/declare';
import type { Run, StateKey } from '../../../../interpreter/run';
import { DEFAULT_LOCALE } from '../../../../jvm/locale';
import { BASE_DPI, densityDpiOf } from '../../../../project/resources/qualifiers';
import { DEVICE, type Device } from '../../../device';
import { DEFAULT_LOCALES } from '../../canvas/text-locales';
import { intConstantsOf } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    DisplayMetrics: DisplayMetrics;
    Configuration: Configuration;
  }
}

const UI_MODE = { UI_MODE_TYPE_NORMAL: 1, UI_MODE_NIGHT_UNDEFINED: 0, UI_MODE_NIGHT_NO: 0x10, UI_MODE_NIGHT_YES: 0x20 };
const ORIENTATION = { ORIENTATION_UNDEFINED: 0, ORIENTATION_PORTRAIT: 1, ORIENTATION_LANDSCAPE: 2 };

const REFRESH_RATE = 60;

export const WINDOW_MANAGER = { javaClass: 'android.view.WindowManager' };
export const DISPLAY = { javaClass: 'android.view.Display' };

class DisplayMetrics {
  density = 0;
  scaledDensity = 0;
  densityDpi = 0;
  xdpi = 0;
  ydpi = 0;
  widthPixels = 0;
  heightPixels = 0;

  describe(device: Device): this {
    this.density = this.scaledDensity = device.density;
    this.densityDpi = this.xdpi = this.ydpi = densityDpiOf(device);
    this.widthPixels = device.screenWidth;
    this.heightPixels = device.screenHeight;
    return this;
  }
}

export const DISPLAY_METRICS: StateKey<DisplayMetrics> = {
  create: (run) => new DisplayMetrics().describe(run.state(DEVICE)),
};

export class Configuration {
  constructor(readonly device: Device) {}
}

function screenBounds(run: Run): Rect {
  const { screenWidth, screenHeight } = run.state(DEVICE);
  return new Rect(0, 0, screenWidth, screenHeight);
}

export const displayDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.util',
    'DisplayMetrics',
    { host: DisplayMetrics, standIn: (run) => run.state(DISPLAY_METRICS) },
    {
      'new()': () => new DisplayMetrics(),
      'float density': FIELD,
      'float scaledDensity': FIELD,
      'int densityDpi': FIELD,
      'float xdpi': FIELD,
      'float ydpi': FIELD,
      'int widthPixels': FIELD,
      'int heightPixels': FIELD,
      'void setTo(DisplayMetrics o)': (metrics, other) => Object.assign(metrics, other),
      'static int DENSITY_DEVICE_STABLE': (run) => densityDpiOf(run.state(DEVICE)),
    },
  ),
  intConstantsOf('DisplayMetrics', {
    DENSITY_LOW: 120,
    DENSITY_DEFAULT: BASE_DPI,
    DENSITY_MEDIUM: BASE_DPI,
    DENSITY_TV: 213,
    DENSITY_HIGH: 240,
    DENSITY_XHIGH: 320,
    DENSITY_XXHIGH: 480,
    DENSITY_XXXHIGH: 640,
  }),
  libraryClass(
    'android.content.res',
    'Configuration',
    { host: Configuration },
    {
      'int uiMode': ({ device }) =>
        UI_MODE.UI_MODE_TYPE_NORMAL | (device.night ? UI_MODE.UI_MODE_NIGHT_YES : UI_MODE.UI_MODE_NIGHT_NO),
      'boolean isNightModeActive()': ({ device }) => device.night,
      'int orientation': ({ device }) =>
        device.screenWidth > device.screenHeight ? ORIENTATION.ORIENTATION_LANDSCAPE : ORIENTATION.ORIENTATION_PORTRAIT,
      'int screenWidthDp': ({ device }) => device.screenWidth / device.density,
      'int screenHeightDp': ({ device }) => device.screenHeight / device.density,
      'int smallestScreenWidthDp': ({ device }) => Math.min(device.screenWidth, device.screenHeight) / device.density,
      'int densityDpi': ({ device }) => densityDpiOf(device),
      'Locale locale': () => DEFAULT_LOCALE,
      'LocaleList getLocales()': () => DEFAULT_LOCALES,
      'float fontScale': () => 1,
      'int fontWeightAdjustment': () => 0,
      'int getLayoutDirection()': () => 0,
    },
  ),
  intConstantsOf('Configuration', {
    ...UI_MODE,
    ...ORIENTATION,
    UI_MODE_TYPE_MASK: 0x0f,
    UI_MODE_NIGHT_MASK: 0x30,
    FONT_WEIGHT_ADJUSTMENT_UNDEFINED: 0x7fffffff,
  }),
  libraryClass(
    'android.view',
    'Display',
    {},
    {
      'int getWidth()': (_display, run) => run.state(DEVICE).screenWidth,
      'int getHeight()': (_display, run) => run.state(DEVICE).screenHeight,
      'int getRotation()': () => 0,
      'float getRefreshRate()': () => REFRESH_RATE,
      'Display.Mode getMode()': () => ({ javaClass: 'android.view.Display.Mode' }),
      'void getMetrics(DisplayMetrics outMetrics)': (_display, out, run) => out.describe(run.state(DEVICE)),
      'void getRealMetrics(DisplayMetrics outMetrics)': (_display, out, run) => out.describe(run.state(DEVICE)),
      'void getSize(Point outSize)': (_display, out, run) => out.set(screenBounds(run).right, screenBounds(run).bottom),
      'void getRealSize(Point outSize)': (_display, out, run) =>
        out.set(screenBounds(run).right, screenBounds(run).bottom),
    },
  ),
  libraryClass(
    'android.view',
    'Display.Mode',
    {},
    {
      'float getRefreshRate()': () => REFRESH_RATE,
      'int getPhysicalWidth()': (_mode, run) => run.state(DEVICE).screenWidth,
      'int getPhysicalHeight()': (_mode, run) => run.state(DEVICE).screenHeight,
    },
  ),
  membersOf('Bitmap', {
    'int getScaledWidth(DisplayMetrics metrics)': (bitmap, metrics) => bitmap.sizeAt(metrics.densityDpi)[0],
    'int getScaledHeight(DisplayMetrics metrics)': (bitmap, metrics) => bitmap.sizeAt(metrics.densityDpi)[1],
  }),
  libraryClass('android.view', 'WindowMetrics', {}, { 'Rect getBounds()': (_metrics, run) => screenBounds(run) }),
  libraryClass(
    'android.view',
    'WindowManager',
    {},
    {
      'Display getDefaultDisplay()': () => DISPLAY,
      'WindowMetrics getCurrentWindowMetrics()': () => ({ javaClass: 'android.view.WindowMetrics' }),
      'WindowMetrics getMaximumWindowMetrics()': () => ({ javaClass: 'android.view.WindowMetrics' }),
    },
  ),
];
