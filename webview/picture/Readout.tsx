import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Point } from '../../src/render/overlay/boxes';
import { colorText, roundedText } from '../../src/trace/snapshot-text';
import { Swatch } from '../controls/Swatch';
import { probe, type Finding, type Probed } from './probe';

/** Searching a drawing of this many commands takes long enough to wait until the pointer rests. */
const MANY_COMMANDS = 2000;
const REST_MS = 120;

/** The coordinates under the pointer, the colour there and what made it. */
export function Readout({ probed, point }: { readonly probed: Probed; readonly point: Point }): JSX.Element {
  const [finding, setFinding] = useState<{ readonly of: Probed; readonly found: Finding }>();
  useEffect(() => {
    const isLong = probed.trace.drawing.commands.length > MANY_COMMANDS;
    if (isLong) setFinding(undefined);
    const search = new AbortController();
    const look = async (): Promise<void> => {
      const found = await probe(probed, point, search.signal);
      if (!search.signal.aborted) setFinding({ of: probed, found });
    };
    const timer = setTimeout(look, isLong ? REST_MS : 0);
    return () => {
      clearTimeout(timer);
      search.abort();
    };
  }, [probed, point]);

  const digits = probed.scale > 40 ? 2 : probed.scale > 2 ? 1 : 0;
  const text = (at: Point): string => at.map((value) => roundedText(value, digits)).join(', ');
  const found = finding?.of === probed ? finding.found : undefined;
  const top = found && probed.trace.steps[found.steps[0]];
  return (
    <div class="readout floating">
      <span>{text(point)}</span>
      {found?.local && <span>local {text(found.local)}</span>}
      {found?.color !== undefined && (
        <span>
          <Swatch argb={found.color} /> {colorText(found.color)}
        </span>
      )}
      {top?.isDraw && <span>{`${top.member}, line ${top.location.line}`}</span>}
      {found && found.figureNames.length > 0 && <span>{found.figureNames.slice(0, 3).join(', ')}</span>}
    </div>
  );
}
