import type { JSX } from 'preact';
import type { Location } from '../../src/trace/trace';
import { send } from '../host';
import { current } from '../state/store';
import { fileName } from './file-name';

export function LineLink({ location }: { readonly location: Location }): JSX.Element {
  const { shown } = current();
  const isHere = !shown || shown.subject.file === location.file;
  return (
    <button type="button" class="link" title="Show in the editor" onClick={() => send({ type: 'reveal', location })}>
      {isHere ? `line ${location.line}` : `${fileName(location.file)}:${location.line}`}
    </button>
  );
}
