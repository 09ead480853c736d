import { beforeAll, expect, test } from 'vitest';
import { commandsAt } from '../../src/render/hit-test';
import { rasterize } from '../../src/render/rasterize';
import { skia } from '../../src/render/skia';
import { drawingToSvg } from '../../src/render/svg/drawing-to-svg';
import { loadSkia } from '../support/skia';
import { record } from './pictures';
import { SCENE_SIZE, SCENES } from './scenes';

beforeAll(loadSkia);

/** The objects that `action` gets from CanvasKit and leaves undeleted. Its bindings make each one with Object.create. */
function leakedBy(action: () => void): string[] {
  const handles: { isDeleted(): boolean }[] = [];
  const { create } = Object;
  Object.create = (prototype: object | null, properties?: PropertyDescriptorMap) => {
    const made = create(prototype, properties ?? {});
    if (prototype && 'isDeleted' in prototype) handles.push(made);
    return made;
  };
  try {
    action();
  } finally {
    Object.create = create;
  }
  // A surface's canvas belongs to the surface.
  return handles
    .filter((handle) => !handle.isDeleted())
    .map((handle) => handle.constructor.name)
    .filter((name) => name !== 'Canvas');
}

test('the detector sees a leak', () => {
  const kit = skia.get();
  const made: { delete(): void }[] = [];
  expect(leakedBy(() => made.push(new kit.Paint(), kit.PathEffect.MakeDash([1, 1])))).toEqual(['Paint', 'PathEffect']);
  for (const each of made) each.delete();
});

test.each(Object.keys(SCENES))('%s leaves no Skia object behind', (name) => {
  const drawing = record(SCENE_SIZE, SCENE_SIZE, SCENES[name]);
  // The first drawing in a font leaves that font loaded, on purpose.
  rasterize(drawing);
  const leaked = leakedBy(() => {
    rasterize(drawing);
    commandsAt(drawing, 80, 80);
    drawingToSvg(drawing);
  });
  expect(leaked).toEqual([]);
});
