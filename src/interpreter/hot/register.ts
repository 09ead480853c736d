import { isArray, unknownIn } from '../arrays';
import { shapeOf } from '../resolve/shape';
import { Double, Float, Instance, ObjectArray, type PrimitiveArray, type Value } from '../values';

/** The numbers are in the order of their promotion. */
export const enum Kind {
  Int,
  Float,
  Double,
  Boolean,
  /** Held as the Value that it is: an object, null, a long, a char. */
  Boxed,
}

const NO_ITEMS: Value[] = [];

/** A place for one value of a hot program. It only ever holds values of its sample's shape. */
export class Register {
  readonly kind: Kind;
  readonly shape: unknown;
  /** Whether an object that it holds already needs no second look. */
  private readonly keepsShape: boolean;
  /** A number; 0 or 1 for a boolean; the length of an array. */
  size = NaN;
  object: Value = null;
  /** The fields of a user's object, or the elements of an array of objects. */
  items = NO_ITEMS;
  /** How many instructions write it. */
  writers = 0;

  constructor(
    readonly sample: Value,
    /** A temporary is written once and read soon after, so its reader may take it over. */
    public role: 'temporary' | 'variable' | 'constant',
  ) {
    this.kind = kindOf(sample);
    this.shape = shapeOf(sample);
    this.keepsShape = sample instanceof Instance || isArray(sample);
  }

  get value(): Value {
    const { kind, size } = this;
    if (kind === Kind.Int) return size | 0;
    if (kind === Kind.Float) return new Float(size);
    if (kind === Kind.Double) return new Double(size);
    return kind === Kind.Boolean ? size !== 0 : this.object;
  }

  /** False, with nothing changed, for a value of another shape. */
  take(value: Value | undefined): boolean {
    const { kind } = this;
    if (kind === Kind.Int && typeof value === 'number') this.size = value;
    else if (kind === Kind.Float && value instanceof Float) this.size = value.value;
    else if (kind === Kind.Double && value instanceof Double) this.size = value.value;
    else if (kind === Kind.Boolean && typeof value === 'boolean') this.size = value ? 1 : 0;
    else return kind === Kind.Boxed && this.takeBoxed(value);
    return true;
  }

  private takeBoxed(value: Value | undefined): boolean {
    if (this.keepsShape && value === this.object && value !== null) return !unknownIn(value);
    if (value === undefined || shapeOf(value) !== this.shape) return false;
    if (value instanceof Instance) {
      this.items = value.fields;
    } else if (value instanceof ObjectArray) {
      this.items = value.items;
      this.size = value.items.length;
    } else if (ArrayBuffer.isView(value)) {
      if (unknownIn(value)) return false;
      this.size = (value as PrimitiveArray).length;
    }
    this.object = value;
    return true;
  }
}

function kindOf(sample: Value): Kind {
  if (typeof sample === 'number') return Kind.Int;
  if (typeof sample === 'boolean') return Kind.Boolean;
  if (sample instanceof Float) return Kind.Float;
  return sample instanceof Double ? Kind.Double : Kind.Boxed;
}
