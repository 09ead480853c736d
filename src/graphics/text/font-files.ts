import type * as HarfBuzz from 'harfbuzzjs';
import { OnDemand } from '../../render/on-demand';

export const ROBOTO_WEIGHTS = [100, 300, 400, 500, 700, 900] as const;
export type RobotoWeight = (typeof ROBOTO_WEIGHTS)[number];

/** The shaper, and fonts that are read only once some text needs them. */
export interface FontFiles {
  readonly harfBuzz: typeof HarfBuzz;
  roboto(weight: RobotoWeight, italic: boolean): Uint8Array;
  /** Fonts of this machine that may have the character, the likeliest first. */
  fallbacksFor(codePoint: number, bold: boolean): readonly MachineFont[];
  /** A font of this machine to stand for Android's serif or monospace family. */
  family(name: 'serif' | 'monospace', bold: boolean): MachineFont | undefined;
}

export interface MachineFont {
  readonly name: string;
  /** Undefined if the file cannot be read. */
  read(): Uint8Array | undefined;
}

export const fontFiles = new OnDemand<FontFiles>('the fonts');
