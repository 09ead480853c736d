import { type Declaration, extensions, libraryClass, libraryEnum, membersOf } from '../../../interpreter/declare';
import { UI_LAYOUT } from '../packages';
import { FloatPair, Size } from '../values/geometry';
import { pairMembers } from '../values/offset-and-size';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ContentScale: string;
    ScaleFactor: ScaleFactor;
  }
}

type Scaling = (across: number, down: number) => readonly [number, number];

class ScaleFactor extends FloatPair {}

function evenly(choose: (across: number, down: number) => number): Scaling {
  return (across, down) => [choose(across, down), choose(across, down)];
}

/** From the factors that would fill the room, to those that are used. */
const SCALINGS: Readonly<Record<string, Scaling>> = {
  Fit: evenly(Math.min),
  Crop: evenly(Math.max),
  FillWidth: evenly((across) => across),
  FillHeight: evenly((_, down) => down),
  FillBounds: (across, down) => [across, down],
  Inside: evenly((across, down) => Math.min(1, across, down)),
  None: evenly(() => 1),
};

function factorFor(scale: string, source: Size, room: Size): ScaleFactor {
  return new ScaleFactor(...SCALINGS[scale](room.width / source.width, room.height / source.height));
}

const scaledBy = (size: Size, { x, y }: ScaleFactor): Size => new Size(size.width * x, size.height * y);

export function scaledInto(scale: string, source: Size, room: Size): Size {
  return source.isSpecified ? scaledBy(source, factorFor(scale, source, room)) : room;
}

export const contentScaleDeclarations: readonly Declaration[] = [
  libraryEnum(UI_LAYOUT, 'ContentScale', Object.keys(SCALINGS)),
  extensions(UI_LAYOUT, 'ContentScale', { 'ScaleFactor computeScaleFactor(Size srcSize, Size dstSize)': factorFor }),
  libraryClass(
    UI_LAYOUT,
    'ScaleFactor',
    { host: ScaleFactor },
    { 'new(float scaleX, float scaleY)': (x, y) => new ScaleFactor(x, y) },
  ),
  ...pairMembers('ScaleFactor', 'float', ['scaleX', 'scaleY']),
  membersOf('Size', { 'Size times(ScaleFactor scaleFactor)': scaledBy }),
];
