import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { PNG } from 'pngjs';

export interface Frame {
  readonly png: Buffer;
  readonly milliseconds: number;
}

const UNCHANGED = 255;
const KEEP_EARLIER_FRAME = 1;

/** Each frame stores only the pixels that differ from the one before, which keeps a screen recording small. */
export function encodeGif(frames: readonly Frame[]): Uint8Array {
  const images = frames.map(({ png }) => PNG.sync.read(png));
  const palette = quantize(new Uint8Array(Buffer.concat(images.map(({ data }) => data))), UNCHANGED);
  const encoder = GIFEncoder();
  let earlier: Uint8Array | undefined;
  images.forEach(({ data, width, height }, index) => {
    const colors = applyPalette(new Uint8Array(data), palette);
    const changes = colors.map((color, pixel) => (color === earlier?.[pixel] ? UNCHANGED : color));
    encoder.writeFrame(changes, width, height, {
      palette: earlier ? undefined : Array.from({ length: 256 }, (_, entry) => palette[entry] ?? [0, 0, 0]),
      delay: frames[index].milliseconds,
      transparent: earlier !== undefined,
      transparentIndex: UNCHANGED,
      dispose: KEEP_EARLIER_FRAME,
    });
    earlier = colors;
  });
  encoder.finish();
  return encoder.bytes();
}
