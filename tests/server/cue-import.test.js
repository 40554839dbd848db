import { expect, test } from 'vitest';
import { png } from '../support/files';
import { answer, host } from '../support/host';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();
const SHEET = 'Start,Length,Title,Speaker,Photo\n9:00,0:30,Engines,Ada,Speaker 01.png\n9:30,15,Coffee,,\n';
const names = ({ cues }) => cues.map(({ name }) => name);

test('a preview changes nothing, and an import with its columns given is one step', async () => {
  const show = await newShow(server, { starter: 'conference' });
  const before = await show.get('/rundown');
  const query =
    'columns.name=Title&columns.names.title=Speaker&columns.talk.duration=Length&columns.later.text=next:Title';
  const preview = await show.post(`/cues/import?${query}&mode=preview`, SHEET);
  expect([names(preview), preview.count, preview.mapping['later.text']]).toEqual([
    ['Engines', 'Coffee'],
    2,
    'next:Title',
  ]);
  expect(preview.fields).toContainEqual({ name: 'names.title', label: 'Lower third: Name' });
  expect(await show.get('/rundown')).toEqual(before);

  await show.post(`/cues/import?${query}`, SHEET);
  expect((await show.post('/rundown/take')).timing.behindMs).toBeTypeOf('number');
  expect((await show.get('/graphics/names')).live.content.title).toBe('Ada');
  expect(await show.get('/graphics/talk')).toMatchObject({
    onAir: true,
    duration: 1_800,
    live: { status: 'running' },
  });
  await show.post('/undo');
  await show.post('/undo');
  expect(await show.get('/rundown')).toEqual(before);
});

test('the export of one show imports into another', async () => {
  const [show, other] = [await newShow(server, { starter: 'conference' }), await newShow(server)];
  await show.post('/cues/import?mode=append&timeZone=Asia/Tokyo', SHEET);
  await other.post('/cues/import', Buffer.from(await (await show.request('GET', '/cues.csv')).arrayBuffer()));
  expect(await other.get('/cues')).toEqual(await show.get('/cues'));
  expect(names(await other.get('/cues'))).toHaveLength(6);
});

test('a linked sheet is previewed, gets a picture that comes late, and keeps its cues through an outage', async () => {
  const show = await newShow(server, { starter: 'conference' });
  const { origin, pages } = await host({ '*': SHEET });
  const settings = { url: `${origin}/day.csv`, rundown: true, paused: true };
  expect((await show.post('/sources/preview', settings)).count).toBe(2);
  await show.put('/sources/sheet', settings);
  expect((await show.post('/sources/sheet/refresh')).status.report.warnings).toHaveLength(1);
  await show.put('/assets/ada?name=Speaker%2001.png', png(2, 2));
  await show.post('/sources/sheet/refresh');
  pages['*'] = answer(503, {}, '');
  expect((await show.post('/sources/sheet/refresh')).status.error).toContain('503');
  await show.post('/cues/engines/take');
  expect((await show.get('/graphics/photo')).live.content.image).toBe('ada');
});
