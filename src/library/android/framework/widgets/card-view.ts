import { WHITE } from '../../../../graphics/color/color-int';
import { GradientDrawable } from '../drawables/gradient-drawable';
import { ColorStateList } from '../resources/color-state-list';
import type { ViewOrigin } from '../views/view';
import { FrameLayout } from './frame-layout';

export class CardView extends FrameLayout {
  private readonly card: GradientDrawable;

  constructor(origin: ViewOrigin) {
    super(origin);
    this.background = this.card = new GradientDrawable(this.run);
    this.clipToOutline = true;
    this.setColor(this.attributes.color('cardBackgroundColor') ?? WHITE);
    this.radius = this.attributes.pixels('cardCornerRadius') ?? this.dp(2);
    this.elevation = this.attributes.pixels('cardElevation') ?? this.dp(2);
    this.padding = this.attributes.edges((side) => `contentPadding${side}`);
  }

  get radius(): number {
    return this.card.cornerRadius;
  }

  set radius(radius: number) {
    this.card.cornerRadius = radius;
  }

  get cardElevation(): number {
    return this.elevation;
  }

  set cardElevation(elevation: number) {
    this.elevation = elevation;
  }

  setColor(color: number): void {
    this.card.color = ColorStateList.of(color);
  }
}
