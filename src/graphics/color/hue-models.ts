/** HSV as android.graphics.Color has it, and HSL as androidx's ColorUtils does. Hues are in degrees. */
import { f32 } from '../geometry/float32';
import { argb, channelsOf } from './color-int';

type Triple = [number, number, number];

export function colorToHsv(color: number): Triple {
  const [red, green, blue] = channelsOf(color);
  const most = Math.max(red, green, blue);
  const spread = most - Math.min(red, green, blue);
  if (spread === 0) return [0, 0, f32(most / 255)];
  return [hueOf([red, green, blue], most, spread), f32(spread / most), f32(most / 255)];
}

/** A hue outside 0 to 360 counts as 0, and the other two are pinned. */
export function hsvToColor(alpha: number, hue: number, saturation: number, value: number): number {
  const [s, v] = [pinned(saturation), f32(pinned(value) * 255)];
  const sixths = hue >= 0 && hue < 360 ? f32(hue / 60) : 0;
  const sector = Math.floor(sixths);
  const within = f32(sixths - sector);
  const dimmed = (by: number): number => Math.round(f32(f32(1 - f32(s * by)) * v));
  const middle = dimmed(sector % 2 === 0 ? f32(1 - within) : within);
  return argb(alpha & 0xff, ...bySector(sector, Math.round(v), middle, dimmed(1)));
}

export function colorToHsl(color: number): Triple {
  const [red, green, blue] = channelsOf(color).map((channel) => f32(channel / 255));
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const spread = f32(most - least);
  const lightness = f32(most + least) / 2;
  if (spread === 0) return [0, 0, lightness];
  return [hueOf([red, green, blue], most, spread), pinned(f32(spread / chromaRoom(lightness))), lightness];
}

export function hslToColor(hue: number, saturation: number, lightness: number): number {
  const chroma = f32(chromaRoom(lightness) * saturation);
  const least = f32(lightness - chroma / 2);
  const middle = f32(chroma * f32(1 - Math.abs(f32((f32(hue / 60) % 2) - 1))));
  const byte = (share: number): number => Math.min(255, Math.max(0, Math.round(f32(255 * f32(share + least)))));
  const sector = Math.trunc(Math.trunc(hue) / 60);
  if (!(sector >= 0 && sector <= 6)) return argb(255, 0, 0, 0);
  return argb(255, ...bySector(Math.min(sector, 5), byte(chroma), byte(middle), byte(0)));
}

function hueOf([red, green, blue]: Triple, most: number, spread: number): number {
  const share = (from: number, to: number): number => f32(f32(from - to) / spread);
  let sixths = f32(4 + share(red, green));
  if (most === green) sixths = f32(2 + share(blue, red));
  if (most === red) sixths = share(green, blue);
  const hue = f32(sixths * 60);
  return hue < 0 ? f32(hue + 360) : hue;
}

/** Red, green and blue in one sixth of the colour wheel. */
function bySector(sector: number, most: number, middle: number, least: number): Triple {
  const sectors: Triple[] = [
    [most, middle, least],
    [middle, most, least],
    [least, most, middle],
    [least, middle, most],
    [middle, least, most],
    [most, least, middle],
  ];
  return sectors[sector % 6];
}

function chromaRoom(lightness: number): number {
  return f32(1 - Math.abs(f32(2 * lightness - 1)));
}

function pinned(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}
