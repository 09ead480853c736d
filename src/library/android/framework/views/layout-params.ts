import { type Declaration, FIELD, membersOf } from '../../../../interpreter/declare';
import type { Bounds } from '../../../../trace/geometry';
import type { Context } from '../content/context';
import { Attributes, type AttributeSet } from '../resources/attributes';
import { intConstantsOf } from '../member-tables';
import { MATCH_PARENT, WRAP_CONTENT } from './measure-spec';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    'ViewGroup.LayoutParams': LayoutParams;
    'ViewGroup.MarginLayoutParams': LayoutParams;
    'FrameLayout.LayoutParams': LayoutParams;
    'LinearLayout.LayoutParams': LayoutParams;
    'RelativeLayout.LayoutParams': LayoutParams;
  }
}

export const NO_GRAVITY = -1;

/** The host of every layout's parameters. */
export class LayoutParams {
  leftMargin = 0;
  topMargin = 0;
  rightMargin = 0;
  bottomMargin = 0;
  gravity = NO_GRAVITY;
  weight = 0;
  /** A RelativeLayout's rules, from verb to subject. */
  rules = new Map<number, number>();
  /** The XML that they came from, for the layouts that read more of it. */
  attributes: Attributes | undefined;

  constructor(
    readonly javaClass: string,
    public width = WRAP_CONTENT,
    public height = WRAP_CONTENT,
  ) {}

  static fromXml(javaClass: string, context: Context, set: AttributeSet | null): LayoutParams {
    const attributes = Attributes.styled(context.theme, set, { styleAttribute: 0, styleResource: 0 }, []);
    const params = new LayoutParams(
      javaClass,
      attributes.pixelSize('android:layout_width'),
      attributes.pixelSize('android:layout_height'),
    );
    params.margins = attributes.edges((side) => `android:layout_margin${side}`);
    params.gravity = attributes.int('android:layout_gravity') ?? NO_GRAVITY;
    params.weight = attributes.float('android:layout_weight') ?? 0;
    params.attributes = attributes;
    return params;
  }

  get margins(): Bounds {
    return [this.leftMargin, this.topMargin, this.rightMargin, this.bottomMargin];
  }

  set margins(margins: Bounds) {
    [this.leftMargin, this.topMargin, this.rightMargin, this.bottomMargin] = margins;
  }

  copyAs(javaClass: string): LayoutParams {
    return Object.assign(new LayoutParams(javaClass), this, { javaClass, rules: new Map(this.rules) });
  }
}

/** Declares a class of parameters with the constructors that they all have. */
export function layoutParamsClass(packageName: string, key: string, base?: string): Declaration {
  const javaClass = `${packageName}.${key}`;
  const members = {
    'new(int width, int height)': (width: number, height: number) => new LayoutParams(javaClass, width, height),
    'new(Context c, AttributeSet? attrs)': (context: Context, set: AttributeSet | null) =>
      LayoutParams.fromXml(javaClass, context, set),
    'new(ViewGroup.LayoutParams source)': (source: LayoutParams) => source.copyAs(javaClass),
  };
  return { kind: 'class', packageName, key, options: { host: LayoutParams, extends: base }, members };
}

export const layoutParamsDeclarations: readonly Declaration[] = [
  layoutParamsClass('android.view', 'ViewGroup.LayoutParams'),
  membersOf('ViewGroup.LayoutParams', { 'int width': FIELD, 'int height': FIELD }),
  intConstantsOf('ViewGroup.LayoutParams', { MATCH_PARENT, FILL_PARENT: MATCH_PARENT, WRAP_CONTENT }),
  layoutParamsClass('android.view', 'ViewGroup.MarginLayoutParams', 'ViewGroup.LayoutParams'),
  membersOf('ViewGroup.MarginLayoutParams', {
    'int leftMargin': FIELD,
    'int topMargin': FIELD,
    'int rightMargin': FIELD,
    'int bottomMargin': FIELD,
    'void setMargins(int left, int top, int right, int bottom)': (params, left, top, right, bottom) =>
      (params.margins = [left, top, right, bottom]),
    'int getMarginStart()': (params) => params.leftMargin,
    'int getMarginEnd()': (params) => params.rightMargin,
    'void setMarginStart(int start)': (params, margin) => (params.leftMargin = margin),
    'void setMarginEnd(int end)': (params, margin) => (params.rightMargin = margin),
  }),
];
