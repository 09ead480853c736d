import { Typeface } from '../../../../graphics/text/typeface';
import { type Declaration, libraryClass, libraryEnum, membersOf, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { ObjectArray, Unknown, type Value } from '../../../../interpreter/values';
import { pixelsOf } from '../../../../project/resources/literals';
import type { Drawable } from '../drawables/drawable';
import { drawableById } from '../drawables/inflate';
import { accessorsOf, emptyCallbacksOf, gettersOf, libraryInterface, withoutEffectOnPicture } from '../member-tables';
import { stringById } from '../resources/by-id';
import { ColorStateList } from '../resources/color-state-list';
import { viewClass } from '../views/view-class';
import { callClickListener } from '../views/view-input-members';
import { TextView } from './text-view';
import { Button, CheckableTextView, CompoundButton, EditText } from './text-widgets';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    TextView: TextView;
    EditText: EditText;
    CheckedTextView: CheckableTextView;
    CompoundButton: CompoundButton;
  }
}

const WIDGET = 'android.widget';
const SP = 2;
const NO_LIMIT = 0x7fffffff;

/** An int is the id of a string. */
function textFrom(value: Value, view: TextView, run: Run): string {
  const text = typeof value === 'number' ? stringById(value, view.context.theme) : value;
  if (!(text instanceof Unknown)) return text === null ? '' : run.text(text);
  run.reached(text, 'graphics');
  return text.text;
}

function setTextSize(view: TextView, unit: number, amount: number): void {
  view.paint.textSize = pixelsOf({ amount, unit }, view.paint.density);
  view.requestLayout();
}

function setDrawables(
  view: TextView,
  left: Drawable | null,
  top: Drawable | null,
  right: Drawable | null,
  bottom: Drawable | null,
): void {
  view.compoundDrawables = [left, top, right, bottom];
}

type DrawableOrId = Drawable | number | null;

function setDrawablesAtOwnSize(
  view: TextView,
  left: DrawableOrId,
  top: DrawableOrId,
  right: DrawableOrId,
  bottom: DrawableOrId,
): void {
  const drawableOf = (side: DrawableOrId): Drawable | null =>
    typeof side !== 'number' ? side : side === 0 ? null : drawableById(side, view.context.theme);
  view.setDrawablesAtOwnSize([left, top, right, bottom].map(drawableOf));
}

function drawablesOf(view: TextView, run: Run): ObjectArray {
  return new ObjectArray(
    view.compoundDrawables.map((drawable) => run.valueOf(drawable)),
    'Drawable',
  );
}

function checkableMembers(key: 'CheckedTextView' | 'CompoundButton'): Declaration {
  return membersOf(key, {
    'boolean isChecked()': (view) => view.isChecked,
    'void setChecked(boolean checked)': (view, isChecked) => view.setChecked(isChecked),
    'void toggle()': (view) => view.call('setChecked', !view.isChecked),
  });
}

export const textViewDeclarations: readonly Declaration[] = [
  viewClass(`${WIDGET}.TextView`, TextView, { extends: 'View', traced: ['setTextColor'] }),
  libraryEnum(WIDGET, 'TextView.BufferType', ['NORMAL', 'SPANNABLE', 'EDITABLE']),
  membersOf('TextView', {
    'void setText(Object text)': (view, text, run) =>
      view.call('setText', textFrom(text, view, run), run.constant('TextView.BufferType', 'NORMAL')),
    'void setText(Object text, TextView.BufferType? type)': (view, text, _type, run) =>
      view.setText(textFrom(text, view, run)),
    'void setFilters(Array filters)': (view, filters, run) => (view.filters = [...run.elements(filters)]),
    'InputFilter[] getFilters()': (view) => new ObjectArray([...view.filters], 'InputFilter'),
    'void append(Object text)': (view, text, run) => view.setText(view.text + textFrom(text, view, run)),
    'void setHint(Object hint)': (view, hint, run) => (view.hint = hint === null ? null : textFrom(hint, view, run)),
    'CharSequence getEditableText()': (view) => view.text,
    'void setTransformationMethod(TransformationMethod? method)': (view, method) => (view.transformation = method),
    'float getTextScaleX()': (view) => view.paint.textScaleX,
    'void setTextScaleX(float size)': (view, scale) => (view.paint.textScaleX = scale),
    'int length()': (view) => view.text.length,
    'float getTextSize()': (view) => view.paint.textSize,
    'void setTextSize(float size)': (view, size) => setTextSize(view, SP, size),
    'void setTextSize(int unit, float size)': setTextSize,
    'void setTextColor(int|ColorStateList color)': (view, color) => (view.textColors = ColorStateList.from(color)),
    'void setHintTextColor(int|ColorStateList color)': (view, color) =>
      (view.hintTextColors = ColorStateList.from(color)),
    'int getCurrentHintTextColor()': (view) => view.hintTextColors.defaultColor,
    'Typeface getTypeface()': (view) => view.paint.typeface ?? Typeface.DEFAULT,
    'void setTypeface(Typeface? tf)': (view, typeface) => (view.paint.typeface = typeface),
    'void setTypeface(Typeface? tf, int style)': (view, typeface, style) =>
      (view.paint.typeface = (typeface ?? Typeface.DEFAULT).withStyle(style)),
    'void setTextAppearance(int resId)': (view, id) => view.applyAppearanceStyle(id),
    'void setTextAppearance(Object context, int resId)': (view, _context, id) => view.applyAppearanceStyle(id),
    'float getLetterSpacing()': (view) => view.paint.letterSpacing,
    'void setLetterSpacing(float letterSpacing)': (view, spacing) => (view.paint.letterSpacing = spacing),
    'int getPaintFlags()': (view) => view.paint.flags,
    'void setPaintFlags(int flags)': (view, flags) => (view.paint.flags = flags),
    'void setShadowLayer(float radius, float dx, float dy, int color)': (view, radius, dx, dy, color) =>
      view.paint.setShadowLayer(radius, dx, dy, color),
    'void setSingleLine(boolean singleLine = true)': (view, isSingle) => (view.maxLines = isSingle ? 1 : NO_LIMIT),
    'void setLines(int lines)': (view, lines) => (view.minLines = view.maxLines = lines),
    'void setLineSpacing(float add, float mult)': (view, lineSpacingExtra, lineSpacingMultiplier) =>
      Object.assign(view, { lineSpacingExtra, lineSpacingMultiplier }),
    'int getMinWidth()': (view) => view.minimumWidth,
    'int getMinHeight()': (view) => view.minimumHeight,
    'void setMinWidth(int minPixels)': (view, width) => (view.minimumWidth = width),
    'void setMinHeight(int minPixels)': (view, height) => (view.minimumHeight = height),
    'void setWidth(int pixels)': (view, width) => (view.minimumWidth = view.maxWidth = width),
    'void setHeight(int pixels)': (view, height) => (view.minimumHeight = height),

    'StaticLayout? getLayout()': (view) => (view.measuredWidth > 0 ? view.textLayout() : null),
    'int getLineCount()': (view) => (view.measuredWidth > 0 ? view.textLayout().lines.length : 0),

    'int getBaseline()': (view) => view.textTop(view.textLayout()) + view.textLayout().line(0).baseline,
    'int getLineBounds(int line, Rect? bounds)': (view, index, out) => {
      const layout = view.textLayout();
      const [line, top, [left, , right]] = [layout.line(index), view.textTop(layout), view.compoundPadding];
      out?.set([left, top + line.top, view.width - right, top + line.bottom]);
      return top + line.baseline;
    },
    'int getCompoundPaddingLeft()': (view) => view.compoundPadding[0],
    'int getCompoundPaddingTop()': (view) => view.compoundPadding[1],
    'int getCompoundPaddingRight()': (view) => view.compoundPadding[2],
    'int getCompoundPaddingBottom()': (view) => view.compoundPadding[3],
    'int getExtendedPaddingTop()': (view) => view.compoundPadding[1],
    'int getExtendedPaddingBottom()': (view) => view.compoundPadding[3],
    'int getTotalPaddingLeft()': (view) => view.compoundPadding[0],
    'int getTotalPaddingTop()': (view) => view.textTop(view.textLayout()),
    'int getTotalPaddingRight()': (view) => view.compoundPadding[2],
    'Drawable[] getCompoundDrawables()': drawablesOf,
    'Drawable[] getCompoundDrawablesRelative()': drawablesOf,
    'void setCompoundDrawables(Drawable? left, Drawable? top, Drawable? right, Drawable? bottom)': setDrawables,
    'void setCompoundDrawablesRelative(Drawable? start, Drawable? top, Drawable? end, Drawable? bottom)': setDrawables,
    'void setCompoundDrawablesWithIntrinsicBounds(int|Drawable? left, int|Drawable? top, int|Drawable? right, int|Drawable? bottom)':
      setDrawablesAtOwnSize,
    'void setCompoundDrawablesRelativeWithIntrinsicBounds(int|Drawable? start, int|Drawable? top, int|Drawable? end, int|Drawable? bottom)':
      setDrawablesAtOwnSize,
    'void addTextChangedListener(TextWatcher watcher)': (view, watcher) => view.watchers.add(watcher),
    'void removeTextChangedListener(Object watcher)': (view, watcher) => view.watchers.delete(watcher),
  }),
  gettersOf('TextView', [
    'CharSequence text',
    'CharSequence? hint',
    'TextPaint paint',
    'int currentTextColor',
    'int lineHeight',
  ]),
  gettersOf('TextView', [
    'TransformationMethod? transformationMethod',
    'ColorStateList textColors',
    'ColorStateList hintTextColors',
    'float lineSpacingExtra',
    'float lineSpacingMultiplier',
  ]),
  accessorsOf('TextView', [
    'int gravity',
    'int minLines',
    'int maxLines',
    'int maxWidth',
    'TextUtils.TruncateAt? ellipsize',
    'boolean includeFontPadding',
    'boolean isAllCaps',
    'int compoundDrawablePadding',
    'int inputType',
  ]),
  emptyCallbacksOf('TextView', [
    'void onTextChanged(CharSequence? text, int start, int lengthBefore, int lengthAfter)',
    'void onSelectionChanged(int selStart, int selEnd)',
  ]),
  withoutEffectOnPicture('TextView', [
    'void setCursorVisible(boolean visible)',
    'void setTextIsSelectable(boolean selectable)',
    'void setImeOptions(Object imeOptions)',

    'void setKeyListener(Object input)',
    'void setFreezesText(boolean freezesText)',
    'void setSelectAllOnFocus(boolean selectAllOnFocus)',
    'void setMovementMethod(Object movement)',
    'void setHighlightColor(int color)',
    'void setOnEditorActionListener(Object l)',
    'void setCustomInsertionActionModeCallback(Object actionModeCallback)',
    'void setShowSoftInputOnFocus(boolean show)',
    'void setRawInputType(int type)',
    'void setCustomSelectionActionModeCallback(Object actionModeCallback)',
  ]),

  libraryClass(
    'androidx.core.widget',
    'TextViewCompat',
    {},
    {
      'static void setTextAppearance(TextView textView, int resId)': (view, id) => view.applyAppearanceStyle(id),
    },
  ),

  viewClass(`${WIDGET}.EditText`, EditText, { extends: 'TextView' }),
  membersOf('EditText', {
    'void setSelection(int index)': (view, index) => (view.selection = index),
    'int getSelectionStart()': (view) => view.selection,
    'int getSelectionEnd()': (view) => view.selection,
  }),
  viewClass(`${WIDGET}.AutoCompleteTextView`, EditText, { extends: 'EditText' }),
  viewClass(`${WIDGET}.MultiAutoCompleteTextView`, EditText, { extends: 'AutoCompleteTextView' }),
  viewClass(`${WIDGET}.Button`, Button, { extends: 'TextView' }),
  libraryInterface(WIDGET, 'Checkable', ['boolean isChecked()', 'void setChecked(boolean checked)', 'void toggle()']),
  libraryInterface(WIDGET, 'CompoundButton.OnCheckedChangeListener', [
    'void onCheckedChanged(CompoundButton buttonView, boolean isChecked)',
  ]),
  viewClass(`${WIDGET}.CompoundButton`, CompoundButton, { extends: 'Button', implements: ['Checkable'] }),
  membersOf('CompoundButton', {
    'Drawable? getButtonDrawable()': (button) => button.compoundDrawables[0],
    'void setButtonDrawable(int|Drawable? drawable)': (button, drawable) =>
      setDrawablesAtOwnSize(button, drawable, null, null, null),

    'boolean performClick()': (button) => {
      button.call('toggle');
      return callClickListener(button);
    },
    'void setOnCheckedChangeListener(CompoundButton.OnCheckedChangeListener? listener)': (button, listener) =>
      (button.checkedListener = listener),
  }),
  viewClass(`${WIDGET}.CheckedTextView`, CheckableTextView, { extends: 'TextView', implements: ['Checkable'] }),
  checkableMembers('CheckedTextView'),
  checkableMembers('CompoundButton'),
  viewClass(`${WIDGET}.CheckBox`, CompoundButton, { extends: 'CompoundButton' }),
  viewClass(`${WIDGET}.RadioButton`, CompoundButton, { extends: 'CompoundButton' }),
  ...['androidx.appcompat.widget', 'android.support.v7.widget'].flatMap((packageName) =>
    [
      'TextView',
      'EditText',
      'AutoCompleteTextView',
      'MultiAutoCompleteTextView',
      'Button',
      'CheckedTextView',
      'CheckBox',
      'RadioButton',
    ].map((key) => typeAlias(packageName, `AppCompat${key}`, key)),
  ),
];
