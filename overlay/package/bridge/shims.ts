/** What packages count on, and a sandbox or Chromium 103 lacks. */
import { RESOLVE_SHIM } from '../../../schemas/plain/package-page';

/** It lasts as long as the frame. */
function memoryStorage(): object {
  const items: Record<string, string> = Object.create(null) as Record<string, string>;
  const methods = {
    getItem: (key: string) => items[key] ?? null,
    setItem: (key: string, value: unknown) => void (items[key] = String(value)),
    removeItem: (key: string) => void Reflect.deleteProperty(items, key),
    clear: () => Object.keys(items).forEach(methods.removeItem),
    key: (index: number) => Object.keys(items)[index] ?? null,
    get length() {
      return Object.keys(items).length;
    },
  };
  return new Proxy(items, {
    get: (_, key): unknown => Reflect.get(key in methods ? methods : items, key),
    set: (_, key, value) => Reflect.set(items, key, String(value)),
  });
}

export function addShims(): void {
  for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { value: memoryStorage(), configurable: true });
  Object.defineProperty(document, 'cookie', { get: () => '', set: () => undefined, configurable: true });
  Object.assign(window, {
    [RESOLVE_SHIM]: (meta: { url: string; resolve?: (path: string) => string }) => {
      meta.resolve ??= (path) => new URL(path, meta.url).href;
      return meta;
    },
  });
  // No policy covers these. Taking them away stops a package that means no harm, and no other.
  for (const name of ['RTCPeerConnection', 'webkitRTCPeerConnection', 'obsstudio'])
    Reflect.deleteProperty(window, name);

  // A frame whose colour scheme is not its parent's is given an opaque ground.
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = ':root { color-scheme: light !important }';
}

/** For the panel's monitors, and outputs with `?sound=off`. */
export function silence(): void {
  const media = HTMLMediaElement.prototype;
  const play = Reflect.get(media, 'play');
  const mute = (element: unknown) =>
    element instanceof HTMLMediaElement && Reflect.set(element, 'muted', true);
  const muted = Object.getOwnPropertyDescriptor(media, 'muted');
  Object.defineProperty(media, 'muted', {
    ...muted,
    set(this: HTMLMediaElement) {
      muted?.set?.call(this, true);
    },
  });
  media.play = function (this: HTMLMediaElement) {
    mute(this);
    return play.call(this);
  };
  document.addEventListener('loadstart', ({ target }) => mute(target), true);

  // What goes to the speakers goes to a stream that nobody hears.
  const sinks = new WeakMap<AudioContext, AudioNode>();
  Object.defineProperty(AudioContext.prototype, 'destination', {
    get(this: AudioContext) {
      if (!sinks.has(this)) sinks.set(this, this.createMediaStreamDestination());
      return sinks.get(this);
    },
  });
}
