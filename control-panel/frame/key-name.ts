type Press = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

/** A key's character, or its place on the keyboard where that is not ASCII, as on a Cyrillic layout. */
function baseOf({ key, code, shiftKey }: Press): string {
  const [, row, placed] = /^(Key|Digit)(.)$/.exec(code) ?? [];
  // On AZERTY the row of digits gives signs without Shift, and minus is among them, so the key after 0 stands in for it.
  if (row === 'Digit' && placed && !shiftKey) return placed;
  if (code === 'Minus' && key === ')') return '-';
  return key === ' ' ? 'Space' : /^[ -~]$/.test(key) ? key.toUpperCase() : (placed ?? key);
}

/** As shortcuts name it, such as `Ctrl Shift Z`. */
export function keyName(press: Press): string {
  const base = baseOf(press);
  const shifted = press.shiftKey && /^[A-Z]$/.test(base);
  return `${press.ctrlKey || press.metaKey ? 'Ctrl ' : ''}${shifted ? 'Shift ' : ''}${base}`;
}
