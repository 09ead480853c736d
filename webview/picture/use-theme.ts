import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Theme } from '../../src/render/overlay/palette';

/** The editor's theme, which VS Code announces in the classes of the body. */
export function useTheme(): Theme {
  const [isDark, setDark] = useState(isBodyDark);
  useLayoutEffect(() => {
    const observer = new MutationObserver(() => setDark(isBodyDark()));
    observer.observe(document.body, { attributeFilter: ['class'] });
    return () => observer.disconnect();
  }, []);
  return useMemo(() => ({ background: 'var(--stage)', foreground: 'var(--muted)', isDark }), [isDark]);
}

function isBodyDark(): boolean {
  return getComputedStyle(document.body).colorScheme === 'dark';
}
