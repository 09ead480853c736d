import type { Drawing } from '../trace/drawing';

/** How many layers are open just before the command at `index`. */
export function openLayerCount({ commands }: Drawing, index: number): number {
  const command = commands[Math.min(index, commands.length) - 1];
  if (!command) return 0;
  let count = command.kind === 'beginLayer' ? 1 : 0;
  for (let saved = command.state.saved; saved; saved = saved.state.saved) if (saved.isLayer) count++;
  return count;
}
