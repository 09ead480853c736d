import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { LIMITS } from '../jvm/limits';

let collectGarbage: (() => void) | undefined;

/** This thread's objects, typed arrays and WebAssembly heaps. A figure past the memory limit includes no garbage. */
export function memoryInUse(): number {
  const bytes = memoryWithGarbage();
  if (bytes <= LIMITS.memoryBytes) return bytes;
  collectGarbage ??= garbageCollector();
  // A collection leaves dead typed arrays for another thread to free, and the next one waits for that.
  collectGarbage();
  collectGarbage();
  return memoryWithGarbage();
}

export function memoryWithGarbage(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

/** V8 gives `gc` only to contexts that are made while the flag is set. The flag is the whole process's. */
function garbageCollector(): () => void {
  if (globalThis.gc) return globalThis.gc;
  setFlagsFromString('--expose-gc');
  try {
    return runInNewContext('gc') as () => void;
  } finally {
    setFlagsFromString('--no-expose-gc');
  }
}
