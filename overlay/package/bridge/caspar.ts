/** Drives a CasparCG or SPX page through its globals. */
import { calling, Fault, type Player } from './player';
import { settle } from './settle';

type Name = 'update' | 'play' | 'next' | 'stop';

const globals = window as unknown as Partial<Record<Name, (data?: unknown) => unknown>>;
/** Every window has a `stop`, which ends its loading. */
const browsersStop = globals.stop;

const has = (name: Name): boolean => typeof globals[name] === 'function' && globals[name] !== browsersStop;

/** Any of them may be left out, as in CasparCG. What they return means nothing, unless it is a failure. */
async function call(name: Name, ...data: unknown[]): Promise<void> {
  if (has(name)) await calling(`${name}()`, () => globals[name]?.(...data));
}

/** Kept until the take, since in SPX's templates it is `update` that starts the entrance. */
let waiting: { data: unknown } | undefined;

export const caspar: Player = {
  prepare: () => undefined,
  load: ({ data }) => (waiting = { data }),
  update: ({ data }) => (waiting ? (waiting = { data }) : call('update', data)),
  async play({ step, from, skip }) {
    if (!has('play') && !has('update')) throw new Fault('Its page has neither play() nor update()');
    const taken = waiting;
    waiting = undefined;
    if (taken) await call('update', taken.data);
    for (let at = from; at < step; at++) {
      await call(at < 0 ? 'play' : 'next');
      if (skip) await settle();
    }
  },
  action: () => undefined,
  stop: () => call('stop'),
  dispose: () => undefined,
};
