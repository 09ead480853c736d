const GROUPED = new Intl.NumberFormat('en-US');

export function countText(count: number): string {
  return GROUPED.format(count);
}

/** `1 step`, `2,000 steps`. */
export function counted(count: number, noun: string): string {
  return `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function fileName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}
