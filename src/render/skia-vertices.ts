import type { CanvasKit, VertexMode, Vertices } from 'canvaskit-wasm';
import type { VerticesShape } from '../trace/drawing';
import { skia, skiaEnum } from './skia';

/** Each of the four gives the address at which to write that part. */
interface VerticesBuilder {
  positions(): number;
  texCoords(): number;
  colors(): number;
  indices(): number;
  detach(): Vertices;
  delete(): void;
}

interface Internals extends CanvasKit {
  readonly _VerticesBuilder: new (
    mode: VertexMode,
    vertexCount: number,
    indexCount: number,
    flags: number,
  ) => VerticesBuilder;
  readonly HEAPU8: Uint8Array;
}

const MODES = { TRIANGLES: skiaEnum(0), TRIANGLE_STRIP: skiaEnum(1), TRIANGLE_FAN: skiaEnum(2) };
const HAS_TEXTURE = 1;
const HAS_COLORS = 2;

/** The caller must `delete()` the result. CanvasKit's own MakeVertices leaks its builder at every call. */
export function toSkiaVertices({ mode, coordinates, textureCoordinates, colors, indices }: VerticesShape): Vertices {
  const kit = skia.get() as Internals;
  const flags = (textureCoordinates ? HAS_TEXTURE : 0) | (colors ? HAS_COLORS : 0);
  const builder = new kit._VerticesBuilder(MODES[mode], coordinates.length / 2, indices?.length ?? 0, flags);
  const write = (values: { readonly buffer: ArrayBuffer }, address: number): void =>
    kit.HEAPU8.set(new Uint8Array(values.buffer), address);
  write(Float32Array.from(coordinates), builder.positions());
  if (textureCoordinates) write(Float32Array.from(textureCoordinates), builder.texCoords());
  if (colors) write(Uint32Array.from(colors), builder.colors());
  if (indices) write(Uint16Array.from(indices), builder.indices());
  const vertices = builder.detach();
  builder.delete();
  return vertices;
}
