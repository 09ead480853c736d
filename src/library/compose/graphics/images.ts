import { Bitmap, type BitmapConfig } from '../../../graphics/bitmap/bitmap';
import { samplePicture } from '../../../graphics/bitmap/sample-picture';
import { type Declaration, extensions, libraryClass, libraryEnum } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { atScreenDensity } from '../../android/canvas/run-links';
import { ACTIVITY } from '../../android/framework/content/context';
import { decodeImage } from '../../android/framework/resources/images';
import { GRAPHICS } from '../packages';
import { ComposeColor } from '../values/color';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ImageBitmap: ImageBitmap;
    ImageBitmapConfig: keyof typeof CONFIGS;
    PixelMap: PixelMap;
  }
}

const CONFIGS = {
  Argb8888: 'ARGB_8888',
  Alpha8: 'ALPHA_8',
  Rgb565: 'RGB_565',
  F16: 'RGBA_F16',
} satisfies Record<string, BitmapConfig>;

export class ImageBitmap implements Snapshotable {
  constructor(readonly native: Bitmap) {}

  snapshot(): Snapshot {
    return this.native.snapshot();
  }
}

class PixelMap {
  constructor(readonly bitmap: Bitmap) {}
}

function imageResource(id: number, run: Run): ImageBitmap {
  const { theme } = run.state(ACTIVITY);
  return new ImageBitmap(decodeImage(theme.resolveId(id), theme.resources));
}

export const imageDeclarations: readonly Declaration[] = [
  libraryEnum(GRAPHICS, 'ImageBitmapConfig', Object.keys(CONFIGS)),
  libraryClass(
    GRAPHICS,
    'ImageBitmap',
    { host: ImageBitmap, traced: ['new', 'imageResource'], standIn: () => new ImageBitmap(samplePicture('image')) },
    {
      'new(int width, int height, ImageBitmapConfig config = _, boolean hasAlpha = true)': (
        width,
        height,
        config,
        _,
        run,
      ) => new ImageBitmap(atScreenDensity(Bitmap.create(width, height, CONFIGS[config ?? 'Argb8888']), run)),
      'static ImageBitmap imageResource(int id)': imageResource,
      'static ImageBitmap imageResource(Resources res, int id)': (_, id, run) => imageResource(id, run),
      'int width': ({ native }) => native.width,
      'int height': ({ native }) => native.height,
      'boolean hasAlpha': ({ native }) => native.hasAlpha,
      'void readPixels(int[] buffer, int startX = 0, int startY = 0, int width = _, int height = _, int bufferOffset = 0, int stride = _)':
        ({ native }, buffer, x, y, width = native.width, height = native.height, offset, stride = width, run) =>
          run.invoke(native, 'getPixels', [buffer, offset, stride, x, y, width, height]),
      'PixelMap toPixelMap()': ({ native }) => new PixelMap(native),
    },
  ),
  libraryClass(
    GRAPHICS,
    'PixelMap',
    { host: PixelMap },
    {
      'int width': ({ bitmap }) => bitmap.width,
      'int height': ({ bitmap }) => bitmap.height,
      'ComposeColor get(int x, int y)': ({ bitmap }, x, y) => new ComposeColor(bitmap.getPixel(x, y)),
    },
  ),
  extensions(GRAPHICS, 'ImageBitmap', { 'Bitmap asAndroidBitmap()': ({ native }) => native }),
  extensions(GRAPHICS, 'Bitmap', { 'ImageBitmap asImageBitmap()': (bitmap) => new ImageBitmap(bitmap) }),
];
