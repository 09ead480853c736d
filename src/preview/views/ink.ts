import { deviceBounds } from '../../render/bounds';
import type { DrawCommand, ImageContent } from '../../trace/drawing';

/** Whether a command is likely to paint a pixel, judged without rendering it. */
export function leavesInk(command: DrawCommand): boolean {
  if (command.kind !== 'draw') return false;
  const { paint, shape, state } = command;
  if (isTransparent(paint.color) || paint.blendMode === 'CLEAR') return false;
  if (shape.kind === 'image' && !holdsInk(shape.image.content)) return false;
  const clip = state.clipBounds;
  const [left, top, right, bottom] = deviceBounds(command) ?? clip;
  return Math.min(right, clip[2]) > Math.max(left, clip[0]) && Math.min(bottom, clip[3]) > Math.max(top, clip[1]);
}

function holdsInk(content: ImageContent): boolean {
  if (content.kind === 'color') return !isTransparent(content.color);
  if (content.kind !== 'drawn') return true;
  return holdsInk(content.base) || content.commands.slice(0, content.count).some(leavesInk);
}

function isTransparent(color: number): boolean {
  return color >>> 24 === 0;
}
