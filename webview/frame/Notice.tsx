import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { update, type PanelState } from '../state/store';

const READING_TIME_MS = 4000;

export function Notice({ notice }: { readonly notice: PanelState['notice'] }): JSX.Element {
  useEffect(() => {
    if (!notice) return;
    const timer = setTimeout(() => update({ notice: undefined }), READING_TIME_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  return <div aria-live="polite">{notice && <div class="notice floating">{notice.text}</div>}</div>;
}
