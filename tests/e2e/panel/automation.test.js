import { execFile } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { Webhook } from 'standardwebhooks';
import { expect, test } from 'vitest';
import { button, choose, field, inEachEngine, pasted, texts } from '../../support/browser';
import { alerts, eveningShow } from '../../support/evening-show';
import { host } from '../../support/host';
import { isPosix } from '../../support/platform';
import { sharedServer } from '../../support/server';

const server = sharedServer();

const sh = (line) => promisify(execFile)('sh', ['-c', line], { env: { PATH: process.env.PATH } });

inEachEngine(({ panel }) => {
  test('a rule made in the dialog fires, is switched off, and warns when its cue is gone', async () => {
    const show = await eveningShow(server);
    const desk = await panel(show, { view: 'automation', timezoneId: 'Asia/Tokyo' });
    await button(desk, 'New rule').click();
    await field(desk, 'Take the cue').selectOption('Guest');
    await button(desk, 'Save rule').click();
    await button(desk, /^When Countdown reaches its end, take Guest Not fired yet/).waitFor();
    await show.post('/graphics/count/set', { value: 0.05 });
    await show.post('/graphics/count/start');
    await button(desk, /take Guest Last fired/).waitFor();
    expect(await show.get('/graphics/names')).toMatchObject({ onAir: true, content: { title: 'The guest' } });

    await show.delete('/cues/guest');
    await expect.poll(alerts(desk)).toContain('Its cue “guest” is gone');
    await desk.getByRole('switch').click();
    await expect.poll(() => show.get('/rules/guest')).toMatchObject({ enabled: false });

    await button(desk, 'New rule').click();
    await field(desk, 'When').selectOption('It is a time of day');
    await field(desk, 'Time').fill('7.75');
    await expect.poll(alerts(desk)).toContain('Time takes a time of day');
    await field(desk, 'Time').fill('07:30');
    for (const day of ['Sat', 'Sun']) await field(desk, day).uncheck();
    await button(desk, 'Save rule').click();
    await button(desk, /^At 07:30 on weekdays, take Wait Next .*07:30:00/).waitFor();
    expect((await show.get('/rules/wait')).when).toEqual({
      event: 'time',
      at: '07:30',
      timeZone: 'Asia/Tokyo',
      days: ['mon', 'tue', 'wed', 'thu', 'fri'],
    });
  });

  test('the dialog makes a rule of every other kind', async () => {
    const show = await eveningShow(server);
    await show.put('/sources/wire', { name: 'Wire', url: 'file:absent.txt', ticker: 'news', paused: true });
    await show.patch('/variables', { goals: 0 });
    const desk = await panel(show, { view: 'automation' });
    const sentences = {
      'timer.phase': 'When Countdown enters its warning phase',
      interval: 'Every 5 minutes',
      'variable.changed': 'When {{goals}} changes',
      'source.item': 'When Wire has a new item',
      'obs.active': 'When OBS puts an overlay in its program',
      'obs.scene': 'When OBS changes scene',
      'obs.streaming': 'When OBS starts the stream',
    };
    for (const event of Object.keys(sentences)) {
      await button(desk, 'New rule').press('Enter');
      await field(desk, 'When').selectOption(event);
      await field(desk, 'Name').press('Enter');
      await desk.getByRole('dialog').waitFor({ state: 'detached' });
    }
    expect(await texts(desk, 'li strong')()).toEqual(
      Object.values(sentences).map((when) => `${when}, take Wait`),
    );
  });

  test('a copied URL fires until it is removed, and is offered by hand when the browser will not copy', async () => {
    const show = await eveningShow(server);
    const desk = await panel(show);
    await button(desk, /^Countdown/).click();
    await desk.getByRole('radio', { name: 'Buttons' }).click();
    await desk.getByRole('group', { name: 'Add time' }).getByRole('textbox').fill('-90');
    await button(desk, 'Copy as URL: Add time').click();
    await desk.getByText('Copied a URL for: take 1:30 off Countdown').waitFor();
    const url = await pasted(desk);
    await fetch(url);
    expect((await show.get('/graphics/count')).live.text).toBe('08:30');

    await desk.evaluate(() => void (document.execCommand = () => false));
    await choose(desk, 'More for Host', 'Copy as URL');
    const offered = await field(desk, 'Text to copy').inputValue();
    await desk.evaluate(() => delete document.execCommand);
    await button(desk, 'Copy').click();
    await desk.getByRole('dialog').waitFor({ state: 'detached' });
    expect(await pasted(desk)).toBe(offered);
    await fetch(offered);
    expect((await show.get('/rundown')).current).toBe('host');

    await desk.getByRole('link', { name: 'Automation' }).first().click();
    await button(desk, 'Copy the URL for take 1:30 off Countdown').click();
    expect(await pasted(desk)).toBe(url);
    await button(desk, 'Remove the URL for take 1:30 off Countdown').click();
    await button(desk, 'Remove').click();
    await desk.getByText('Take 1:30 off Countdown', { exact: true }).waitFor({ state: 'detached' });
    expect((await fetch(url)).status).toBe(404);
  });

  test.skipIf(!isPosix)('a copied curl line runs in sh, and its text stays text', async () => {
    const show = await eveningShow(server);
    const words = 'It\'s "$HOME" $(echo no) `echo no` \\n 100% ü!';
    const desk = await panel(show);
    await desk.getByRole('radio', { name: 'Buttons' }).click();
    await field(desk, 'Text').fill(words);
    await button(desk, 'Copy as curl: Add an item').click();
    const line = await pasted(desk);
    expect(line).not.toContain('Authorization');
    await sh(line);
    expect((await show.get('/graphics/news/items')).items.at(-1).text).toBe(words);

    await button(desk, /^Names/).click();
    await field(desk, 'Name').fill(words);
    await desk.getByRole('radio', { name: 'Buttons' }).click();
    for (const action of ['Set the content', 'Show or hide']) {
      await button(desk, `Copy as curl: ${action}`).click();
      await sh(await pasted(desk));
    }
    expect(await show.get('/graphics/names')).toMatchObject({ onAir: true, content: { title: words } });
  });

  test('a webhook is added, tested, signed with the copied secret, followed, paused and removed', async () => {
    const show = await eveningShow(server);
    const received = [];
    const receiver = await host({});
    const name = new URL(receiver.origin).host;
    const desk = await panel(show, { view: 'automation' });
    await button(desk, 'New webhook').click();
    await field(desk, 'Address').fill('example');
    await desk.keyboard.press('Enter');
    await expect.poll(alerts(desk)).toContain('The address takes an http or https address');
    await field(desk, 'Address').fill(`${receiver.origin}/in`);
    await desk.getByRole('radio', { name: 'Chosen events' }).click();
    await field(desk, 'Cue taken').check();
    await button(desk, 'Save webhook').click();

    await button(desk, `Test ${name}`).click();
    await expect.poll(alerts(desk)).toMatch(/The test failed: .*404/);
    receiver.pages['/in'] = async (request, response) => {
      received.push([await text(request), request.headers]);
      response.end();
    };
    await button(desk, `Test ${name}`).click();
    await desk.getByText('The test message was delivered.').waitFor();
    await show.post('/cues/host/take');
    await desk.getByText(/^Recent deliveries/).click();
    await choose(desk, `More for ${name}`, 'Copy the signing secret');
    const signed = new Webhook(await pasted(desk));
    await expect
      .poll(texts(desk, 'details li'))
      .toEqual(
        [/cue.taken Delivered/, /webhook.test Delivered/, /webhook.test Failed .*404/].map((row) =>
          expect.stringMatching(row),
        ),
      );
    expect(received.map((message) => signed.verify(...message).type)).toEqual(['webhook.test', 'cue.taken']);

    await choose(desk, `More for ${name}`, 'Pause');
    await expect
      .poll(() => show.get('/webhooks'))
      .toMatchObject({ webhooks: [{ paused: true, events: ['cue.taken'] }] });
    await choose(desk, `More for ${name}`, 'Remove…');
    await button(desk, 'Remove').click();
    await desk.getByText('No webhooks yet').waitFor();
  });
});
