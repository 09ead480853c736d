import type { ImageData } from '../../trace/drawing';
import type { Pixels } from '../pixels';
import { encodePngWithSkia } from '../rasterize';
import type { Renderer } from '../renderer';
import type { Definitions } from './definitions';
import type { Attributes } from './markup';

/** Bytes per call of String.fromCharCode, whose argument list is limited. */
const CHUNK = 0x2000;

/** Each bitmap is embedded once, however often it is drawn. */
export class EmbeddedImages {
  private readonly references = new Map<ImageData, string>();

  constructor(
    private readonly definitions: Definitions,
    private readonly renderer: Renderer,
  ) {}

  /** The `href` for a <use>. */
  reference(image: ImageData): string {
    let reference = this.references.get(image);
    if (reference === undefined) {
      reference = `#${this.definitions.add('image', imageAttributes(this.renderer.pixels(image)))}`;
      this.references.set(image, reference);
    }
    return reference;
  }
}

export function imageAttributes(pixels: Pixels): Attributes {
  const bytes = encodePngWithSkia(pixels);
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK));
  }
  return { width: pixels.width, height: pixels.height, href: `data:image/png;base64,${btoa(binary)}` };
}
