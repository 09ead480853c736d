import type { JSX } from 'preact';
import { Swatch } from '../controls/Swatch';
import type { Field } from './fields';

/** With `before`, the values that differ from it are marked and follow what they were. */
export function FieldTable({
  fields,
  before,
}: {
  readonly fields: readonly Field[];
  readonly before?: readonly Field[];
}): JSX.Element {
  const names = new Set([...fields, ...(before ?? [])].map(({ name }) => name));
  return (
    <dl class="fields">
      {[...names].map((name) => {
        const [now, was] = [fields, before ?? fields].map((list) => list.find((field) => field.name === name));
        const isChanged = now?.text !== was?.text;
        if (now?.isMinor && !isChanged) return null;
        return (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              {isChanged && was && (
                <del>
                  <FieldValue field={was} />
                </del>
              )}
              {isChanged && was && now && <span class="muted"> → </span>}
              {now &&
                (isChanged ? (
                  <mark>
                    <FieldValue field={now} />
                  </mark>
                ) : (
                  <FieldValue field={now} />
                ))}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

function FieldValue({ field }: { readonly field: Field }): JSX.Element {
  return (
    <>
      {field.color !== undefined && <Swatch argb={field.color} />}
      {field.text}
    </>
  );
}
