const GROUPED = new Intl.NumberFormat('en-US');

export function countText(count: number): string {
  return GROUPED.format(count);
}

export function fileName(path: string): string {
  return path.split(/[\\/]/).at(-1) ?? path;
}
