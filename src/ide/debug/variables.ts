import { arrayLength, elementNameOf, elementsOf, isArray } from '../../interpreter/arrays';
import { EnumConstant, Instance, type Value } from '../../interpreter/values';
import { floatText } from '../../jvm/number-text';
import type { InspectedRun } from '../../preview/inspection';
import { snapshotText } from '../../trace/snapshot-text';
import { factsOf } from '../hover/sections';
import { shortened } from '../../trace/number-words';
import type { RunChoice, Runs } from '../runs';
import { evaluatorOf } from './evaluate';
import { atStatement } from './rerun';

/** Names a value at a pause, so that it can be found again in the next run. */
export interface VariablePlace {
  readonly choice: RunChoice;
  readonly statement: number;
  readonly frame: number;
  /** The root is this expression's value, or without one the frame's variables. */
  readonly expression?: string;
  /** The index of a child at each level below the root. */
  readonly path: readonly number[];
}

export interface Variable {
  readonly name: string;
  readonly text: string;
  readonly hasChildren: boolean;
}

/** A value of the program, or a remark about one, which has only its text. */
type Entry = { readonly name: string; readonly value: Value } | { readonly name: string; readonly text: string };

const MOST_CHILDREN = 500;
const LONGEST_TEXT = 300;

/** The value at a place, and its children. */
export function lookAt(
  runs: Runs,
  { choice, statement, frame: frameIndex, expression, path }: VariablePlace,
): Promise<{ variable?: Variable; children: Variable[]; problem?: string } | undefined> {
  return atStatement(runs, choice, statement, ({ run, stack }) => {
    const frame = stack()[frameIndex];
    const root = expression === undefined ? undefined : evaluatorOf(expression)(run, frame);
    if (root && 'problem' in root) return { problem: root.problem, children: [] };
    return run.unobserved(() => {
      let entry: Entry | undefined = root && { name: '', value: root.value };
      let children = entry
        ? childrenOf(run, entry)
        : frame.variables().map(([name, value]): Entry => ({ name, value }));
      for (const index of path) children = childrenOf(run, (entry = children[index]));
      return { variable: entry && variableOf(run, entry), children: children.map((child) => variableOf(run, child)) };
    });
  });
}

function variableOf(run: InspectedRun, entry: Entry): Variable {
  const text = 'text' in entry ? entry.text : shortened(textOf(run, entry.value), LONGEST_TEXT);
  return { name: entry.name, text, hasChildren: childrenOf(run, entry).length > 0 };
}

function textOf(run: InspectedRun, value: Value): string {
  if (value instanceof Instance && !(value.host instanceof EnumConstant)) return value.type.simpleName || 'object';
  if (isArray(value) && arrayLength(value) > 12) return `${elementNameOf(value)}[${arrayLength(value)}]`;
  if (value instanceof Float32Array) return `[${Array.from(value, floatText).join(', ')}]`;
  const text = snapshotText(run.snapshot(value));
  const type = typeof value === 'object' && value !== null ? run.interpreter.classOf(value) : undefined;
  return type?.isA('Collection') || type?.isA('Map') ? `${text} of ${run.interpreter.invoke(value, 'size')}` : text;
}

function childrenOf(run: InspectedRun, entry: Entry): Entry[] {
  if (!('value' in entry) || typeof entry.value !== 'object' || entry.value === null) return [];
  const { interpreter } = run;
  const { value } = entry;
  if (value instanceof Instance) return interpreter.fieldsOf(value).map(([name, field]) => ({ name, value: field }));
  if (isArray(value)) return numbered(elementsOf(value));
  const facts = factsOf(run.snapshot(value));
  if (facts.length > 0) return facts.map(([name, text]) => ({ name, text }));

  const type = interpreter.classOf(value);
  if (type.isA('Collection')) return numbered(interpreter.elements(value));
  if (!type.isA('Map')) return [];
  return numbered(interpreter.elements(interpreter.invoke(value, 'entrySet'))).map((child) => {
    if (!('value' in child)) return child;
    const [key, mapped] = ['getKey', 'getValue'].map((getter) => interpreter.invoke(child.value, getter));
    return { name: textOf(run, key), value: mapped };
  });
}

function numbered(values: Iterable<Value>): Entry[] {
  const entries: Entry[] = [];
  for (const value of values) {
    if (entries.length === MOST_CHILDREN) return [...entries, { name: '…', text: 'watch an index to see more' }];
    entries.push({ name: `[${entries.length}]`, value });
  }
  return entries;
}
