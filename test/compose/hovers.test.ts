import { expect, test } from 'vitest';
import { hoverAt } from '../../src/ide/hover/hover';
import { situation } from '../ide/situation';

async function sectionsAt(body: string) {
  const { runs, question, offset } = situation(`@Composable fun Subject() { Canvas(Modifier) { ${body} } }`, {
    path: 'a.kt',
  });
  return (await hoverAt(runs, { ...question, offset }))!.sections;
}

test('a Matrix shows as 4×4, with the cells that a call changed', async () => {
  const [{ grids }] = await sectionsAt('val m = Matrix(); m.trans‸late(5f, 6f)');
  const changed = grids![1].rows.map((row) => row.filter(({ isChanged }) => isChanged).map(({ text }) => text));
  expect(changed).toEqual([[], [], [], ['5.0', '6.0']]);
});

test.each([
  'val co‸lor = Color(0xFF3366CC); drawRect(color)',
  'val re‸ct = Rect(Offset.Zero, size)',
  'val path = Path(); path.lineTo(5f, 9f); drawPath(pa‸th, Color.Red)',
  'drawCir‸cle(Color.Red, 40f)',
])('%s has a picture', async (body) => {
  expect((await sectionsAt(body)).some(({ picture }) => picture)).toBe(true);
});
