import { execFileSync, spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { png } from '../support/files';
import { connect, newShow, ownServer } from '../support/server';

const REFUSED = { status: 503, detail: expect.stringMatching(/^Nothing was changed.*the disk is full/) };

test.for([
  ['no room at all', () => 0],
  ['room for less than a change', (data) => statSync(join(data, 'strapline.db-wal')).size + 10_000],
])(
  'on a disk with %s it refuses changes, keeps the picture, and recovers unaided',
  async ([, room], { skip }) => {
    skip(Boolean(spawnSync('prlimit', ['--version']).error), 'This needs prlimit, from util-linux');
    const server = await ownServer().start();
    const limitFiles = (bytes) => execFileSync('prlimit', ['--pid', `${server.pid}`, `--fsize=${bytes}:`]);
    const ready = async () => (await fetch(`${server.origin}/ready`)).json();
    const show = await newShow(server);
    await show.post('/commands', [
      { type: 'timer.put', graphic: 'break', duration: 1.5, atZero: 'hide', onAir: true },
      { type: 'cue.put', cue: 'count', commands: [{ type: 'variable.add', name: 'breaks' }] },
      { type: 'rule.put', rule: 'end', when: { event: 'timer.completed', graphic: 'break' }, cue: 'count' },
    ]);
    const { socket, heard } = await connect(server, show.id);
    expect(await ready()).toEqual({ status: 'ready' });
    const { now: startedAt } = await show.post('/graphics/break/start');
    limitFiles(room(server.data));
    const { revision } = await show.get();

    const refusals = [
      await show.request('POST', '/graphics/break/hide'),
      await show.request('PUT', '/assets/logo', png(2, 2)),
      await server.request('POST', '/shows', { id: 'another' }),
    ];
    expect(await ready()).toMatchObject(REFUSED);
    for (const response of refusals) expect(await response.json()).toMatchObject(REFUSED);
    const receipt = await socket.emitWithAck('commands', { commands: [{ type: 'show.clear' }] });
    expect(receipt.problem).toMatchObject(REFUSED);

    await expect
      .poll(async () => (await server.call('GET', '/health')).now)
      .toBeGreaterThan(startedAt + 1_600);
    expect((await show.get()).revision).toBe(revision);
    expect([socket.connected, heard.snapshot.length, heard.patch.at(-1).revision]).toEqual([
      true,
      1,
      revision,
    ]);
    expect((await connect(server, show.id)).heard.snapshot[0].show.revision).toBe(revision);

    limitFiles('unlimited');
    await expect.poll(() => show.get('/variables')).toEqual({ breaks: 1 });
    await expect.poll(ready).toEqual({ status: 'ready' });
    await show.patch('/variables', { saved: 'yes' });
    await expect.poll(() => heard.patch.at(-1).revision).toBe((await show.get()).revision);

    await server.restart();
    expect(await show.get('/variables')).toEqual({ breaks: 1, saved: 'yes' });
    expect(await show.logged('timer.completed')).toHaveLength(1);
    expect((await server.request('GET', '/shows/another')).status).toBe(404);
  },
);
