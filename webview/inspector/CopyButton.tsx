import type { JSX } from 'preact';
import { floatText } from '../../src/jvm/number-text';
import { svgPathData } from '../../src/render/svg/path-data';
import type { Snapshot } from '../../src/trace/snapshot';
import { IconButton } from '../controls/Icon';
import { send } from '../host';
import { current, update } from '../state/store';

/** Copies a Path as SVG path data and a Matrix as a `setValues` call; for anything else there is no button. */
export function CopyButton({
  name,
  snapshot,
}: {
  readonly name: string;
  readonly snapshot: Snapshot;
}): JSX.Element | null {
  if (snapshot.kind !== 'path' && snapshot.kind !== 'matrix') return null;
  const form = snapshot.kind === 'path' ? 'SVG path data' : 'a setValues call';
  const copy = (): void => {
    send({
      type: 'copy',
      text: snapshot.kind === 'path' ? svgPathData(snapshot.path) : setValuesCall(name, snapshot.values),
    });
    update({ notice: { text: `Copied ${name} as ${form}.` } });
  };
  return <IconButton icon="copy" label={`Copy ${name} as ${form}`} onClick={copy} />;
}

function setValuesCall(name: string, values: readonly number[]): string {
  const receiver = name === 'Matrix' ? 'matrix' : name;
  const list = values.map(floatLiteral).join(', ');
  const isKotlin = /\.kts?$/.test(current().shown?.subject.file ?? '');
  return isKotlin ? `${receiver}.setValues(floatArrayOf(${list}))` : `${receiver}.setValues(new float[] {${list}});`;
}

function floatLiteral(value: number): string {
  if (Number.isFinite(value)) return `${floatText(value)}f`;
  return Number.isNaN(value) ? 'Float.NaN' : `Float.${value > 0 ? 'POSITIVE' : 'NEGATIVE'}_INFINITY`;
}
