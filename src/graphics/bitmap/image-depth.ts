import type { DrawCommand, ImageData, ShaderData } from '../../trace/drawing';

/** How many images, each drawn from the next, lie behind an image. */
export const imageDepth = new WeakMap<ImageData, number>();

/** The depth that an image has once this command is drawn into it. */
export function nestedImageDepth(command: DrawCommand): number {
  if (command.kind !== 'draw') return 0;
  const { shape, paint } = command;
  return Math.max(shape.kind === 'image' ? depthOver(shape.image) : 0, shaderDepth(paint.shader));
}

function shaderDepth(shader: ShaderData | undefined): number {
  if (shader?.kind === 'compose') return Math.max(shaderDepth(shader.destination), shaderDepth(shader.source));
  return shader?.kind === 'image' ? depthOver(shader.image) : 0;
}

function depthOver(image: ImageData): number {
  return (imageDepth.get(image) ?? 0) + 1;
}
