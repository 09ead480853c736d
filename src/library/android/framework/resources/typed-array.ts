import { type Declaration, extensions, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { ObjectArray } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';
import type { XmlNode } from '../../../../project/resources/xml';
import { drawableAttribute } from '../drawables/inflate';
import { withoutEffectOnPicture } from '../member-tables';
import { RESOURCES, stringIn, type Theme } from './app-resources';
import { fontIn } from './assets';
import { Attributes, AttributeSet } from './attributes';
import { TypedValue } from './typed-value';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    TypedArray: TypedArray;
    AttributeSet: AttributeSet;
  }
}

export class TypedArray {
  constructor(
    readonly attributes: Attributes,
    readonly names: readonly string[],
  ) {}

  static styled(
    theme: Theme,
    set: AttributeSet | null,
    ids: Int32Array,
    styleAttribute = 0,
    styleResource = 0,
  ): TypedArray {
    const names = Array.from(ids, (id) => theme.resources.ids.attributeOf(id) ?? '');
    return new TypedArray(Attributes.styled(theme, set, { styleAttribute, styleResource }), names);
  }

  static ofItems(items: readonly XmlNode[], theme: Theme): TypedArray {
    const names = items.map((_, index) => String(index));
    return new TypedArray(new Attributes(theme, (name) => items[Number(name)].text), names);
  }

  /** An index is either a place in the array, or the id of an attribute that no styleable declares. */
  name(index: number): string {
    const name = this.names[index] ?? this.attributes.theme.resources.ids.attributeOf(index);
    if (name !== undefined) return name;
    throw new JvmException('ArrayIndexOutOfBoundsException', `length=${this.names.length}; index=${index}`);
  }

  setIndices(): number[] {
    return [...this.names.keys()].filter((index) => this.attributes.has(this.names[index]));
  }

  peek(index: number, into = new TypedValue()): TypedValue | null {
    return into.assign(this.attributes.value(this.name(index), 'presence'), this.attributes.theme.resources.ids)
      ? into
      : null;
  }
}

export function stringsOf(items: readonly XmlNode[], theme: Theme): ObjectArray {
  return new ObjectArray(
    items.map((item) => stringOfItem(item, theme)),
    'String',
  );
}

function stringOfItem({ text }: XmlNode, theme: Theme): string | null {
  const value = theme.resolve(text);
  if (value.kind === 'compound')
    theme.resources.report('broken-resource', `The item ${text.trim()} of an array is no string, so it is null.`);
  return stringIn(value) ?? null;
}

function required<T>(
  read: (attributes: Attributes, name: string) => T | null | undefined,
): (array: TypedArray, index: number) => T {
  return (array, index) => {
    const value = read(array.attributes, array.name(index));
    if (value === undefined || value === null)
      throw new JvmException('IllegalArgumentException', 'Attribute not defined in set.');
    return value;
  };
}

/** Unlike a TypedArray, an AttributeSet is asked by namespace, and knows nothing of styles. */
function rawName(namespace: string | null, name: string): string {
  return namespace?.endsWith('/android') ? `android:${name}` : name;
}

function raw(set: AttributeSet, run: Run): Attributes {
  return new Attributes(run.state(RESOURCES).theme, (name) => set.values.get(name));
}

const readInt = (array: TypedArray, index: number, fallback: number): number =>
  array.attributes.int(array.name(index), fallback) ?? fallback;
const readString = (array: TypedArray, index: number): string | null =>
  array.attributes.coercedString(array.name(index)) ?? null;
const readSize = (array: TypedArray, index: number, fallback: number): number =>
  array.attributes.pixelSize(array.name(index), fallback) ?? fallback;
const readPixels = (array: TypedArray, index: number, fallback: number): number =>
  array.attributes.pixels(array.name(index), fallback) ?? fallback;

export const typedArrayDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.content.res',
    'TypedArray',
    { host: TypedArray, implements: ['AutoCloseable'] },
    {
      'int length()': (array) => array.names.length,
      'int getIndexCount()': (array) => array.setIndices().length,
      'int getIndex(int at)': (array, at) => array.setIndices()[at] ?? 0,
      'Resources getResources()': (array) => array.attributes.theme.resources,
      'boolean hasValue(int index)': (array, index) => array.attributes.has(array.name(index)),
      'boolean hasValueOrEmpty(int index)': (array, index) => array.attributes.has(array.name(index)),
      'int getColor(int index, int defValue)': (array, index, fallback) =>
        array.attributes.color(array.name(index), fallback) ?? fallback,
      'ColorStateList? getColorStateList(int index)': (array, index) =>
        array.attributes.colors(array.name(index)) ?? null,
      'boolean getBoolean(int index, boolean defValue)': (array, index, fallback) =>
        array.attributes.boolean(array.name(index), fallback) ?? fallback,
      'int getInt(int index, int defValue)': readInt,
      'int getInteger(int index, int defValue)': readInt,
      'float getFloat(int index, float defValue)': (array, index, fallback) =>
        array.attributes.float(array.name(index), fallback) ?? fallback,
      'float getFraction(int index, int base, int pbase, float defValue)': (array, index, base, parentBase, fallback) =>
        array.attributes.fraction(array.name(index), base, parentBase, fallback) ?? fallback,
      'float getDimension(int index, float defValue)': readPixels,
      'int getDimensionPixelOffset(int index, int defValue)': readPixels,
      'int getDimensionPixelSize(int index, int defValue)': readSize,
      'int getLayoutDimension(int index, int defValue)': readSize,
      'String? getString(int index)': readString,
      'CharSequence? getText(int index)': readString,
      'String? getNonResourceString(int index)': readString,
      'String[]? getTextArray(int index)': ({ attributes, names }, index) => {
        const value = attributes.value(names[index] ?? '', 'reference');
        return value.kind === 'compound' ? stringsOf(value.node.children, attributes.theme) : null;
      },
      'int getResourceId(int index, int defValue)': (array, index, fallback) =>
        array.attributes.resourceId(array.name(index)) ?? fallback,
      'Drawable? getDrawable(int index)': (array, index) => drawableAttribute(array.attributes, array.name(index)),
      'Typeface? getFont(int index)': (array, index) =>
        fontIn(array.attributes.value(array.name(index), 'reference'), array.attributes.theme),
      'int getType(int index)': (array, index) => array.peek(index)?.type ?? 0,
      'TypedValue? peekValue(int index)': (array, index) => array.peek(index),
      'boolean getValue(int index, TypedValue outValue)': (array, index, out) => array.peek(index, out) !== null,
    },
  ),
  withoutEffectOnPicture('TypedArray', ['void recycle()', 'void close()']),
  extensions('androidx.core.content.res', 'TypedArray', {
    'int getColorOrThrow(int index)': required((attributes, name) => attributes.color(name)),
    'ColorStateList getColorStateListOrThrow(int index)': required((attributes, name) => attributes.colors(name)),
    'boolean getBooleanOrThrow(int index)': required((attributes, name) => attributes.boolean(name)),
    'int getIntOrThrow(int index)': required((attributes, name) => attributes.int(name)),
    'int getIntegerOrThrow(int index)': required((attributes, name) => attributes.int(name)),
    'float getFloatOrThrow(int index)': required((attributes, name) => attributes.float(name)),
    'float getDimensionOrThrow(int index)': required((attributes, name) => attributes.pixels(name)),
    'int getDimensionPixelSizeOrThrow(int index)': required((attributes, name) => attributes.pixelSize(name)),
    'int getResourceIdOrThrow(int index)': required((attributes, name) => attributes.resourceId(name)),
    'String getStringOrThrow(int index)': required((attributes, name) => attributes.string(name)),
    'Drawable getDrawableOrThrow(int index)': required(drawableAttribute),
    'Object use(Function block)': (array, block) => block.call(array),
  }),
  typeAlias('androidx.appcompat.widget', 'TintTypedArray', 'TypedArray'),

  libraryClass(
    'android.util',
    'AttributeSet',
    { host: AttributeSet, standIn: () => new AttributeSet(new Map(), true) },
    {
      'int getAttributeCount()': (set) => set.values.size,
      'String? getAttributeName(int index)': (set, index) =>
        [...set.values.keys()][index]?.replace('android:', '') ?? null,
      'String? getAttributeValue(int index)': (set, index) => [...set.values.values()][index] ?? null,
      'String? getAttributeValue(String? namespace, String name)': (set, namespace, name) =>
        set.values.get(rawName(namespace, name)) ?? null,
      'int getAttributeIntValue(String? namespace, String attribute, int defaultValue)': (
        set,
        namespace,
        name,
        fallback,
        run,
      ) => raw(set, run).int(rawName(namespace, name)) ?? fallback,
      'float getAttributeFloatValue(String? namespace, String attribute, float defaultValue)': (
        set,
        namespace,
        name,
        fallback,
        run,
      ) => raw(set, run).float(rawName(namespace, name)) ?? fallback,
      'boolean getAttributeBooleanValue(String? namespace, String attribute, boolean defaultValue)': (
        set,
        namespace,
        name,
        fallback,
        run,
      ) => raw(set, run).boolean(rawName(namespace, name)) ?? fallback,
      'int getAttributeResourceValue(String? namespace, String attribute, int defaultValue)': (
        set,
        namespace,
        name,
        fallback,
        run,
      ) => raw(set, run).resourceId(rawName(namespace, name)) ?? fallback,
      'int getStyleAttribute()': (set, run) => raw(set, run).resourceId('style') ?? 0,
    },
  ),
];
