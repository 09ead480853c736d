/** Makes drawables from resources. */
import { Unknown } from '../../../../interpreter/values';
import { GRAVITY_FLAGS } from '../../../../project/resources/platform';
import { BASE_DPI } from '../../../../project/resources/qualifiers';
import type { Resolved } from '../../../../project/resources/resolver';
import type { XmlNode } from '../../../../project/resources/xml';
import { numberIn, type Theme } from '../resources/app-resources';
import { Attributes } from '../resources/attributes';
import { decodeImage, standInPicture } from '../resources/images';
import { tileModeOf, tintModeOf } from '../resources/mode-attributes';
import { stateSpecOf } from '../resources/state-set';
import { BitmapDrawable } from './bitmap-drawable';
import { AnimationDrawable, LevelListDrawable, StateListDrawable } from './choosing-drawables';
import { ColorDrawable } from './color-drawable';
import { type Drawable, MAX_LEVEL } from './drawable';
import { LayerDrawable } from './layer-drawable';
import { NinePatchDrawable } from './nine-patch-drawable';
import { shapeFromXml } from './shape-xml';
import { VectorDrawable } from './vector-drawable';
import {
  AdaptiveIconDrawable,
  CLIP_ORIENTATIONS,
  ClipDrawable,
  InsetDrawable,
  RotateDrawable,
  ScaleDrawable,
} from './wrapper-drawables';

type Inflater = (node: XmlNode, own: Attributes) => Drawable;

/** A picture that is missing or broken is reported, and the sample picture stands in for it. */
export function drawableIn(value: Resolved, theme: Theme): Drawable | null {
  const { resources } = theme;
  const { run } = resources;
  if (value.kind === 'nothing') return null;
  const color = numberIn(value);
  if (color !== undefined) return new ColorDrawable(run, color | 0);
  if (value.kind === 'file' && value.path.endsWith('.xml')) {
    const root = resources.table.xml(value.path);
    const drawable = root && resources.withoutCycles(value.path, () => inflate(root, theme));
    return drawable ?? new BitmapDrawable(run, standInPicture(value));
  }
  if (value.kind !== 'file' || !value.path.endsWith('.9.png'))
    return new BitmapDrawable(run, decodeImage(value, resources));
  const scale = (resources.device.density * BASE_DPI) / (value.dpi ?? resources.device.density * BASE_DPI);
  return new NinePatchDrawable(run, decodeImage({ ...value, dpi: undefined }, resources), scale);
}

export function drawableById(id: number, theme: Theme): Drawable {
  return drawableIn(theme.resolveId(id), theme) ?? new ColorDrawable(theme.resources.run, 0);
}

export function drawableAttribute(attributes: Attributes, name: string): Drawable | null {
  return drawableIn(attributes.value(name, 'reference'), attributes.theme);
}

function inflate(node: XmlNode, theme: Theme): Drawable {
  const own = Attributes.ofElement(node, theme);
  const { run } = theme.resources;
  const inflater = INFLATERS.get(node.tag);
  if (!inflater) {
    run.reached(new Unknown(`a drawable of the kind <${node.tag}> is not supported`, run.site), 'graphics');
    return new ColorDrawable(run, 0);
  }
  const drawable = inflater(node, own);
  drawable.tint = own.colors('android:tint') ?? drawable.tint;
  drawable.tintMode = tintModeOf(own, 'android:tintMode') ?? drawable.tintMode;
  return drawable;
}

/** What an item or a wrapper holds: the drawable that it names, or else the one inside it. */
function contentOf(node: XmlNode, theme: Theme, attribute = 'android:drawable'): Drawable {
  const own = Attributes.ofElement(node, theme);
  const child = node.children.at(0);
  const inner = child?.tag === 'aapt:attr' ? child.children.at(0) : child;
  const named = drawableAttribute(own, attribute) ?? drawableAttribute(own, 'android:color');
  return named ?? (inner ? inflate(inner, theme) : new ColorDrawable(theme.resources.run, 0));
}

function itemsOf(node: XmlNode, theme: Theme): { item: XmlNode; own: Attributes; content: Drawable }[] {
  const items = node.children.filter(({ tag }) => ['item', 'background', 'foreground'].includes(tag));
  return items.map((item) => ({ item, own: Attributes.ofElement(item, theme), content: contentOf(item, theme) }));
}

function layers(node: XmlNode, { theme }: Attributes): LayerDrawable {
  const { run, ids } = theme.resources;
  const isRipple = node.tag === 'ripple';
  const javaClass = `android.graphics.drawable.${isRipple ? 'Ripple' : 'Layer'}Drawable`;
  const drawable = new LayerDrawable(run, javaClass, isRipple ? ids.idOf('android:id/mask') : undefined);
  drawable.nestsPadding = !isRipple && node.attributes.get('android:paddingMode') !== 'stack';
  for (const { own, content } of itemsOf(node, theme)) {
    drawable.addLayer(content, {
      id: own.resourceId('android:id') ?? -1,
      insets: own.edges((side) => `android:${side.toLowerCase()}`),
      gravity: own.int('android:gravity') ?? 0,
      width: own.pixelSize('android:width') ?? -1,
      height: own.pixelSize('android:height') ?? -1,
    });
  }
  return drawable;
}

function selector(node: XmlNode, { theme }: Attributes): Drawable {
  const list = new StateListDrawable(theme.resources.run);
  for (const { item, content } of itemsOf(node, theme)) list.addChoice(stateSpecOf(item, theme.resources.ids), content);
  return list;
}

function bitmap(node: XmlNode, own: Attributes): Drawable {
  const drawable = contentOf(node, own.theme, 'android:src');
  if (!(drawable instanceof BitmapDrawable)) return drawable;
  const tileMode = (axis: string): BitmapDrawable['tileModeX'] =>
    tileModeOf(own, `android:tileMode${axis}`) ?? (axis ? tileMode('') : null);
  return Object.assign(drawable, {
    gravity: own.int('android:gravity') ?? drawable.gravity,
    alpha: Math.round((own.float('android:alpha') ?? 1) * 255),
    tileModeX: tileMode('X'),
    tileModeY: tileMode('Y'),
  });
}

function rotate(node: XmlNode, own: Attributes): Drawable {
  const drawable = new RotateDrawable(own.theme.resources.run, contentOf(node, own.theme));
  for (const name of ['fromDegrees', 'toDegrees', 'pivotX', 'pivotY'] as const)
    drawable[name] = own.float(`android:${name}`) ?? drawable[name];
  const isRelative = (name: string): boolean => own.string(name)?.includes('%') ?? true;
  drawable.isPivotXRelative = isRelative('android:pivotX');
  drawable.isPivotYRelative = isRelative('android:pivotY');
  return drawable;
}

const INFLATERS: ReadonlyMap<string, Inflater> = new Map(
  Object.entries<Inflater>({
    shape: (node, { theme }) => shapeFromXml(node, theme),
    vector: (node, { theme }) => new VectorDrawable(node, theme),
    'animated-vector': (node, { theme }) => {
      theme.resources.report(
        'approximated',
        'An animated vector drawable is shown still, as it is before it starts.',
        'info',
      );
      return contentOf(node, theme);
    },
    color: (node, { theme }) => contentOf(node, theme),
    bitmap,
    'nine-patch': bitmap,
    'layer-list': layers,
    ripple: layers,
    selector,
    'animated-selector': selector,
    rotate,
    'animated-rotate': rotate,
    'adaptive-icon': (node, own) => new AdaptiveIconDrawable(own.theme.resources.run, layers(node, own)),
    'level-list': (node, { theme }) => {
      const list = new LevelListDrawable(theme.resources.run);
      for (const { own, content } of itemsOf(node, theme)) {
        list.addChoice([own.int('android:minLevel') ?? 0, own.int('android:maxLevel') ?? MAX_LEVEL], content);
      }
      return list;
    },
    'animation-list': (node, own) => {
      const animation = new AnimationDrawable(own.theme.resources.run);
      animation.isOneShot = own.boolean('android:oneshot') ?? false;
      for (const frame of itemsOf(node, own.theme))
        animation.addChoice(frame.own.int('android:duration') ?? 0, frame.content);
      return animation;
    },
    inset: (node, own) =>
      Object.assign(new InsetDrawable(own.theme.resources.run, contentOf(node, own.theme)), {
        insets: own.edges((side) => `android:inset${side}`),
      }),
    clip: (node, own) => {
      const clip = new ClipDrawable(own.theme.resources.run, contentOf(node, own.theme));
      if (own.string('android:clipOrientation') === 'vertical') clip.orientation = CLIP_ORIENTATIONS.VERTICAL;
      return Object.assign(clip, { gravity: own.int('android:gravity') ?? clip.gravity });
    },
    scale: (node, own) =>
      Object.assign(new ScaleDrawable(own.theme.resources.run, contentOf(node, own.theme)), {
        gravity: own.int('android:scaleGravity') ?? GRAVITY_FLAGS.left,
        scaleWidth: own.float('android:scaleWidth') ?? -1,
        scaleHeight: own.float('android:scaleHeight') ?? -1,
      }),
  }),
);
