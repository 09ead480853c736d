import { COORDINATE_COUNTS, Verb, type Bounds, type FillType, type PathData } from '../trace/geometry';

export interface PathCommand {
  readonly verb: number;
  readonly coordinates: readonly number[];
  /** 1 for anything but a conic. */
  readonly weight: number;
}

export function* commandsOf({ commands, length }: PathData): Generator<PathCommand> {
  for (let index = 0; index < length;) {
    const verb = commands[index++];
    const coordinates = commands.slice(index, (index += COORDINATE_COUNTS[verb]));
    yield { verb, coordinates, weight: verb === Verb.Conic ? commands[index++] : 1 };
  }
}

export function pathOf(commands: readonly number[], fillType: FillType = 'WINDING'): PathData {
  return { commands, length: commands.length, fillType };
}

/** Appends `path` to `output`, mapped by the first six values of `matrix`. */
export function appendMapped(output: number[], { commands, length }: PathData, matrix: readonly number[]): void {
  const [scaleX, skewX, translateX, skewY, scaleY, translateY] = matrix;
  for (let index = 0; index < length;) {
    const verb = commands[index++];
    output.push(verb);
    for (const end = index + COORDINATE_COUNTS[verb]; index < end; index += 2) {
      const x = commands[index];
      const y = commands[index + 1];
      output.push(scaleX * x + skewX * y + translateX, skewY * x + scaleY * y + translateY);
    }
    if (verb === Verb.Conic) output.push(commands[index++]);
  }
}

/** Clockwise from the top left corner. */
export function rectCommands([left, top, right, bottom]: Bounds): number[] {
  return [Verb.Move, left, top, Verb.Line, right, top, Verb.Line, right, bottom, Verb.Line, left, bottom, Verb.Close];
}

export function isInverse(path: PathData): boolean {
  return path.fillType === 'INVERSE_WINDING' || path.fillType === 'INVERSE_EVEN_ODD';
}
