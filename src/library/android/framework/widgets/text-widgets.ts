/** The text views that the Material theme dresses up. */
import { Typeface } from '../../../../graphics/text/typeface';
import type { Value } from '../../../../interpreter/values';
import { GRAVITY_FLAGS } from '../../../../project/resources/platform';
import type { Bounds } from '../../../../trace/geometry';
import { ColorDrawable } from '../drawables/color-drawable';
import type { Drawable } from '../drawables/drawable';
import { GradientDrawable } from '../drawables/gradient-drawable';
import { LayerDrawable } from '../drawables/layer-drawable';
import { InsetDrawable } from '../drawables/wrapper-drawables';
import type { ViewOrigin } from '../views/view';
import { TextView } from './text-view';

abstract class DressedTextView extends TextView {
  /** Gives it the theme's background and padding, in dp, unless the layout gave it a background. */
  protected dress(background: Drawable, padding: Bounds): void {
    if (this.attributes.has('android:background')) return;
    this.background = background;
    this.padding = this.attributes.edges((side) => `android:padding${side}`, this.inPixels(padding));
  }

  protected inPixels([left, top, right, bottom]: Bounds): Bounds {
    return [this.dp(left), this.dp(top), this.dp(right), this.dp(bottom)];
  }
}

export class EditText extends DressedTextView {
  selection = 0;

  constructor(origin: ViewOrigin) {
    super(origin, { size: 18, color: 'textColorPrimary', gravity: GRAVITY_FLAGS.center_vertical });
    this.isFocusable = this.isFocusableInTouchMode = this.isClickable = true;
    const underline = new LayerDrawable(this.run, 'android.graphics.drawable.LayerDrawable');
    const line = new ColorDrawable(this.run, this.themeColor('colorControlNormal').defaultColor);
    underline.addLayer(line, {
      gravity: GRAVITY_FLAGS.bottom,
      height: this.dp(1),
      insets: this.inPixels([4, 0, 4, 7]),
    });
    this.dress(underline, [4, 10, 4, 11]);
  }
}

export class Button extends DressedTextView {
  constructor(origin: ViewOrigin) {
    super(origin, { size: 14, color: 'textColorPrimary', gravity: GRAVITY_FLAGS.center });
    this.isClickable = true;
    this.isAllCaps = this.attributes.boolean('android:textAllCaps') ?? true;
    this.paint.typeface ??= Typeface.named('sans-serif-medium');
    this.minimumWidth = this.attributes.pixelSize('android:minWidth') ?? this.dp(88);
    this.minimumHeight = this.attributes.pixelSize('android:minHeight') ?? this.dp(48);
    const face = Object.assign(new GradientDrawable(this.run), {
      color: this.themeColor('colorButtonNormal'),
      cornerRadius: this.dp(2),
    });
    this.dress(
      Object.assign(new InsetDrawable(this.run, face), { insets: this.inPixels([4, 6, 4, 6]) }),
      [12, 10, 12, 10],
    );
  }
}

export class CheckableTextView extends TextView {
  isChecked = this.attributes.boolean('android:checked') ?? false;
  checkedListener: Value = null;

  override get states(): string[] {
    return this.isChecked ? [...super.states, 'checked'] : super.states;
  }

  setChecked(isChecked: boolean): void {
    if (isChecked === this.isChecked) return;
    this.isChecked = isChecked;
    this.call('refreshDrawableState');
    if (this.checkedListener !== null) this.run.invoke(this.checkedListener, 'onCheckedChanged', [this, isChecked]);
  }
}

/** Its text and its state. The platform's own box, dot or thumb is not drawn. */
export class CompoundButton extends CheckableTextView {
  constructor(origin: ViewOrigin) {
    super(origin, { size: 14, color: 'textColorPrimary', gravity: GRAVITY_FLAGS.center_vertical });
    this.isClickable = true;
    this.minimumHeight ||= this.dp(32);
    this.context.theme.resources.report(
      'approximated',
      "The platform's own check mark, dot or switch is not drawn.",
      'info',
    );
  }
}
