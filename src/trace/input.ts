/** How the panel lets the user change an input. */
export type Control =
  | {
      readonly kind: 'slider';
      readonly min: number;
      readonly max: number;
      readonly step: number;
      readonly unit?: string;
    }
  | { readonly kind: 'color' }
  | { readonly kind: 'switch' }
  | { readonly kind: 'choice'; readonly options: readonly string[] }
  | { readonly kind: 'text' }
  | { readonly kind: 'size' }
  /** A stand-in that cannot be edited, such as a sample picture. */
  | { readonly kind: 'fixed' };

/**
 * A value that the code needs and does not give. Values are text, the same in `--set`, in `@preview` comments and in
 * the panel: `0.4`, `true`, `XOR`, `#FF3366CC`, `12dp`, `200x120dp`.
 */
export interface Input {
  readonly name: string;
  /** `device` inputs are `size`, `density`, `night`, `api`, `time` and `layout`. */
  readonly origin: 'device' | 'parameter' | 'undeclared' | 'attribute' | 'property' | 'state';
  readonly typeName: string;
  readonly control: Control;
  readonly value: string;
  readonly defaultValue: string;
}

export type InputValues = Readonly<Record<string, string>>;

/** A pointer event on the picture, in canvas pixels, at a virtual time in milliseconds. */
export interface Touch {
  readonly action: 'down' | 'move' | 'up' | 'cancel';
  readonly x: number;
  readonly y: number;
  readonly time: number;
}
