import type { Bitmap } from '../../../../graphics/bitmap/bitmap';
import { arrayIndexOutOfBounds, illegalArgument } from '../../../../graphics/exceptions';
import { type Declaration, FIELD, libraryClass } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { BASE_DPI, densityDpiOf } from '../../../../project/resources/qualifiers';
import { atScreenDensity } from '../../canvas/run-links';
import { RESOURCES } from './app-resources';
import { ResourceStream } from './assets';
import { codeFor } from './ids';
import { encodedSource, type ImageSource, imageSourceOf, sampleSource, scaled } from './images';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    'BitmapFactory.Options': Options;
  }
}

class Options {
  inJustDecodeBounds = false;
  inSampleSize = 0;
  inScaled = true;
  inMutable = false;
  inDensity = 0;
  inTargetDensity = 0;
  inPreferredConfig: Bitmap['config'] | null = 'ARGB_8888';
  inBitmap: Bitmap | null = null;
  inDither = false;
  inPurgeable = false;
  inInputShareable = false;
  inPremultiplied = true;
  outWidth = 0;
  outHeight = 0;
  outMimeType: string | null = null;
}

/** With inJustDecodeBounds, the size is that of the file: a device scales by density only when it decodes. */
function decode(source: ImageSource | undefined, given: Options | null, run: Run): Bitmap | null {
  const options = given ?? new Options();
  [options.outWidth, options.outHeight, options.outMimeType] = [-1, -1, source?.mimeType ?? null];
  if (!source) return null;
  const sampled = (size: number): number => Math.max(1, Math.trunc(size / Math.max(1, options.inSampleSize)));
  [options.outWidth, options.outHeight] = [sampled(source.width), sampled(source.height)];
  if (options.inJustDecodeBounds) return null;
  const isScaled = options.inScaled && options.inDensity > 0 && options.inTargetDensity > 0;
  const scale = isScaled ? Math.fround(options.inTargetDensity / options.inDensity) : 1;
  [options.outWidth, options.outHeight] = [scaled(options.outWidth, scale), scaled(options.outHeight, scale)];
  const config = options.inPreferredConfig ?? 'ARGB_8888';
  if (config === 'HARDWARE' && options.inMutable)
    throw illegalArgument('Bitmaps with Config.HARDWARE are always immutable');
  // A device decodes to ALPHA_8 only from a grey image.
  const bitmap = atScreenDensity(
    source.decode(options.outWidth, options.outHeight, config === 'ALPHA_8' ? 'ARGB_8888' : config),
    run,
  );
  bitmap.isMutable = options.inMutable;
  bitmap.density = (isScaled ? options.inTargetDensity : options.inDensity) || bitmap.density;
  return bitmap;
}

function decodeResource(id: number, given: Options | null, run: Run): Bitmap | null {
  const resources = run.state(RESOURCES);
  const reference = resources.ids.referenceOf(id);
  if (reference === undefined) return null;
  const value = resources.theme.resolveId(id);
  if (value.kind === 'file' && value.path.endsWith('.xml')) {
    resources.report(
      'broken-resource',
      `${codeFor(reference)} is ${value.path}, and decodeResource gives null for XML. Load it as a Drawable.`,
    );
    return null;
  }
  const source = imageSourceOf(value, resources);
  const options = given ?? new Options();
  options.inDensity ||= reference.startsWith('raw/') ? BASE_DPI : (source.dpi ?? 0);
  options.inTargetDensity ||= densityDpiOf(resources.device);
  return decode(source, options, run);
}

/** The preview reads nothing but the project, so a picture from anywhere else is the sample. */
function sampleFor(what: string, run: Run): ImageSource {
  run
    .state(RESOURCES)
    .report('missing-resource', `A preview cannot read this ${what}, so a sample picture stands in for it.`, 'info');
  return sampleSource(what, undefined);
}

function streamSource(stream: Value, run: Run): ImageSource | undefined {
  if (stream === null) return undefined;
  return stream instanceof ResourceStream && stream.bytes
    ? encodedSource(stream.name, stream.bytes, undefined, run.state(RESOURCES))
    : sampleFor('stream', run);
}

function bytesSource(data: Value, offset: Value, length: Value, run: Run): ImageSource | undefined {
  if (!(data instanceof Int8Array) || typeof offset !== 'number' || typeof length !== 'number')
    return sampleFor('data', run);
  if (offset < 0 || length < 0 || offset + length > data.length) throw arrayIndexOutOfBounds();
  const bytes = new Uint8Array(data.slice(offset, offset + length).buffer);
  return encodedSource('The image in this array', bytes, undefined, run.state(RESOURCES));
}

export const bitmapFactoryDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'BitmapFactory',
    { traced: true },
    {
      'static Bitmap? decodeResource(Object res, int id, BitmapFactory.Options? opts = null)': (
        _resources,
        id,
        options,
        run,
      ) => decodeResource(id, options, run),
      'static Bitmap? decodeStream(Object is, Rect? outPadding = null, BitmapFactory.Options? opts = null)': (
        stream,
        _padding,
        options,
        run,
      ) => decode(streamSource(stream, run), options, run),
      'static Bitmap? decodeByteArray(Object data, Object offset, Object length, BitmapFactory.Options? opts = null)': (
        data,
        offset,
        length,
        options,
        run,
      ) => decode(bytesSource(data, offset, length, run), options, run),
      'static Bitmap? decodeFile(Object pathName, BitmapFactory.Options? opts = null)': (path, options, run) =>
        decode(path === null ? undefined : sampleFor('file', run), options, run),
    },
  ),
  libraryClass(
    'android.graphics',
    'BitmapFactory.Options',
    { host: Options },
    {
      'new()': () => new Options(),
      'boolean inJustDecodeBounds': FIELD,
      'int inSampleSize': FIELD,
      'boolean inScaled': FIELD,
      'boolean inMutable': FIELD,
      'int inDensity': FIELD,
      'int inTargetDensity': FIELD,
      'Bitmap.Config? inPreferredConfig': FIELD,
      'Bitmap? inBitmap': FIELD,
      'boolean inDither': FIELD,
      'boolean inPurgeable': FIELD,
      'boolean inInputShareable': FIELD,
      'boolean inPremultiplied': FIELD,
      'int outWidth': FIELD,
      'int outHeight': FIELD,
      'String? outMimeType': FIELD,
    },
  ),
];
