/** What the pages never use of their libraries, and the bundler cannot tell. Leaving it out keeps an overlay's first script small. */

/**
 * An edit that no longer finds its place fails the build, so that a library's new version is looked at.
 * @param {string} name
 * @param {RegExp} id
 * @param {[RegExp, string][]} edits
 * @returns {import('vite').Plugin}
 */
const edited = (name, id, edits) => ({
  name,
  transform: {
    filter: { id },
    handler: (code) =>
      edits.reduce((text, [old, next]) => {
        if (!old.test(text)) throw new Error(`${name}: the library no longer has ${old}`);
        return text.replace(old, next);
      }, code),
  },
});

/** Pages connect by WebSocket alone, so socket.io's other transports are left out. */
export const webSocketOnly = [
  edited('websocket-only', /engine\.io-client\/build\/esm\/transports\/index\.js$/, [
    [/^[^]+$/, "import { WS } from './websocket.js'; export const transports = { websocket: WS };"],
  ]),
  /** @type {import('vite').Plugin} */ ({
    name: 'no-other-transports',
    transform: {
      filter: { id: /engine\.io-client\/build\/esm\/transports\/(?:polling|webtransport)/ },
      handler: (code) => ({ code, moduleSideEffects: false }),
    },
  }),
];

/** For outputs alone, which are all Strapline's own code. */
export const outputsOnly = [
  // What an output loads on demand needs no other file, so it has no use for Vite's code that fetches a chunk's.
  edited('no-preloading', /vite\/preload-helper\.js$/, [
    [/^[^]+$/, 'export const __vitePreload = (load) => load();'],
  ]),
  // A socket that starts as a WebSocket has nothing to upgrade to.
  edited('no-upgrade', /engine\.io-client\/build\/esm\/socket\.js$/, [
    [/^ {4}_probe\(name\) \{[^]+?^ {4}\}/m, ''],
    [/upgrade: true/, 'upgrade: false'],
  ]),
  // An output sends and is sent JSON alone.
  edited('no-binary-events', /socket\.io-parser\/build\/esm\/index\.js$/, [
    [/if \(hasBinary\(obj\)\)/, 'if (false)'],
    [/^ {4}encodeAsBinary\(obj\) \{[^]+?^ {4}\}/m, ''],
    [/isBinary\(obj\) \|\| obj\.base64/, 'false'],
    [/isBinaryEvent \|\| packet\.type === PacketType\.BINARY_ACK/, 'false'],
    [/\b(p|obj)\.type === PacketType\.BINARY_EVENT \|\|\s+\1\.type === PacketType\.BINARY_ACK/g, 'false'],
    [/if \(this\.reconstructor\)/g, 'if (false)'],
    [/^class BinaryReconstructor \{[^]+?^\}/m, ''],
  ]),
  edited('no-binary-sent', /engine\.io-parser\/build\/esm\/encodePacket\.browser\.js$/, [
    [/const withNativeBlob = [^;]+;/, 'const withNativeBlob = false;'],
    [/const withNativeArrayBuffer = [^;]+;/, 'const withNativeArrayBuffer = false;'],
  ]),
  edited('no-binary-heard', /engine\.io-parser\/build\/esm\/decodePacket\.browser\.js$/, [
    [/import \{ decode \} .+/, ''],
    [/typeof encodedPacket !== "string"/, 'false'],
    [/type === "b"/, 'false'],
  ]),
  // Pages are mounted, never hydrated. As a constant, this takes Svelte's branches for hydration with it.
  edited('no-hydration', /svelte\/src\/internal\/client\/dom\/hydration\.js$/, [
    [/let hydrating = false/, 'const hydrating = false'],
    [/\thydrating = value;/, ''],
  ]),
  // A component that needed one of these modes would import the function that is taken out, and so fail the build.
  edited('no-other-modes', /svelte\/src\/internal\/flags\/index\.js$/, [
    [/export let /g, 'export const '],
    [/export function [^}]+}/g, ''],
  ]),
  // The bundler keeps a list that is spread into another even if nothing reads that, unless the spreading is called pure.
  edited('no-unread-lists', /svelte\/src\/utils\.js$/, [
    [/\[\s*\.\.\.DOM_BOOLEAN_ATTRIBUTES,[^\]]+\]/, '/* @__PURE__ */ (() => $&)()'],
  ]),
  edited('no-custom-elements', /svelte\/src\/internal\/client\/dom\/elements\/custom-element\.js$/, [
    [/typeof HTMLElement === 'function'/, 'false'],
  ]),
];
