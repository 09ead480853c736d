import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { Icon } from './Icon';

export interface MenuItem {
  readonly icon: string;
  readonly label: string;
  readonly run: () => void;
}

export function Menu({ label, items }: { readonly label: string; readonly items: readonly MenuItem[] }): JSX.Element {
  const id = useId();
  const menu = useRef<HTMLDivElement>(null);
  const placeUnder = (button: HTMLElement): void => {
    const { right, bottom } = button.getBoundingClientRect();
    menu.current?.style.setProperty('inset', `${bottom + 2}px ${window.innerWidth - right}px auto auto`);
  };
  const moveFocus = (event: KeyboardEvent): void => {
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
    event.preventDefault();
    const buttons = [...(menu.current?.querySelectorAll('button') ?? [])];
    const at = buttons.findIndex((button) => button === document.activeElement);
    buttons.at((at + (event.key === 'ArrowDown' ? 1 : -1)) % buttons.length)?.focus();
  };
  return (
    <>
      <button
        type="button"
        class="icon-button"
        aria-label={label}
        title={label}
        aria-haspopup="menu"
        popovertarget={id}
        onClick={(event) => placeUnder(event.currentTarget)}
      >
        <Icon name="ellipsis" />
      </button>
      <div id={id} ref={menu} class="menu" role="menu" aria-label={label} popover="auto" onKeyDown={moveFocus}>
        {items.map((item, index) => (
          <button
            type="button"
            role="menuitem"
            key={item.icon}
            autofocus={index === 0}
            popovertarget={id}
            popovertargetaction="hide"
            onClick={item.run}
          >
            <Icon name={item.icon} />
            {item.label}
          </button>
        ))}
      </div>
    </>
  );
}
