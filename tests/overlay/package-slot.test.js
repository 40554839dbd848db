import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Slot } from '../../overlay/package/slot';
import { Spares } from '../../overlay/package/spares';
import { pause } from '../../overlay/package/turns';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const MS = { load: 50, update: 100, play: 800, stop: 3_000, action: 10 };
const CUT_ON_AIR = { take: true, update: false };

/** Stands for a frame with a package that fails on the name "bad". One that skips its entrance is seen after 500 ms. */
class Frame {
  visible = false;
  closed = false;
  calls = [];
  prepared = Promise.resolve();
  seen = new Promise((resolve) => (this.onSeen = resolve));
  #gone = new Promise((resolve) => (this.onGone = resolve));

  constructor(picture) {
    this.picture = picture;
  }

  place() {}

  async call({ type, data, skip, from }) {
    this.calls.push(skip ? `${type} cut` : type);
    if (data) this.name = (typeof data === 'string' ? JSON.parse(data) : data).name;
    if (from < 0) void pause(skip ? 500 : 20).then(() => this.#set(!this.closed));
    await Promise.race([this.#gone, pause(type === 'play' && skip ? 500 : MS[type])]);
    if (this.closed || !this.name?.startsWith('bad')) return;
    this.trouble = { reason: 'No such name', stopped: true };
    this.close();
    this.ontrouble();
  }

  close() {
    this.closed = true;
    this.#set(false);
    this.onGone();
  }

  #set(visible) {
    if (visible !== this.visible) this.picture.push(`${visible ? '+' : '-'}${this.name} at ${Date.now()}`);
    this.visible = visible;
    this.onSeen();
  }
}

function stage(own = {}) {
  const [picture, frames, faults] = [[], [], []];
  const slot = new Slot({
    stage: { clock: { now: () => Date.now(), watched: true }, openedAt: 0 },
    still: false,
    frameFor: () => frames[frames.push(new Frame(picture)) - 1],
    tell: (fault) => faults.push(fault?.reason),
  });
  let state = { id: 'a', name: 'Ada', clock: '', shown: false, takenAt: 0, step: { index: 0, at: 0 } };
  /** Makes a change, and lets some time pass. */
  async function change(more, ms, cuts) {
    state = { ...state, ...('shown' in more && { takenAt: Date.now() }), ...more };
    const { id, name, clock } = state;
    const template = {
      id,
      fields: [{ name: 'name', type: 'line', default: '' }],
      package: { format: 'ograf', steps: 3, keys: {}, actions: [{ id: 'flash', fields: [] }], ...own },
    };
    const values = { values: { name: name + clock }, steadyValues: { name }, ticks: !!clock, content: {} };
    slot.want({ actions: [], ...state, ...values, template, key: id, place: { graphic: 'g' } }, cuts);
    await pass(ms);
  }
  return { slot, change, picture, frames, faults };
}

describe('after a hide', () => {
  test('a take that waited for an exit never enters, and that exit plays to its end', async () => {
    const { change, picture } = stage();
    await change({ shown: true }, 2_000);
    await change({ shown: false }, 150);
    await change({ shown: true, name: 'Grace' }, 450);
    await change({ shown: false }, 9_000);
    expect(picture).toEqual(['+Ada at 70', '-Ada at 5000']);
  });

  test('a frame that was settling to stand in for a step back never enters', async () => {
    const { change, picture } = stage({ format: 'caspar', outSeconds: 1 });
    await change({ shown: true }, 1_000);
    await change({ step: { index: 1, at: 1_000 } }, 1_000);
    await change({ step: { index: 0, at: 2_000 } }, 200);
    await change({ shown: false }, 9_000);
    expect(picture).toEqual(['+Ada at 70', '-Ada at 6200']);
  });

  test('words and steps that waited for their turn are dropped', async () => {
    const { change, frames } = stage();
    await change({ shown: true }, 200);
    await change({ name: 'Grace', step: { index: 1, at: 200 } }, 100);
    await change({ shown: false }, 9_000);
    expect(frames[0].calls).toEqual(['load', 'play', 'stop']);
  });
});

describe('a package that has failed', () => {
  test('is loaded anew when a filled-in value changes or it is shown again, and not as a clock ticks', async () => {
    const { change, frames, picture, faults } = stage();
    await change({ shown: true, name: 'bad' }, 3_000);
    await change({ clock: '0:01' }, 1_000);
    expect(frames).toHaveLength(1);
    await change({ step: { index: 0, at: 4_000 } }, 1_000);
    expect(frames).toHaveLength(2);
    await change({ name: 'Ada', clock: '' }, 1_000);
    expect(picture).toEqual(['+Ada at 5550']);
    expect(faults).toEqual(['No such name', 'No such name', undefined]);
  });

  test('is loaded anew if the correction came before the failure', async () => {
    const { change, frames } = stage();
    await change({ shown: true }, 3_000);
    await change({ name: 'bad' }, 50);
    await change({ name: 'Grace' }, 9_000);
    expect(frames.map(({ name, visible }) => [name, visible])).toEqual([
      ['bad', false],
      ['Grace', true],
    ]);
  });

  test('is no longer reported once it has loaded off air', async () => {
    const { change, faults } = stage();
    await change({ name: 'bad' }, 1_000);
    await change({ name: 'Ada' }, 1_000);
    expect(faults).toEqual(['No such name', undefined]);
  });
});

describe('a cut', () => {
  test('skips the entrance and the exit, and not an action of the same take', async () => {
    const { change, frames, picture } = stage();
    await pass(1_000);
    const actions = [{ serial: 1, at: 990, action: 'flash', values: {} }];
    await change({ shown: true, takenAt: 990, actions }, 1_000, CUT_ON_AIR);
    await change({ name: 'Grace' }, 1_000, CUT_ON_AIR);
    await change({ shown: false }, 1_000, CUT_ON_AIR);
    expect(frames[0].calls).toEqual(['load', 'play cut', 'action', 'update']);
    expect(picture).toEqual(['+Ada at 1550', '-Grace at 3000']);
  });

  test('between contents skips an update, and leaves no gap before another template', async () => {
    const { change, frames, picture } = stage();
    const cuts = { take: true, update: true };
    await change({ shown: true }, 1_000);
    await change({ name: 'Grace' }, 1_000, cuts);
    await change({ shown: true, id: 'b', name: 'Joan' }, 1_000, cuts);
    expect(frames[0].calls).toEqual(['load', 'play', 'update cut']);
    expect(picture).toEqual(['+Ada at 70', '+Joan at 2550', '-Grace at 2550']);
  });

  test('leaves a graphic that plays once its motion', async () => {
    const { change, frames } = stage({ steps: 0 });
    await change({ shown: true }, 1_000, CUT_ON_AIR);
    expect(frames[0].calls).toEqual(['load', 'play']);
  });
});

describe('on a new connection', () => {
  test('a frame that is seen stays, also while the one that is to stand in for it is loaded anew', async () => {
    const { slot, change, frames, picture } = stage({ format: 'caspar', outSeconds: 1 });
    await change({ shown: true, step: { index: 1, at: 0 } }, 3_000);
    slot.renew();
    expect(frames).toHaveLength(1);
    await change({ step: { index: 0, at: 3_000 } }, 100);
    slot.renew();
    await pass(1_000);
    expect(frames.map(({ closed }) => closed)).toEqual([true, true, false]);
    expect(picture).toEqual(['+Ada at 70', '+Ada at 3650', '-Ada at 3650']);
  });

  test('no spare from the earlier node is handed out', async () => {
    let node = 'first';
    const opened = [];
    const open = () => opened[opened.push(Object.assign(new Frame([]), { node })) - 1];
    const spares = new Spares(open, () => undefined);
    spares.stock([{ key: 'a' }]);
    await pass(0);
    node = 'second';
    spares.renew();
    await pass(0);
    expect(opened.map(({ closed }) => closed)).toEqual([true, false]);
    expect(spares.frameFor({ key: 'a' }).node).toBe('second');
  });
});
