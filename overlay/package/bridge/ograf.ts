/** Drives an OGraf graphic. The page has the address of its module. */
import { calling, Declined, Fault, type Player } from './player';

type Method = 'load' | 'updateAction' | 'playAction' | 'customAction' | 'stopAction' | 'dispose';
type Answer = { statusCode?: number; statusMessage?: string } | undefined;
type Graphic = HTMLElement & Partial<Record<Method, (params: object) => Promise<Answer>>>;

const FRAME_RATE = 60;

/** Whole, since a script that a sandboxed page loads has no base of its own. */
const address = location.href.replace(/[?#].*/, '');

let made: CustomElementConstructor;
let graphic: Graphic | undefined;

async function call(method: Method, params: object): Promise<void> {
  if (typeof graphic?.[method] !== 'function') throw new Fault(`It has no ${method}`);
  const answer = await calling(method, () => graphic?.[method]?.(params));
  if (!(Number(answer?.statusCode) >= 400)) return;
  const reason = `Its ${method} answered ${answer?.statusCode}: ${answer?.statusMessage ?? 'no reason given'}`;
  throw method === 'customAction' ? new Declined(reason) : new Fault(reason);
}

export const ograf: Player = {
  async prepare() {
    const loaded = await calling(
      'module',
      () => import(/* @vite-ignore */ address) as Promise<{ default?: CustomElementConstructor }>,
    );
    if (!(loaded.default?.prototype instanceof HTMLElement))
      throw new Fault("Its module's default export is no custom element");
    // A class can be defined only once, and some modules have defined theirs.
    made = class extends loaded.default {};
    customElements.define('strapline-graphic', made);
  },
  async load({ data }) {
    graphic = await calling('constructor', () => document.body.appendChild(new made()));
    // Only where it has not laid itself out, since a rule from outside would win over its own for `:host`.
    if (getComputedStyle(graphic).display === 'inline')
      Object.assign(graphic.style, { display: 'block', height: '100%' });
    await call('load', {
      data,
      renderType: 'realtime',
      renderCharacteristics: {
        resolution: { width: innerWidth, height: innerHeight },
        frameRate: FRAME_RATE,
        accessToPublicInternet: false,
      },
    });
  },
  update: ({ data, skip }) => call('updateAction', { data, skipAnimation: skip }),
  // `goto` wins by the standard, and some graphics read only `delta`.
  play: ({ step, from, once, skip }) =>
    call('playAction', { ...(!once && { goto: step }), delta: step - from, skipAnimation: skip }),
  action: ({ id, payload }) => call('customAction', { id, payload, skipAnimation: false }),
  stop: () => call('stopAction', { skipAnimation: false }),
  dispose() {
    graphic?.remove();
    return graphic?.dispose?.({});
  },
};
