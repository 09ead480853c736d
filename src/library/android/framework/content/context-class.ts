import { type Declaration, extensions, libraryClass, membersOf, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { ClassLiteral, type Value } from '../../../../interpreter/values';
import { drawableById } from '../drawables/inflate';
import { emptyCallbacksOf, withoutEffectOnPicture } from '../member-tables';
import { PROJECT } from '../project-state';
import { ASSET_MANAGER } from '../resources/assets';
import { colorById, colorsById, stringById } from '../resources/by-id';
import { DISPLAY, WINDOW_MANAGER } from '../resources/display';
import { TypedArray } from '../resources/typed-array';
import { LOOPER } from '../time/looper';
import { LayoutInflater } from '../views/layout-inflater';
import { ACTIVITY, APPLICATION, Context } from './context';
import { preferencesNamed } from './preferences';
import { ACCESSIBILITY_MANAGER, CONTENT_RESOLVER, POWER_MANAGER, VIBRATOR } from './services';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Context: Context;
    ContextWrapper: Context;
    ContextThemeWrapper: Context;
    Activity: Context;
  }
}

const SERVICES = new Map<string, (context: Context) => Value>([
  ['window', () => WINDOW_MANAGER],
  ['layout_inflater', (context) => new LayoutInflater(context)],
  ['accessibility', () => ACCESSIBILITY_MANAGER],
  ['power', () => POWER_MANAGER],
  ['vibrator', () => VIBRATOR],
]);

function systemService(context: Context, wanted: Value, run: Run): Value {
  const name = wanted instanceof ClassLiteral ? wanted.type.simpleName : run.text(wanted);
  const service = SERVICES.get(
    name
      .replace(/Manager$/, '')
      .replace(/\B[A-Z]/g, '_$&')
      .toLowerCase(),
  );
  return service ? service(context) : run.unknown(`the system service \`${name}\` is not available`);
}

/** A class for the user's own Activities and the like to extend. Their life cycle is not run. */
function component(packageName: string, key: string, base: string): Declaration {
  const members = { 'new()': (run: Run) => new Context(run, `${packageName}.${key}`, run.state(APPLICATION)) };
  const standIn = (run: Run): Context => run.state(key === 'Application' ? APPLICATION : ACTIVITY);
  return { kind: 'class', packageName, key, options: { extends: base, standIn }, members };
}

export const contextDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.content',
    'Context',
    { host: Context, standIn: (run) => run.state(ACTIVITY) },
    {
      'static String WINDOW_SERVICE': 'window',
      'static String LAYOUT_INFLATER_SERVICE': 'layout_inflater',
      'static String ACCESSIBILITY_SERVICE': 'accessibility',
      'static String VIBRATOR_SERVICE': 'vibrator',
      'static String INPUT_METHOD_SERVICE': 'input_method',
      'static String POWER_SERVICE': 'power',
      'static String SENSOR_SERVICE': 'sensor',
      'static String AUDIO_SERVICE': 'audio',
      'static int MODE_PRIVATE': 0,
      'Resources getResources()': ({ theme }) => theme.resources,
      'Resources.Theme getTheme()': ({ theme }) => theme,
      'void setTheme(int resid)': (context, id) => context.withStyle(id),
      'AssetManager getAssets()': () => ASSET_MANAGER,
      'Context getApplicationContext()': (_context, run) => run.state(APPLICATION),
      'Looper getMainLooper()': (_context, run) => run.state(LOOPER),
      'Display getDisplay()': () => DISPLAY,
      'String getPackageName()': (_context, run) => run.state(PROJECT).entry.packageName,
      'ContentResolver getContentResolver()': () => CONTENT_RESOLVER,
      'SharedPreferences getSharedPreferences(Object name, int mode)': (_context, name, _mode, run) =>
        preferencesNamed(run.text(name), run),
      'boolean isRestricted()': () => false,
      'Object getSystemService(Object name)': systemService,
      'int getColor(int id)': ({ theme }, id) => colorById(id, theme),
      'ColorStateList getColorStateList(int id)': ({ theme }, id) => colorsById(id, theme),
      'Drawable getDrawable(int id)': ({ theme }, id) => drawableById(id, theme),
      'String getString(int resId, Object... formatArgs)': ({ theme }, id, values) => stringById(id, theme, values),
      'CharSequence getText(int resId)': ({ theme }, id) => stringById(id, theme),
      'TypedArray obtainStyledAttributes(int[] attrs)': ({ theme }, ids) => TypedArray.styled(theme, null, ids),
      'TypedArray obtainStyledAttributes(int resid, int[] attrs)': ({ theme }, style, ids) =>
        TypedArray.styled(theme, null, ids, 0, style),
      'TypedArray obtainStyledAttributes(AttributeSet? set, int[] attrs, int defStyleAttr = 0, int defStyleRes = 0)': (
        { theme },
        set,
        ids,
        styleAttribute,
        style,
      ) => TypedArray.styled(theme, set, ids, styleAttribute, style),
    },
  ),
  extensions('androidx.core.content', 'Context', {
    'void withStyledAttributes(AttributeSet? set = null, int[] attrs, int defStyleAttr = 0, int defStyleRes = 0, Function block)':
      ({ theme }, set, ids, styleAttribute, style, block) =>
        block.callOn(TypedArray.styled(theme, set, ids, styleAttribute, style)),
    'void withStyledAttributes(int resourceId, int[] attrs, Function block)': ({ theme }, style, ids, block) =>
      block.callOn(TypedArray.styled(theme, null, ids, 0, style)),
  }),
  membersOf('TypedArray', {
    // These two are TintTypedArray's, which is otherwise a TypedArray.
    'static TypedArray obtainStyledAttributes(Context context, AttributeSet? set, int[] attrs, int defStyleAttr = 0, int defStyleRes = 0)':
      ({ theme }, set, ids, styleAttribute, style) => TypedArray.styled(theme, set, ids, styleAttribute, style),
    'TypedArray getWrappedTypeArray()': (array) => array,
  }),
  libraryClass(
    'android.content',
    'ContextWrapper',
    { extends: 'Context' },
    {
      'new(Context? base)': (base, run) => new Context(run, 'android.content.ContextWrapper', base),
      'Context? getBaseContext()': (context) => context.baseContext,
    },
  ),
  libraryClass(
    'android.view',
    'ContextThemeWrapper',
    { extends: 'ContextWrapper' },
    {
      'new(Context base, int themeResId)': (base, id, run) =>
        new Context(run, 'android.view.ContextThemeWrapper', base).withStyle(id),
      'int getThemeResId()': (context) => context.themeResId,
    },
  ),
  typeAlias('androidx.appcompat.view', 'ContextThemeWrapper', 'ContextThemeWrapper'),
  component('android.app', 'Application', 'ContextWrapper'),
  component('android.app', 'Service', 'ContextWrapper'),
  component('android.app', 'Activity', 'ContextThemeWrapper'),
  component('androidx.activity', 'ComponentActivity', 'Activity'),
  component('androidx.fragment.app', 'FragmentActivity', 'ComponentActivity'),
  component('androidx.appcompat.app', 'AppCompatActivity', 'FragmentActivity'),
  typeAlias('android.support.v4.app', 'FragmentActivity', 'FragmentActivity'),
  typeAlias('android.support.v7.app', 'AppCompatActivity', 'AppCompatActivity'),
  emptyCallbacksOf('Application', ['void onCreate()']),
  membersOf('Activity', {
    'WindowManager getWindowManager()': () => WINDOW_MANAGER,
    'LayoutInflater getLayoutInflater()': (activity) => new LayoutInflater(activity),
    'Context getApplication()': (_activity, run) => run.state(APPLICATION),
    'boolean isFinishing()': () => false,
    'boolean isDestroyed()': () => false,
    'void runOnUiThread(Runnable action)': (_activity, action, run) => run.invoke(action, 'run'),
  }),
  withoutEffectOnPicture('Activity', ['void setTitle(Object title)']),

  libraryClass(
    'androidx.core.content',
    'ContextCompat',
    {},
    {
      'static int getColor(Context context, int id)': ({ theme }, id) => colorById(id, theme),
      'static ColorStateList getColorStateList(Context context, int id)': ({ theme }, id) => colorsById(id, theme),
      'static Drawable getDrawable(Context context, int id)': ({ theme }, id) => drawableById(id, theme),
      'static String getString(Context context, int resId)': ({ theme }, id) => stringById(id, theme),
      'static Object getSystemService(Context context, Object serviceClass)': systemService,
    },
  ),
  typeAlias('android.support.v4.content', 'ContextCompat', 'ContextCompat'),
  typeAlias('androidx.core.app', 'ActivityCompat', 'ContextCompat'),
  typeAlias('androidx.appcompat.content.res', 'AppCompatResources', 'ContextCompat'),
  typeAlias('android.support.v7.content.res', 'AppCompatResources', 'ContextCompat'),
];
