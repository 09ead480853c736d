import type { Activation } from './environment';
import type { RuntimeClass } from './runtime-class';
import type { Site, Value } from './values';

/** A compiled expression. */
export type Code = (frame: Frame) => Value;

/** A compiled statement. It gives the target of the jump that ends it early, if one does. */
export type Action = (frame: Frame) => JumpTarget | undefined;

export function evaluateAll(codes: readonly Code[], frame: Frame): Value[] {
  const values = new Array<Value>(codes.length);
  for (let index = 0; index < codes.length; index++) values[index] = codes[index](frame);
  return values;
}

/** What the frames of one piece of code have in common. Layouts nest exactly as their frames will. */
export class Layout {
  size = 0;

  constructor(
    readonly name: string,
    readonly site: Site,
    readonly parent: Layout | undefined,
    /** The class whose object its frames hold as `self`. */
    readonly selfClass?: RuntimeClass,
    /** For a lambda, the function that it is passed to. */
    readonly taker?: string,
  ) {}

  /** Room for all of a frame's variables, beginning with its arguments. */
  slotsFor(args: readonly (Value | undefined)[]): Value[] {
    if (args.length >= this.size) return args as Value[];
    const slots = new Array<Value | undefined>(this.size);
    for (let index = 0; index < args.length; index++) slots[index] = args[index];
    return slots as Value[];
  }

  /** How many parents up `ancestor` is; undefined when a static boundary lies between. */
  depthTo(ancestor: Layout | undefined): number | undefined {
    if (this === ancestor) return 0;
    const depth = this.parent?.depthTo(ancestor);
    return depth === undefined ? undefined : depth + 1;
  }

  depthWhere(matches: (layout: Layout) => boolean): number | undefined {
    if (matches(this)) return 0;
    const depth = this.parent?.depthWhere(matches);
    return depth === undefined ? undefined : depth + 1;
  }
}

/** The variables of one call, or of one pass of a loop whose variables a lambda may keep. */
export class Frame implements Activation {
  caller: Activation | undefined = undefined;

  constructor(
    readonly layout: Layout,
    readonly slots: Value[],
    /** The frame of the code around this one's, in the source. */
    readonly parent: Frame | undefined,
    readonly self: Value | undefined,
    /** The receiver of an extension function or of a lambda. */
    readonly extension: Value | undefined,
  ) {}

  get kind(): 'call' {
    return 'call';
  }

  get name(): string {
    return this.layout.name;
  }

  get site(): Site {
    return this.layout.site;
  }

  get taker(): string | undefined {
    return this.layout.taker;
  }

  get pass(): number {
    return 0;
  }
}

export function frameAt(frame: Frame, depth: number): Frame {
  let found = frame;
  for (let remaining = depth; remaining > 0; remaining--) found = found.parent as Frame;
  return found;
}

/**
 * Where a `return`, `break`, `continue` or `yield` goes. Between statements a jump travels as an Action's result,
 * which is cheap. Out of an expression or a lambda it must be thrown.
 */
export class JumpTarget {
  /** Set while compiling, so that only code that needs to catch a jump pays for it. */
  isThrown = false;

  constructor(
    readonly keyword: 'return' | 'break' | 'continue' | 'yield',
    readonly layout: Layout,
    readonly label: string | undefined,
    /** Whether a jump without a label can mean it. */
    readonly takesUnlabeled: boolean,
  ) {}
}

export class ThrownJump {
  constructor(
    readonly target: JumpTarget,
    readonly frame: Frame,
    readonly value: Value,
  ) {}
}
