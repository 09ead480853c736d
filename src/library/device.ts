import type { StateKey } from '../interpreter/run';

/** The device that a run pretends to be on. Sizes are in pixels. */
export interface Device {
  readonly screenWidth: number;
  readonly screenHeight: number;
  readonly density: number;
  readonly apiLevel: number;
  readonly night: boolean;
}

export const DEFAULT_DEVICE: Device = { screenWidth: 1080, screenHeight: 1920, density: 3, apiLevel: 35, night: false };

export const DEVICE: StateKey<Device> = { create: () => DEFAULT_DEVICE };
