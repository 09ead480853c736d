/** What decides between `values`, `values-night`, `drawable-xxhdpi` and the like. The locale is en-US. */
export interface ResourceConfiguration {
  readonly screenWidth: number;
  readonly screenHeight: number;
  readonly density: number;
  readonly apiLevel: number;
  readonly night: boolean;
}

export interface FolderMatch {
  /** Compared from the left, the greater wins. */
  readonly rank: readonly number[];
  /** The density that the folder's images are drawn for; undefined where they are never scaled. */
  readonly dpi: number | undefined;
}

export const BASE_DPI = 160;

const DPI_BUCKETS = new Map(Object.entries({ l: 120, m: 160, tv: 213, h: 240, xh: 320, xxh: 480, xxxh: 640 }));

/** Android's order of precedence. */
const Rank = { Locale: 0, Smallest: 1, Width: 2, Height: 3, Orientation: 4, Night: 5, Density: 6, Version: 7 } as const;

export function densityDpiOf({ density }: Pick<ResourceConfiguration, 'density'>): number {
  return Math.round(density * BASE_DPI);
}

/** How well a folder such as `values-night-v21` fits; undefined if it contradicts the configuration. */
export function matchFolder(folderName: string, configuration: ResourceConfiguration): FolderMatch | undefined {
  const deviceDpi = configuration.density * BASE_DPI;
  const rank = Object.keys(Rank).map(() => 0);
  let dpi: number | undefined = BASE_DPI;
  let densityRank = densityFit(BASE_DPI, deviceDpi);
  for (const qualifier of folderName.split('-').slice(1)) {
    if (qualifier.endsWith('dpi')) {
      const bucket = qualifier.slice(0, -'dpi'.length);
      dpi = DPI_BUCKETS.get(bucket) ?? (Number(bucket) || undefined);
      densityRank = bucket === 'any' ? Infinity : densityFit(dpi ?? deviceDpi, deviceDpi);
      continue;
    }
    const fit = qualifierFit(qualifier, configuration);
    if (!fit) return undefined;
    rank[fit.slot] += fit.score;
  }
  rank[Rank.Density] = densityRank;
  return { rank, dpi };
}

export function bestFirst(a: FolderMatch, b: FolderMatch): number {
  const slot = a.rank.findIndex((score, index) => score !== b.rank[index]);
  return slot < 0 ? 0 : b.rank[slot] > a.rank[slot] ? 1 : -1;
}

/** Scaling down looks better than scaling up, so the nearest density at or above the device's wins. */
function densityFit(dpi: number, deviceDpi: number): number {
  return dpi >= deviceDpi ? 1 + deviceDpi / dpi : dpi / deviceDpi;
}

function qualifierFit(qualifier: string, device: ResourceConfiguration): { slot: number; score: number } | undefined {
  const [width, height] = [device.screenWidth / device.density, device.screenHeight / device.density];
  const [, kind, digits] = /^(sw|w|h|v)(\d+)(?:dp)?$/.exec(qualifier) ?? [];
  const atLeast = (slot: number, actual: number): { slot: number; score: number } | undefined =>
    actual >= Number(digits) ? { slot, score: Number(digits) } : undefined;
  if (kind === 'sw') return atLeast(Rank.Smallest, Math.min(width, height));
  if (kind === 'w') return atLeast(Rank.Width, width);
  if (kind === 'h') return atLeast(Rank.Height, height);
  if (kind === 'v') return atLeast(Rank.Version, device.apiLevel);
  if (['en', 'rUS', 'ldltr'].includes(qualifier)) return { slot: Rank.Locale, score: 1 };
  if (qualifier === (width > height ? 'land' : 'port')) return { slot: Rank.Orientation, score: 1 };
  if (qualifier === (device.night ? 'night' : 'notnight')) return { slot: Rank.Night, score: 1 };
  return undefined;
}
