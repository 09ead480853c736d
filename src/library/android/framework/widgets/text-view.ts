import type { Canvas } from '../../../../graphics/canvas/canvas';
import { TextPaint } from '../../../../graphics/paint/paint';
import { fontMetricsInt } from '../../../../graphics/text/font-metrics';
import type { TruncateAt } from '../../../../graphics/text/line-breaking';
import { StaticLayout, StaticLayoutSettings } from '../../../../graphics/text/static-layout';
import { layoutText } from '../../../../graphics/text/text-layout';
import { Typeface } from '../../../../graphics/text/typeface';
import type { Value } from '../../../../interpreter/values';
import type { Bounds } from '../../../../trace/geometry';
import { type Drawable, saving } from '../drawables/drawable';
import { drawableAttribute } from '../drawables/inflate';
import { fontIn } from '../resources/assets';
import { Attributes } from '../resources/attributes';
import type { ColorStateList } from '../resources/color-state-list';
import { alignedStart, horizontalPart, verticalPart } from '../util/gravity';
import { Mode, modeOf, sizeOf } from '../views/measure-spec';
import { View, type ViewOrigin } from '../views/view';
import { extentOf } from '../views/view-group';
import { filtered, LengthFilter } from './text-input';
import { PASSWORD_TRANSFORMATION } from './text-transformation';

const ELLIPSES = [null, 'START', 'MIDDLE', 'END', 'MARQUEE'] as const;
const GENERIC_FAMILIES = [null, Typeface.SANS_SERIF, Typeface.SERIF, Typeface.MONOSPACE];
const INPUT_KIND_MASK = 0xfff;
const PASSWORD_TYPES = [0x81, 0xe1, 0x12];
const CENTRED = 1;
const AT_END = 5;

/** What sets one kind of text view apart before any attribute is read. Sizes are in sp. */
export interface TextStyle {
  readonly size: number;
  readonly color: string;
  readonly gravity: number;
}

export class TextView extends View {
  readonly paint = new TextPaint();
  text = this.attributes.string('android:text') ?? '';
  hint = this.attributes.string('android:hint') ?? null;
  textColors: ColorStateList;
  hintTextColors = this.attributes.colors('android:textColorHint') ?? this.themeColor('textColorHint');
  gravity: number;
  maxLines = this.attributes.boolean('android:singleLine')
    ? 1
    : (this.attributes.int('android:maxLines') ?? this.attributes.int('android:lines') ?? 0x7fffffff);
  minLines = this.attributes.int('android:minLines') ?? this.attributes.int('android:lines') ?? 0;
  ellipsize: TruncateAt | null = ELLIPSES[this.attributes.int('android:ellipsize') ?? 0] ?? null;
  maxWidth = this.attributes.pixelSize('android:maxWidth') ?? 0x7fffffff;
  lineSpacingExtra = this.attributes.pixels('android:lineSpacingExtra') ?? 0;
  lineSpacingMultiplier = this.attributes.float('android:lineSpacingMultiplier') ?? 1;
  includeFontPadding = this.attributes.boolean('android:includeFontPadding') ?? true;
  isAllCaps = false;
  inputType = this.attributes.int('android:inputType') ?? 0;
  filters: readonly Value[] = [];
  /** Undefined until it is set, when the input type decides. */
  transformation: Value | undefined;
  /** Left, top, right and bottom. */
  compoundDrawables: (Drawable | null)[] = [];
  compoundDrawablePadding = this.attributes.pixelSize('android:drawablePadding') ?? 0;
  readonly watchers = new Set<Value>();

  constructor(origin: ViewOrigin, style: TextStyle = { size: 14, color: 'textColorSecondary', gravity: 0 }) {
    super(origin);
    this.paint.density = this.context.theme.resources.device.density;
    this.paint.textSize = this.dp(style.size);
    this.textColors = this.themeColor(style.color);
    this.gravity = this.attributes.int('android:gravity') ?? style.gravity;
    this.applyAppearanceStyle(this.attributes.resourceId('android:textAppearance') ?? 0);
    this.applyAppearance(this.attributes);
    const maxLength = this.attributes.int('android:maxLength');
    if (maxLength !== undefined) this.filters = [new LengthFilter(maxLength)];
    this.text = this.text.slice(0, maxLength);
    const sides = [['Start', 'Left'], ['Top'], ['End', 'Right'], ['Bottom']];
    this.setDrawablesAtOwnSize(
      sides.map(
        (names) =>
          names.map((side) => drawableAttribute(this.attributes, `android:drawable${side}`)).find(Boolean) ?? null,
      ),
    );
  }

  get currentTextColor(): number {
    return this.textColors.isStateful ? this.textColors.colorFor(this.drawableState()) : this.textColors.defaultColor;
  }

  /** The padding, and the room that the drawables around the text take. */
  get compoundPadding(): Bounds {
    const [left, top, right, bottom] = this.padding.map((edge, side) => {
      const bounds = this.compoundDrawables[side]?.bounds;
      return bounds ? edge + this.compoundDrawablePadding + (side % 2 === 0 ? bounds.width() : bounds.height()) : edge;
    });
    return [left, top, right, bottom];
  }

  get lineHeight(): number {
    const { ascent, descent } = fontMetricsInt(this.paint);
    return Math.round((descent - ascent) * this.lineSpacingMultiplier + this.lineSpacingExtra);
  }

  get transformationMethod(): Value {
    if (this.transformation !== undefined) return this.transformation;
    return PASSWORD_TYPES.includes(this.inputType & INPUT_KIND_MASK) ? PASSWORD_TRANSFORMATION : null;
  }

  private get shownText(): string {
    const { run, transformationMethod: method } = this;
    const transformed =
      method === null ? this.text : run.text(run.invoke(method, 'getTransformation', [this.text, this]));
    const text = transformed || (this.hint ?? '');
    return this.isAllCaps ? text.toUpperCase() : text;
  }

  applyAppearanceStyle(id: number): void {
    const { theme } = this.context;
    this.applyAppearance(new Attributes(theme, (name) => theme.resources.styleOf(id).get(name)));
  }

  setDrawablesAtOwnSize(drawables: (Drawable | null)[]): void {
    for (const drawable of drawables) drawable?.call('setBounds', 0, 0, ...drawable.size());
    this.compoundDrawables = drawables;
  }

  setText(given: string): void {
    const text = filtered(given, this.filters, this.run);
    const before = this.text;
    const tell = (method: string, ...args: Value[]): void =>
      [...this.watchers].forEach((watcher) => this.run.invoke(watcher, method, args));
    tell('beforeTextChanged', before, 0, before.length, text.length);
    this.text = text;
    tell('onTextChanged', text, 0, before.length, text.length);
    this.call('onTextChanged', text, 0, before.length, text.length);
    tell('afterTextChanged', text);
    this.requestLayout();
  }

  /** `width` is the view's. */
  textLayout(width = this.width || this.measuredWidth): StaticLayout {
    const settings = new StaticLayoutSettings(
      this.shownText,
      this.paint,
      Math.max(0, width - extentOf(this.compoundPadding)[0]),
    );
    const across =
      [undefined, undefined, 0, AT_END, CENTRED, 0, AT_END][this.textAlignment] ?? horizontalPart(this.gravity);
    settings.alignment = across === CENTRED ? 'ALIGN_CENTER' : across === AT_END ? 'ALIGN_OPPOSITE' : 'ALIGN_NORMAL';
    const {
      lineSpacingExtra: spacingAdd,
      lineSpacingMultiplier: spacingMultiplier,
      includeFontPadding: includePad,
      maxLines,
      ellipsize,
    } = this;
    return new StaticLayout(
      Object.assign(settings, { spacingAdd, spacingMultiplier, includePad, maxLines, ellipsize }),
    );
  }

  /** Where the text begins, from the top of the view. */
  textTop(layout: StaticLayout): number {
    const [, top, , bottom] = this.compoundPadding;
    return Math.max(
      top,
      alignedStart(
        verticalPart(this.gravity),
        this.heightOf(layout),
        top,
        (this.height || this.measuredHeight) - bottom,
      ),
    );
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const [[across, down], [ownAcross, ownDown]] = [extentOf(this.compoundPadding), extentOf(this.padding)];
    const widest = Math.max(
      0,
      ...this.shownText.split('\n').map((line) => Math.ceil(layoutText(line, this.paint).width)),
    );
    const wanted = Math.min(widest + across, this.maxWidth);
    const limit = modeOf(widthSpec) === Mode.UNSPECIFIED ? Infinity : sizeOf(widthSpec);
    const layout = this.textLayout(modeOf(widthSpec) === Mode.EXACTLY ? limit : Math.min(wanted, limit));
    const lackingLines = Math.max(0, this.minLines - layout.lines.length);
    const sideHeights = [0, 2].map((side) => this.compoundDrawables[side]?.bounds.height() ?? 0);
    this.wrapAround(
      [
        wanted - ownAcross,
        Math.max(this.heightOf(layout) + lackingLines * this.lineHeight, ...sideHeights) + down - ownDown,
      ],
      widthSpec,
      heightSpec,
    );
  }

  override onDraw(canvas: Canvas): void {
    const [left, top, right, bottom] = this.compoundPadding;
    this.compoundDrawables.forEach((drawable, side) => drawable && this.drawBeside(canvas, drawable, side));
    this.paint.color = this.text ? this.currentTextColor : this.hintTextColors.defaultColor;
    const layout = this.textLayout();
    saving(canvas, () => {
      if (layout.height > this.height - top - bottom) canvas.clipRect(0, 0, this.width - right, this.height - bottom);
      canvas.translate(left, this.textTop(layout));
      layout.draw(canvas);
    });
  }

  private heightOf(layout: StaticLayout): number {
    return layout.lines[this.maxLines - 1]?.bottom ?? layout.height;
  }

  private applyAppearance(appearance: Attributes): void {
    const { paint } = this;
    paint.textSize = appearance.pixelSize('android:textSize', paint.textSize) ?? paint.textSize;
    paint.letterSpacing = appearance.float('android:letterSpacing') ?? paint.letterSpacing;
    this.textColors = appearance.colors('android:textColor', this.textColors.defaultColor) ?? this.textColors;
    this.isAllCaps = appearance.boolean('android:textAllCaps') ?? this.isAllCaps;
    paint.typeface =
      fontIn(appearance.value('android:fontFamily'), appearance.theme) ??
      GENERIC_FAMILIES[appearance.int('android:typeface') ?? 0] ??
      paint.typeface;
    const shadow = appearance.color('android:shadowColor');
    const shadowSize = (name: string): number => appearance.float(`android:shadow${name}`) ?? 0;
    if (shadow) paint.setShadowLayer(shadowSize('Radius'), shadowSize('Dx'), shadowSize('Dy'), shadow);
    const style = appearance.int('android:textStyle');
    if (style !== undefined) paint.typeface = (paint.typeface ?? Typeface.DEFAULT).withStyle(style);
  }

  private drawBeside(canvas: Canvas, drawable: Drawable, side: number): void {
    const sizes = [drawable.bounds.width(), drawable.bounds.height()];
    const [x, y] = [this.width, this.height].map((extent, axis) => {
      if (side % 2 !== axis)
        return alignedStart(CENTRED, sizes[axis], this.compoundPadding[axis], extent - this.compoundPadding[axis + 2]);
      return side < 2 ? this.padding[side] : extent - this.padding[side] - sizes[axis];
    });
    saving(canvas, () => {
      canvas.translate(x, y);
      drawable.paintOn(canvas);
    });
  }
}
