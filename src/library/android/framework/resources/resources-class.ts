import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import { pixelSizeOf } from '../../../../project/resources/literals';
import { platformValue } from '../../../../project/resources/platform';
import { fieldNameOf } from '../../../../project/resources/table';
import { throwableClass } from '../../../java/lang/throwables';
import { drawableById } from '../drawables/inflate';
import { AppResources, NOT_FOUND, numberIn, RESOURCES, Theme } from './app-resources';
import { ASSET_MANAGER, streamOf } from './assets';
import {
  colorById,
  colorsById,
  fontById,
  fractionById,
  numberById,
  pixelsById,
  pluralById,
  stringById,
  withItems,
} from './by-id';
import { Configuration, DISPLAY_METRICS } from './display';
import { nameOfReference, typeOfReference } from './ids';
import { stringsOf, TypedArray } from './typed-array';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    Resources: AppResources;
    'Resources.Theme': Theme;
  }
}

const PACKAGE = 'android.content.res';

/** `fullName` may carry its own package and type, as in `android:color/white`. */
function identifier(
  resources: AppResources,
  fullName: string,
  usualType: string | null,
  usualPackage: unknown,
): number {
  const [, packageName = usualPackage, type = usualType, name] =
    /^@?(?:([\w.]+):)?(?:(\w+)\/)?(.*)$/s.exec(fullName) ?? [];
  const platform = packageName === 'android' ? 'android:' : '';
  const exists =
    type !== null && (type === 'id' || (platform ? platformValue(type, name) : resources.table.find(type, name)));
  return exists ? resources.ids.idOf(`${platform}${type}/${fieldNameOf(name)}`) : 0;
}

export const resourcesDeclarations: readonly Declaration[] = [
  libraryClass(
    PACKAGE,
    'Resources',
    { host: AppResources, standIn: (run) => run.state(RESOURCES) },
    {
      'static int ID_NULL': 0,
      'static Resources getSystem()': (run) => run.state(RESOURCES),
      'DisplayMetrics getDisplayMetrics()': (_resources, run) => run.state(DISPLAY_METRICS),
      'Configuration getConfiguration()': ({ device }) => new Configuration(device),
      'AssetManager getAssets()': () => ASSET_MANAGER,
      'Resources.Theme newTheme()': (resources) => new Theme(resources, () => new Map()),
      'int getColor(int id, Resources.Theme? theme = null)': (resources, id, theme) =>
        colorById(id, theme ?? resources.theme),
      'ColorStateList getColorStateList(int id, Resources.Theme? theme = null)': (resources, id, theme) =>
        colorsById(id, theme ?? resources.theme),
      'Drawable getDrawable(int id, Resources.Theme? theme = null)': (resources, id, theme) =>
        drawableById(id, theme ?? resources.theme),
      'float getDimension(int id)': ({ theme }, id) => pixelsById(id, theme),
      'int getDimensionPixelOffset(int id)': ({ theme }, id) => pixelsById(id, theme),
      'int getDimensionPixelSize(int id)': ({ theme }, id) => pixelSizeOf(pixelsById(id, theme)),
      'int getInteger(int id)': ({ theme }, id) => numberById(id, theme),
      'float getFloat(int id)': ({ theme }, id) => numberById(id, theme),
      'boolean getBoolean(int id)': ({ theme }, id) => numberById(id, theme) !== 0,
      'float getFraction(int id, int base, int pbase)': ({ theme }, id, base, parentBase) =>
        fractionById(id, theme, base, parentBase),
      'String getString(int id, Object... formatArgs)': ({ theme }, id, values) => stringById(id, theme, values),
      'CharSequence getText(int id)': ({ theme }, id) => stringById(id, theme),
      'String getQuantityString(int id, int quantity, Object... formatArgs)': ({ theme }, id, quantity, values) =>
        pluralById(id, theme, quantity, values),
      'String[] getStringArray(int id)': ({ theme }, id) => withItems(id, theme, (items) => stringsOf(items, theme)),
      'String[] getTextArray(int id)': ({ theme }, id) => withItems(id, theme, (items) => stringsOf(items, theme)),
      'int[] getIntArray(int id)': ({ theme }, id) =>
        withItems(id, theme, (items) => Int32Array.from(items, (item) => numberIn(theme.resolve(item.text)) ?? 0)),
      'TypedArray obtainTypedArray(int id)': ({ theme }, id) =>
        withItems(id, theme, (items) => TypedArray.ofItems(items, theme)),
      'TypedArray obtainAttributes(AttributeSet? set, int[] attrs)': ({ theme }, set, ids) =>
        TypedArray.styled(theme, set, ids),
      'Typeface getFont(int id)': ({ theme }, id) => fontById(id, theme),
      'InputStream openRawResource(int id)': ({ theme }, id) => streamOf(theme.resolveId(id), theme),
      'void getValue(int id, TypedValue outValue, boolean resolveRefs)': ({ theme, ids }, id, out) =>
        out.assign(theme.resolveId(id), ids),
      'int getIdentifier(String name, String? defType, Object defPackage)': identifier,
      'String getResourceName(int resid)': (resources, id) => resources.referenceOf(id),
      'String getResourceEntryName(int resid)': (resources, id) => nameOfReference(resources.referenceOf(id)),
      'String getResourceTypeName(int resid)': (resources, id) => typeOfReference(resources.referenceOf(id)),
    },
  ),
  throwableClass(NOT_FOUND, 'RuntimeException'),
  libraryClass(
    PACKAGE,
    'Resources.Theme',
    { host: Theme },
    {
      'Resources getResources()': (theme) => theme.resources,
      'Drawable getDrawable(int id)': (theme, id) => drawableById(id, theme),
      'TypedArray obtainStyledAttributes(int[] attrs)': (theme, ids) => TypedArray.styled(theme, null, ids),
      'TypedArray obtainStyledAttributes(int resId, int[] attrs)': (theme, style, ids) =>
        TypedArray.styled(theme, null, ids, 0, style),
      'TypedArray obtainStyledAttributes(AttributeSet? set, int[] attrs, int defStyleAttr, int defStyleRes)':
        TypedArray.styled,
      'boolean resolveAttribute(int resid, TypedValue outValue, boolean resolveRefs)': (theme, id, out) => {
        const { ids } = theme.resources;
        const name = ids.attributeOf(id);
        return name !== undefined && out.assign(theme.resolve(`?${name}`), ids);
      },
      'void applyStyle(int resId, boolean force)': (theme, id, force) =>
        theme.applyStyle(theme.resources.styleOf(id), force),
      'void setTo(Resources.Theme other)': (theme, other) => theme.setTo(other),
    },
  ),
  libraryClass(
    'androidx.core.content.res',
    'ResourcesCompat',
    {},
    {
      'static int ID_NULL': 0,
      'static int getColor(Resources res, int id, Resources.Theme? theme)': (resources, id, theme) =>
        colorById(id, theme ?? resources.theme),
      'static ColorStateList getColorStateList(Resources res, int id, Resources.Theme? theme)': (
        resources,
        id,
        theme,
      ) => colorsById(id, theme ?? resources.theme),
      'static Drawable getDrawable(Resources res, int id, Resources.Theme? theme)': (resources, id, theme) =>
        drawableById(id, theme ?? resources.theme),
      'static float getFloat(Resources res, int id)': ({ theme }, id) => numberById(id, theme),
      'static Typeface getFont(Context context, int id)': ({ theme }, id) => fontById(id, theme),
      'static Typeface getCachedFont(Context context, int id)': ({ theme }, id) => fontById(id, theme),
    },
  ),
  typeAlias('android.support.v4.content.res', 'ResourcesCompat', 'ResourcesCompat'),
];
