import { Rect } from '../../../graphics/geometry/rect';
import { RectF } from '../../../graphics/geometry/rect-f';
import { type Declaration, extensions, libraryClass, topLevel } from '../../../interpreter/declare';
import { GEOMETRY, GRAPHICS, UNIT } from '../packages';
import { computedMembers, tableOf } from '../tables';
import {
  ComposeRect,
  CornerRadius,
  type Edges,
  IntOffset,
  IntRect,
  IntSize,
  Offset,
  RoundRect,
  Size,
} from './geometry';
import { valueMembers } from './value-class';

const { ZERO } = CornerRadius;

const POINTS: readonly (readonly [string, (rect: Edges) => readonly [number, number]])[] = [
  ['topLeft', (rect) => [rect.left, rect.top]],
  ['topCenter', (rect) => [rect.center.x, rect.top]],
  ['topRight', (rect) => [rect.right, rect.top]],
  ['centerLeft', (rect) => [rect.left, rect.center.y]],
  ['center', (rect) => rect.center.parts],
  ['centerRight', (rect) => [rect.right, rect.center.y]],
  ['bottomLeft', (rect) => [rect.left, rect.bottom]],
  ['bottomCenter', (rect) => [rect.center.x, rect.bottom]],
  ['bottomRight', (rect) => [rect.right, rect.bottom]],
];

function edgeMembers(key: string, part: 'int' | 'float'): Declaration[] {
  const lengths = ['left', 'top', 'right', 'bottom', 'width', 'height'] as const;
  const members = {
    ...tableOf(lengths, (name) => [`${part} ${name}`, (rect: Edges) => rect[name]]),
    [`${part} minDimension`]: ({ width, height }: Edges) => Math.min(Math.abs(width), Math.abs(height)),
    [`${part} maxDimension`]: ({ width, height }: Edges) => Math.max(Math.abs(width), Math.abs(height)),
    'boolean isEmpty': (rect: Edges) => rect.isEmpty,
  };
  return [computedMembers(key, members), valueMembers(key)];
}

function intersection({ left, top, right, bottom }: ComposeRect, other: readonly number[]): ComposeRect {
  const [l, t, r, b] = other;
  return new ComposeRect([Math.max(left, l), Math.max(top, t), Math.min(right, r), Math.min(bottom, b)]);
}

function evenlyRounded(edges: readonly number[], radius: CornerRadius): RoundRect {
  return new RoundRect(edges, [radius, radius, radius, radius]);
}

export const rectDeclarations: readonly Declaration[] = [
  libraryClass(
    GEOMETRY,
    'ComposeRect',
    { name: 'Rect', host: ComposeRect, traced: ['new', 'translate', 'inflate', 'deflate', 'intersect', 'overlaps'] },
    {
      'new(float left, float top, float right, float bottom)': (l, t, r, b) => new ComposeRect([l, t, r, b]),
      'new(Offset offset, Size size)': (offset, size) => ComposeRect.at(offset, size),
      'new(Offset topLeft, Offset bottomRight)': (from, to) => new ComposeRect([...from.parts, ...to.parts]),
      'new(Offset center, float radius)': ({ x, y }, radius) => new ComposeRect([x, y, x, y]).inflate(radius),
      'static ComposeRect Zero': () => new ComposeRect([0, 0, 0, 0]),
      'Size size': ({ width, height }) => new Size(width, height),
      'boolean isFinite': ({ bounds }) => bounds.every(Number.isFinite),
      'boolean isInfinite': ({ bounds }) => bounds.includes(Infinity),
      'ComposeRect translate(Offset offset)': (rect, { x, y }) => rect.translate(x, y),
      'ComposeRect translate(float translateX, float translateY)': (rect, x, y) => rect.translate(x, y),
      'ComposeRect inflate(float delta)': (rect, delta) => rect.inflate(delta),
      'ComposeRect deflate(float delta)': (rect, delta) => rect.inflate(-delta),
      'ComposeRect intersect(ComposeRect other)': (rect, other) => intersection(rect, other.bounds),
      'ComposeRect intersect(float otherLeft, float otherTop, float otherRight, float otherBottom)': (
        rect,
        l,
        t,
        r,
        b,
      ) => intersection(rect, [l, t, r, b]),
      'boolean overlaps(ComposeRect other)': (rect, other) =>
        rect.left < other.right && other.left < rect.right && rect.top < other.bottom && other.top < rect.bottom,
      'boolean contains(Offset offset)': (rect, offset) => rect.contains(offset),
      'ComposeRect copy(float left = _, float top = _, float right = _, float bottom = _)': (rect, l, t, r, b) =>
        new ComposeRect([l ?? rect.left, t ?? rect.top, r ?? rect.right, b ?? rect.bottom]),
    },
  ),
  computedMembers('ComposeRect', {
    ...tableOf(POINTS, ([name, at]) => [`Offset ${name}`, (rect: Edges) => new Offset(...at(rect))]),
    ...tableOf([0, 1, 2, 3], (index) => [`float component${index + 1}()`, (rect: Edges) => rect.bounds[index]]),
  }),
  libraryClass(
    UNIT,
    'IntRect',
    { host: IntRect, traced: ['new'] },
    {
      'new(int left, int top, int right, int bottom)': (l, t, r, b) => new IntRect([l, t, r, b]),
      'new(IntOffset offset, IntSize size)': (offset, size) => new IntRect(ComposeRect.at(offset, size).bounds),
      'static IntRect Zero': () => new IntRect([0, 0, 0, 0]),
      'IntSize size': ({ width, height }) => new IntSize(width, height),
      'boolean contains(IntOffset offset)': (rect, offset) => rect.contains(offset),
    },
  ),
  computedMembers(
    'IntRect',
    tableOf(POINTS, ([name, at]) => [
      `IntOffset ${name}`,
      (rect: Edges) => new IntOffset(Math.floor(at(rect)[0]), Math.floor(at(rect)[1])),
    ]),
  ),
  libraryClass(
    GEOMETRY,
    'RoundRect',
    { host: RoundRect, traced: ['new'] },
    {
      'new(float left, float top, float right, float bottom, CornerRadius cornerRadius)': (l, t, r, b, radius) =>
        evenlyRounded([l, t, r, b], radius),
      'new(float left, float top, float right, float bottom, float radiusX, float radiusY)': (l, t, r, b, x, y) =>
        evenlyRounded([l, t, r, b], new CornerRadius(x, y)),
      'new(float left, float top, float right, float bottom, CornerRadius topLeftCornerRadius = _, CornerRadius topRightCornerRadius = _, CornerRadius bottomRightCornerRadius = _, CornerRadius bottomLeftCornerRadius = _)':
        (l, t, r, b, first = ZERO, second = ZERO, third = ZERO, fourth = ZERO) =>
          new RoundRect([l, t, r, b], [first, second, third, fourth]),
      'new(ComposeRect rect, CornerRadius cornerRadius)': (rect, radius) => evenlyRounded(rect.bounds, radius),
      'new(ComposeRect rect, float radiusX, float radiusY)': (rect, x, y) =>
        evenlyRounded(rect.bounds, new CornerRadius(x, y)),
      'new(ComposeRect rect, CornerRadius topLeft = _, CornerRadius topRight = _, CornerRadius bottomRight = _, CornerRadius bottomLeft = _)':
        (rect, first = ZERO, second = ZERO, third = ZERO, fourth = ZERO) =>
          new RoundRect(rect.bounds, [first, second, third, fourth]),
      'CornerRadius topLeftCornerRadius': ({ corners }) => corners[0],
      'CornerRadius topRightCornerRadius': ({ corners }) => corners[1],
      'CornerRadius bottomRightCornerRadius': ({ corners }) => corners[2],
      'CornerRadius bottomLeftCornerRadius': ({ corners }) => corners[3],
      'ComposeRect boundingRect': ({ bounds }) => new ComposeRect(bounds),
      'Offset center': ({ center }) => center,
      'RoundRect translate(Offset offset)': ({ bounds, corners }, { x, y }) =>
        new RoundRect(new ComposeRect(bounds).translate(x, y).bounds, corners),
    },
  ),
  ...edgeMembers('ComposeRect', 'float'),
  ...edgeMembers('RoundRect', 'float'),
  ...edgeMembers('IntRect', 'int'),
  topLevel(GEOMETRY, {
    'ComposeRect lerp(ComposeRect start, ComposeRect stop, float fraction)': (start, stop, fraction) =>
      start.towards(stop, fraction),
    'RoundRect lerp(RoundRect start, RoundRect stop, float fraction)': (start, stop, fraction) =>
      start.towards(stop, fraction),
  }),
  extensions(UNIT, 'IntRect', { 'ComposeRect toRect()': ({ bounds }) => new ComposeRect(bounds) }),
  extensions(UNIT, 'ComposeRect', { 'IntRect roundToIntRect()': ({ bounds }) => new IntRect(bounds.map(Math.round)) }),
  extensions(GRAPHICS, 'Rect|RectF', { 'ComposeRect toComposeRect()': ({ bounds }) => new ComposeRect(bounds) }),
  extensions(GRAPHICS, 'Rect', { 'IntRect toComposeIntRect()': ({ bounds }) => new IntRect(bounds) }),
  extensions(GRAPHICS, 'ComposeRect|IntRect', {
    'RectF toAndroidRectF()': ({ bounds }) => RectF.of(bounds),
    'Rect toAndroidRect()': ({ left, top, right, bottom }) => new Rect(left | 0, top | 0, right | 0, bottom | 0),
  }),
];
