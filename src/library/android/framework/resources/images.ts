import type { Bitmap, BitmapConfig } from '../../../../graphics/bitmap/bitmap';
import { decodeBitmap } from '../../../../graphics/bitmap/decode';
import { damageOf } from '../../../../graphics/bitmap/image-damage';
import { readImageHeader } from '../../../../graphics/bitmap/image-header';
import { samplePicture } from '../../../../graphics/bitmap/sample-picture';
import { densityDpiOf } from '../../../../project/resources/qualifiers';
import type { Resolved } from '../../../../project/resources/resolver';
import type { AppResources } from './app-resources';
import { codeFor, nameOfReference } from './ids';

/** An image before any scaling. `dpi` is undefined for one that fits every density. */
export interface ImageSource {
  readonly width: number;
  readonly height: number;
  readonly mimeType: string;
  readonly dpi: number | undefined;
  decode(width: number, height: number, config?: BitmapConfig): Bitmap;
}

export function sampleSource(label: string, dpi: number | undefined): ImageSource {
  const { width, height } = samplePicture(label);
  return { width, height, dpi, mimeType: 'image/png', decode: (wide, high) => samplePicture(label, wide, high) };
}

/** `name` says what the bytes are, for a report. */
export function encodedSource(
  name: string,
  bytes: Uint8Array,
  dpi: number | undefined,
  resources: AppResources,
): ImageSource | undefined {
  const header = readImageHeader(bytes);
  if (!header) return undefined;
  const damage = damageOf(bytes);
  if (damage) resources.report('broken-resource', `${name} is ${damage}, so some or all of its picture is missing.`);
  return {
    ...header,
    dpi,
    decode: (width, height, config) =>
      decodeBitmap(bytes, { width, height }, config) ?? samplePicture('broken', width, height),
  };
}

/** An image that is missing or broken is reported, and the sample picture stands in for it. */
export function imageSourceOf(value: Resolved, resources: AppResources): ImageSource {
  const bytes = value.kind === 'file' ? resources.table.bytes(value.path) : undefined;
  const source = bytes && value.kind === 'file' ? encodedSource(value.path, bytes, value.dpi, resources) : undefined;
  if (source) return source;
  const reference = value.reference ?? 'drawable/unnamed';
  if (value.kind === 'missing') {
    if (!value.isCircular) resources.reportMissing(reference, 'a sample picture');
  } else {
    const name = value.kind === 'file' ? value.path : codeFor(reference);
    resources.report(
      'broken-resource',
      `${name} is not a PNG, JPEG, WebP or GIF image, so a sample picture stands in for it.`,
    );
  }
  return sampleSource(nameOfReference(reference), densityDpiOf(resources.device));
}

/** The image at the device's density. */
export function decodeImage(value: Resolved, resources: AppResources): Bitmap {
  const source = imageSourceOf(value, resources);
  const dpi = densityDpiOf(resources.device);
  const scale = Math.fround(dpi / (source.dpi ?? dpi));
  return Object.assign(source.decode(scaled(source.width, scale), scaled(source.height, scale)), { density: dpi });
}

/** For a resource whose fault has been reported already. */
export function standInPicture(value: Resolved): Bitmap {
  return samplePicture(nameOfReference(value.reference ?? 'drawable'));
}

export function scaled(size: number, scale: number): number {
  return Math.max(1, Math.trunc(Math.fround(size * scale) + 0.5));
}
