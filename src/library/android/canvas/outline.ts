import { Outline } from '../../../graphics/canvas/outline';
import { libraryClass, type Declaration } from '../../../interpreter/declare';
import { GRAPHICS } from './host-types';

export const outlineClass: Declaration = libraryClass(
  GRAPHICS,
  'Outline',
  { host: Outline },
  {
    'new()': () => new Outline(),
    'new(Outline src)': (src) => {
      const copy = new Outline();
      copy.set(src);
      return copy;
    },
    'void set(Outline src)': (outline, src) => outline.set(src),
    'void setEmpty()': (outline) => outline.setEmpty(),
    'boolean isEmpty()': (outline) => outline.path === undefined,
    'void setRect(Rect rect)': (outline, rect) => outline.setRoundRect(rect.bounds, 0),
    'void setRect(int left, int top, int right, int bottom)': (outline, left, top, right, bottom) =>
      outline.setRoundRect([left, top, right, bottom], 0),
    'void setRoundRect(Rect rect, float radius)': (outline, rect, radius) => outline.setRoundRect(rect.bounds, radius),
    'void setRoundRect(int left, int top, int right, int bottom, float radius)': (
      outline,
      left,
      top,
      right,
      bottom,
      radius,
    ) => outline.setRoundRect([left, top, right, bottom], radius),
    'void setOval(Rect rect)': (outline, rect) => outline.setOval(rect.bounds),
    'void setOval(int left, int top, int right, int bottom)': (outline, left, top, right, bottom) =>
      outline.setOval([left, top, right, bottom]),
    'void setPath(Path path)': (outline, path) => outline.setPath(path.data),
    'void setConvexPath(Path convexPath)': (outline, convexPath) => outline.setPath(convexPath.data),
    'void offset(int dx, int dy)': (outline, dx, dy) => outline.offset(dx, dy),
    'boolean getRect(Rect outRect)': ({ rect }, outRect) => {
      if (rect) outRect.set(rect);
      return rect !== undefined;
    },
    'float getRadius()': (outline) => outline.radius,
    'float getAlpha()': (outline) => outline.alpha,
    'void setAlpha(float alpha)': (outline, alpha) => (outline.alpha = alpha),
  },
);
