import type { CommandType } from '../../schemas/commands/table';
import { watchForTyping } from './stray-typing';

export interface Shortcut {
  /** Such as `T`, `Space` or `Ctrl Shift Z`. */
  keys: string[];
  /** How the list of shortcuts shows the keys, where that differs. */
  shown?: string[];
  does: string;
  /** Only those who may send this command have the shortcut. */
  sends?: CommandType;
  /** Leaves the key to the control that has the focus. */
  unless?: (target: HTMLElement) => boolean;
  run: (key: string) => unknown;
}

const TYPING = 'textarea, select, [contenteditable], input:not([type="checkbox"], [type="radio"])';
const OVERLAID = '[role="dialog"], [role="menu"]';

/** A key's name: its character, or its place on the keyboard where that is not ASCII, as on a Cyrillic layout. */
function nameOf({ key, code, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  const placed = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  const base = key === ' ' ? 'Space' : /^[ -~]$/.test(key) ? key.toUpperCase() : (placed ?? key);
  return `${ctrlKey || metaKey ? 'Ctrl ' : ''}${shiftKey && /^[A-Z]$/.test(base) ? 'Shift ' : ''}${base}`;
}

/**
 * Runs the shortcuts, except while someone is typing. `onStrayTyping` is called for each key of a word that was typed outside a
 * field. Returns a function that stops it.
 */
export function listenForKeys(shortcuts: Shortcut[], onStrayTyping: () => void): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };

  // Space presses a button that was reached with Tab. After a click, Space is Take and must not press that button again.
  let tabbing = false;
  let spaceTaken = false;
  window.addEventListener('pointerdown', () => (tabbing = false), options);
  window.addEventListener(
    'keyup',
    (event) => event.key === ' ' && spaceTaken && event.preventDefault(),
    options,
  );

  const isTyping = watchForTyping();

  function onKey(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    const name = nameOf(event);
    tabbing ||= event.key === 'Tab';
    if (name === 'Space') spaceTaken = false;
    if (event.isComposing || event.altKey || document.querySelector(OVERLAID)) return;
    if (target.matches(TYPING)) {
      // The field loses the focus only after it has seen Escape, so that it can first discard what was typed.
      if (name === 'Escape') target.addEventListener('keydown', () => target.blur(), { once: true });
      return;
    }
    const shortcut = shortcuts.find(({ keys, unless }) => keys.includes(name) && !unless?.(target));
    const isCharacter = event.key.length === 1 && !event.repeat && !name.startsWith('Ctrl ');
    const kind = name === 'Space' ? 'space' : !shortcut && /\p{L}/u.test(event.key) ? 'stray' : 'other';
    if (isCharacter && isTyping({ at: event.timeStamp, kind })) {
      event.preventDefault();
      spaceTaken ||= name === 'Space';
      return onStrayTyping();
    }
    if (!shortcut || (name === 'Space' && tabbing && target.matches('button, input, a'))) return;
    event.preventDefault();
    if (name === 'Space') {
      spaceTaken = true;
      event.stopPropagation();
    }
    // A key that is held down must not run through the rundown.
    if (!event.repeat) shortcut.run(name);
  }
  window.addEventListener('keydown', onKey, options);
  return () => listening.abort();
}
