import { toBuffer, type OscArgInput } from 'osc-min';
import type { StatusValues } from '../../core/graphics/behaviour';
import { statusOf } from '../../core/show/status';
import type { Show } from '../../schemas/state';
import type { Services } from '../services';
import { ROOT } from './messages';

const CHECK_MS = 100;

/** UDP may lose a message, and a controller may be switched on late. */
const REPEAT_MS = 5_000;

export type Send = (address: string, value: StatusValues[string]) => void;

/** A zero byte ends an OSC string, and osc-min would send the untyped text "bang" as an impulse. */
const argOf = (value: StatusValues[string]): OscArgInput =>
  typeof value === 'string'
    ? { type: 'string', value: value.replaceAll('\0', '') }
    : { type: (Number(value) | 0) === Number(value) ? 'integer' : 'float', value: Number(value) };

export const packetOf = (address: string, value: StatusValues[string]): DataView =>
  toBuffer({ address, args: [argOf(value)] });

/** Sends a show's status under `/strapline/SHOW/status/` as it changes, until the returned function is called. */
export function sendFeedback({ shows }: Services, id: string, send: Send): () => void {
  let sent = new Map<string, StatusValues[string]>();
  let repeats = false;

  function sendStatus(state: Show | undefined): void {
    if (state?.id !== id) return;
    const { show, graphics, variables } = statusOf(state, shows.now());
    const values = new Map([
      ...Object.entries(show),
      ...graphics.flatMap(([graphic, own]) =>
        Object.entries(own).map(([key, value]) => [`${graphic}/${key}`, value] as const),
      ),
      ...variables.map(({ name, value }) => [`variables/${name}`, value] as const),
    ]);
    const under = `/${ROOT}/${id}/status/`;
    for (const [path, value] of values) if (repeats || sent.get(path) !== value) send(under + path, value);
    // A removed graphic must not leave its button lit.
    for (const [path, old] of sent)
      if (!values.has(path)) send(under + path, typeof old === 'string' ? '' : 0);
    sent = values;
    repeats = false;
  }

  const unwatch = shows.cache.watch(id);
  shows.on('changed', sendStatus);
  const timers = [
    setInterval(
      () =>
        void shows.open(id).then(
          (open) => sendStatus(open?.head.show),
          () => undefined,
        ),
      CHECK_MS,
    ),
    setInterval(() => (repeats = true), REPEAT_MS),
  ];
  return () => {
    timers.forEach(clearInterval);
    shows.off('changed', sendStatus);
    unwatch();
  };
}
