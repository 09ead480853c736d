import type { PixelFormat } from '../trace/drawing';
import { storeColor } from './pixels';

/** Drops from premultiplied RGBA bytes whatever the format cannot hold. */
export function reduceToFormat(data: Uint8Array, format: PixelFormat): Uint8Array {
  if (format === 'rgba') return data;
  for (let offset = 0; offset < data.length; offset += 4) {
    if (format === 'alpha') {
      data[offset] = data[offset + 1] = data[offset + 2] = 0;
      continue;
    }
    data[offset + 3] = 255;
    if (format === 'rgb565') {
      data[offset] = quantized(data[offset], 31);
      data[offset + 1] = quantized(data[offset + 1], 63);
      data[offset + 2] = quantized(data[offset + 2], 31);
    }
  }
  return data;
}

/** `count` pixels of one ARGB colour. */
export function solidPixels(count: number, color: number, format: PixelFormat): Uint8Array {
  const pixel = new Uint8Array(4);
  storeColor(pixel, 0, color);
  const [word] = new Uint32Array(reduceToFormat(pixel, format).buffer);
  return new Uint8Array(new Uint32Array(count).fill(word).buffer);
}

function quantized(value: number, levels: number): number {
  return Math.round((Math.round((value * levels) / 255) * 255) / levels);
}
