import type { JSX } from 'preact';
import type { Example } from '../../src/panel/protocol';
import { Icon } from '../controls/Icon';
import { LineLink } from '../controls/LineLink';
import { Message } from '../controls/Message';
import { fileName } from '../controls/file-name';
import { send } from '../host';
import type { Obstacle } from '../state/store';
import { ShowLog } from './Banner';

/** What stands in the picture's place when there is none. */
export function Welcome({ obstacle, pinned }: { readonly obstacle?: Obstacle; readonly pinned: boolean }): JSX.Element {
  return (
    <main class="welcome">
      {obstacle?.type === 'empty' && <NothingToPreview file={obstacle.file} examples={obstacle.examples} />}
      {obstacle?.type === 'invalid' && (
        <>
          <h1>{fileName(obstacle.file)} cannot run yet</h1>
          {obstacle.diagnostics.slice(0, 3).map(({ message, location }, at) => (
            <p key={at}>
              <Message text={message} /> <LineLink location={location} />
            </p>
          ))}
          <p class="muted">The picture appears as soon as this is mended.</p>
        </>
      )}
      {obstacle?.type === 'fault' && (
        <>
          <h1>Something went wrong in DrawLens</h1>
          <p>
            {obstacle.message} <ShowLog />
          </p>
        </>
      )}
      {obstacle && pinned && (
        <p>
          The preview is pinned to this file.{' '}
          <button type="button" class="link" onClick={() => send({ type: 'pin', pinned: false })}>
            Unpin it
          </button>
        </p>
      )}
    </main>
  );
}

function NothingToPreview({
  file,
  examples,
}: {
  readonly file?: string;
  readonly examples: readonly Example[];
}): JSX.Element {
  return (
    <>
      <h1>{file ? `Nothing to preview in ${fileName(file)}` : 'Open a Java or Kotlin file'}</h1>
      <p>DrawLens looks for:</p>
      <ul>
        <li>
          loose statements that use a Rect, Region, Matrix, Path or <code>canvas</code>
        </li>
        <li>a View or a Drawable</li>
        <li>a function or test that draws or builds geometry</li>
        <li>a composable that draws</li>
      </ul>
      {examples.length > 0 && <h2>Try an example</h2>}
      <div class="examples">
        {examples.map(({ id, title, description }) => (
          <button type="button" key={id} onClick={() => send({ type: 'openExample', id })}>
            <Icon name="file-code" />
            <span>
              <b>{title}</b>
              {description && <span class="muted">{description}</span>}
            </span>
          </button>
        ))}
      </div>
    </>
  );
}
