/** Painter, and the Image composable that shows one. */
import {
  type Declaration,
  extensions,
  libraryClass,
  membersOf,
  topLevel,
  typeAlias,
} from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { EnumConstant, type Value } from '../../../interpreter/values';
import { reportApproximation } from '../../android/canvas/run-links';
import { ACTIVITY } from '../../android/framework/content/context';
import { drawableById } from '../../android/framework/drawables/inflate';
import { samplePicture } from '../../../graphics/bitmap/sample-picture';
import { drawImagePart, saving } from '../graphics/canvas';
import type { DrawScope } from '../graphics/draw-scope';
import { ComposeColorFilter } from '../graphics/effects';
import { ImageBitmap } from '../graphics/images';
import { newPaint } from '../graphics/paint';
import { DRAW, FOUNDATION, GRAPHICS, UI } from '../packages';
import { hostAs, numberFrom, quietlyAs } from '../results';
import { HOST } from '../runtime/host';
import { byName, computedTopLevel, type NamedValues, words } from '../tables';
import { ComposeColor } from '../values/color';
import { Size } from '../values/geometry';
import { Alignment, alignmentFrom } from './alignment';
import { scaledInto } from './content-scale';
import { behindContent, painting } from './draw-modifiers';
import { withLayer } from './layer-modifiers';
import { emitLayout, measuring, type Modifier } from './modifier';
import { DRAWING, Placeable } from './placeable';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Painter: Painter;
  }
}

export class Painter {
  /** Without these, it is the user's subclass that has a size and draws. */
  constructor(
    readonly size?: Size,
    private readonly onDraw?: (scope: DrawScope) => void,
  ) {}

  intrinsicSize(run: Run): Size {
    return this.size ?? hostAs(Size, run.getProperty(this, 'intrinsicSize'), run) ?? Size.UNSPECIFIED;
  }

  draw(scope: DrawScope, size: Size, alpha: number, filter: ComposeColorFilter | null, run: Run): void {
    const paint = Object.assign(newPaint(), {
      color: ComposeColor.BLACK.withAlpha(alpha).argb,
      colorFilter: filter?.native ?? null,
    });
    const prepare = (): void => {
      scope.size = size;
      if (alpha < 1 || filter) scope.canvas.saveLayer([0, 0, size.width, size.height], paint);
    };
    const draw = (): unknown =>
      this.onDraw ? this.onDraw(scope) : run.state(HOST).callOnExtension(run.valueOf(this), 'onDraw', scope);
    if (size.width > 0 && size.height > 0) scope.within(prepare, draw);
  }
}

function bitmapPainter(image: ImageBitmap, filterBitmap = true): Painter {
  return new Painter(new Size(image.native.width, image.native.height), ({ canvas, size }) =>
    drawImagePart(canvas, image, [undefined, undefined, undefined, size], Object.assign(newPaint(), { filterBitmap })),
  );
}

function resourcePainter(id: number, run: Run): Painter {
  const drawable = drawableById(id, run.state(ACTIVITY).theme);
  const [width, height] = drawable.size();
  return new Painter(width > 0 && height > 0 ? new Size(width, height) : Size.UNSPECIFIED, ({ canvas, size }) => {
    drawable.setBounds([0, 0, Math.round(size.width), Math.round(size.height)]);
    drawable.paintOn(canvas);
  });
}

function paintedWith(
  modifier: Value | undefined,
  painter: Painter,
  given: NamedValues,
  usualScale: string,
  run: Run,
): Modifier {
  const natural = painter.intrinsicSize(run);
  const scale = hostAs(EnumConstant, given.contentScale, run)?.name ?? usualScale;
  const alignment = alignmentFrom(given.alignment, run, Alignment.CENTER);
  const [alpha, filter] = [
    numberFrom(given.alpha, run) ?? 1,
    hostAs(ComposeColorFilter, given.colorFilter, run) ?? null,
  ];
  const sizedToPainter = measuring(modifier, (inner, room) => {
    if (given.sizeToIntrinsics === false) return inner(room);
    const wanted = natural.isSpecified
      ? natural.parts
      : [room.maxWidth, room.maxHeight].map((most) => (most < Infinity ? most : 0));
    const { width, height } = scaledInto(
      scale,
      natural,
      new Size(room.constrainWidth(wanted[0]), room.constrainHeight(wanted[1])),
    );
    const [minWidth, minHeight] = [room.constrainWidth(Math.round(width)), room.constrainHeight(Math.round(height))];
    return inner(room.along(0, minWidth, room.maxWidth).along(1, minHeight, room.maxHeight));
  });
  const paint = (scope: DrawScope): void => {
    const { canvas, size } = scope;
    const scaled = scaledInto(scale, natural, size);
    saving(canvas, () => {
      canvas.translate(
        alignment.offset(0, size.width - scaled.width),
        alignment.offset(1, size.height - scaled.height),
      );
      painter.draw(scope, scaled, alpha, filter, run);
    });
  };
  return painting(sizedToPainter, behindContent(paint));
}

export function image(given: NamedValues, run: Run): void {
  const source = run.hostOf(given.painter ?? given.bitmap ?? given.imageVector ?? null);
  const isSmooth = hostAs(EnumConstant, given.filterQuality, run)?.name !== 'None';
  const painter = source instanceof ImageBitmap ? bitmapPainter(source, isSmooth) : quietlyAs(Painter, source);
  const clipped = withLayer(given.modifier, { clip: true }, run);
  const modifier = paintedWith(clipped, painter ?? unavailablePainter(run), given, 'Fit', run);
  emitLayout(modifier, (_, room) => new Placeable(room.minWidth, room.minHeight), run);
}

export function samplePainter(label: string): Painter {
  return bitmapPainter(new ImageBitmap(samplePicture(label)));
}

/** For Material's icons, and for what would come from the network. */
export function unavailablePainter(run: Run): Painter {
  reportApproximation('This image is not available, so a sample picture stands in for it.', run);
  return samplePainter('image');
}

/** The first may also be a bitmap or a vector, which the last two name. */
const IMAGE_PARAMETERS = words(
  'painter contentDescription modifier alignment contentScale alpha colorFilter filterQuality bitmap imageVector',
);

export const painterDeclarations: readonly Declaration[] = [
  libraryClass(
    `${GRAPHICS}.painter`,
    'Painter',
    { host: Painter, traced: ['draw'], standIn: () => samplePainter('image') },
    {
      'new()': () => new Painter(),
      'Size intrinsicSize': ({ size }) => size ?? Size.UNSPECIFIED,
      'void draw(Size size, float alpha = 1, ComposeColorFilter? colorFilter = null)': (
        painter,
        size,
        alpha,
        filter,
        run,
      ) => {
        const { scope } = run.state(DRAWING);
        if (scope) painter.draw(scope, size, alpha, filter, run);
        else run.reached(run.unknown('A painter draws only in the DrawScope of a composable'), 'graphics');
      },
    },
  ),
  typeAlias(`${GRAPHICS}.vector`, 'ImageVector', 'Painter'),
  membersOf('Painter', { 'static Painter vectorResource(int id)': resourcePainter }),
  topLevel(`${GRAPHICS}.vector`, {
    'Painter rememberVectorPainter(Object image)': (image, run) => quietlyAs(Painter, image) ?? unavailablePainter(run),
  }),
  topLevel(`${GRAPHICS}.painter`, {
    'Painter BitmapPainter(ImageBitmap image)': (image) => bitmapPainter(image),
    'Painter ColorPainter(ComposeColor color)': ({ argb }) =>
      new Painter(Size.UNSPECIFIED, ({ canvas, size }) =>
        canvas.drawRect(0, 0, size.width, size.height, Object.assign(newPaint(), { color: argb })),
      ),
  }),
  topLevel(`${UI}.res`, { 'Painter painterResource(int id)': resourcePainter }),
  computedTopLevel(FOUNDATION, byName('void Image', IMAGE_PARAMETERS, image)),
  extensions(DRAW, 'Modifier', {
    'Modifier paint(Painter painter, boolean sizeToIntrinsics = true, Object alignment = _, Object contentScale = _, Object alpha = _, Object colorFilter = _)':
      (self, painter, sizeToIntrinsics, alignment, contentScale, alpha, colorFilter, run) =>
        paintedWith(self, painter, { sizeToIntrinsics, alignment, contentScale, alpha, colorFilter }, 'Inside', run),
  }),
];
