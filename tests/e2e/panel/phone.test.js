import { expect, test } from 'vitest';
import { button, inEachEngine, texts } from '../../support/browser';
import { lacksAliases, networkedServer } from '../../support/network';
import { faultsOf } from '../../support/page-faults';
import { PHONE, phoneFor } from '../../support/phone';
import { relayTo } from '../../support/relay';
import { newShow, sharedServer } from '../../support/server';

const server = sharedServer({ token: 'the-producers-own-token' });

const board = { kind: 'content', content: { template: 'scoreboard', home: 'Rovers', away: 'City' } };
const guest = (title) => ({ template: 'lower-third', title });

inEachEngine(({ open, panel }) => {
  test.skipIf(lacksAliases)('a graphic is handed to a phone in 3 actions, with no restart', async () => {
    const { server: own, outside } = await networkedServer();
    const show = await newShow(own);
    await show.air('talk', { kind: 'timer' });
    await show.air('score', { ...board, name: 'Score' });
    const desk = await panel(show);
    await button(desk, /^Score/)
      .first()
      .click();
    await button(desk, 'Run it from a phone').click();
    await button(desk, 'Let phones in and show the code').click();
    await desk.getByRole('img', { name: /QR code/ }).waitFor();
    expect(await faultsOf(desk)).toEqual([]);

    const link = (await desk.locator('[role="dialog"] .copyable code').textContent()).trim();
    expect(link.split('#')[0]).toBe(`${outside}/control/${show.id}/score`);
    const phone = await open(link, PHONE);
    await button(phone, 'City +1').tap();
    await expect.poll(async () => (await show.get('/graphics/score')).content.awayScore).toBe(1);
    await button(desk, 'Revoke Phone for Score').click();
    await expect.poll(texts(phone, 'h1')).toEqual(['This link no longer works']);
  });

  test('a producer who opens a phone’s link stays signed in as before', async () => {
    const show = await newShow(server);
    await show.air('score', board);
    const { token } = await server.call('POST', '/tokens', { show: show.id, graphics: ['score'] });
    const page = await open(`${server.origin}/?show=${show.id}#sign-in=${server.token}`);
    await page.waitForSelector('footer');
    await page.goto(`${server.origin}/control/${show.id}/score#token=${token}`);
    await button(page, 'Rovers +1').waitFor();
    await page.goto(`${server.origin}/?show=${show.id}#access`);
    await button(page, 'Make the token').waitFor();
  });

  test('a phone runs a timer, a ticker, a playlist or a strap, with no Take and no Clear all', async () => {
    const show = await newShow(server);
    await show.air('talk', { kind: 'timer' });
    await show.air('news', { kind: 'ticker', items: [{ text: 'Snow' }] });
    await show.air('guests', { kind: 'content', rotate: false, playlist: [guest('Ada'), guest('Grace')] });
    await show.air('host', { kind: 'content', content: guest('Alan') });
    const jobs = {
      talk: [(page) => button(page, 'Start').tap(), { live: { status: 'running' } }],
      news: [(page) => button(page, 'Pause').tap(), { live: { status: 'paused' } }],
      guests: [(page) => button(page, 'Grace').tap(), { live: { position: 1 } }],
      host: [
        async (page) => (
          await page.getByRole('textbox').first().fill('Claude'),
          button(page, 'Change it now').tap()
        ),
        { content: { title: 'Claude' } },
      ],
    };
    for (const [id, [act, after]] of Object.entries(jobs)) {
      const { page } = await phoneFor(open, show, id);
      await act(page);
      await expect.poll(() => show.get(`/graphics/${id}`)).toMatchObject(after);
      expect(await button(page, /Take|Clear all|Settings/).count()).toBe(0);
      expect(await faultsOf(page)).toEqual([]);
    }
  });

  test('a ticker’s phone hides, shows, stops and starts it', async () => {
    const show = await newShow(server);
    await show.air('news', { kind: 'ticker', items: [{ text: 'Snow' }] });
    const { page } = await phoneFor(open, show, 'news');
    for (const [name, after] of [
      ['Hide', { onAir: false }],
      ['Show', { onAir: true }],
      ['Stop', { onAir: false, live: { status: 'stopped' } }],
      ['Start', { live: { status: 'running' } }],
    ]) {
      await button(page, name).tap();
      await expect.poll(() => show.get('/graphics/news')).toMatchObject(after);
    }
  });

  test('Undo names the phone’s step and passes over the producer’s; a graphic that goes and a revoked link are told', async () => {
    const show = await newShow(server);
    await show.air('score', { ...board, name: 'Score' });
    const { page, revoke } = await phoneFor(open, show, 'score');
    await button(page, 'Rovers +1').tap();
    await button(page, 'Undo: home +1 on Score').waitFor();
    await show.patch('/variables', { crowd: 300 });
    await button(page, 'Undo: home +1 on Score').tap();
    await button(page, 'Nothing to undo').waitFor();
    expect((await show.get('/graphics/score')).content.homeScore).toBe(0);
    expect(await show.get('/variables')).toEqual({ crowd: 300 });

    await show.delete('/graphics/score');
    await expect.poll(texts(page, 'h1')).toEqual(['This graphic is gone']);
    await show.post('/undo');
    await button(page, 'Rovers +1').waitFor();
    await revoke();
    await expect.poll(texts(page, 'h1')).toEqual(['This link no longer works']);
    await page.reload();
    await expect.poll(texts(page, 'h1')).toEqual(['This link no longer works']);
  });

  test('a tap is never carried out late, whether the connection is cut or only stalls', async () => {
    const show = await newShow(server);
    await show.air('score', board);
    const relay = await relayTo(server);
    const { page } = await phoneFor(open, show, 'score', { origin: relay.origin });
    const offline = page.getByText('Taps are not sent');
    const plus = button(page, 'Rovers +1');

    relay.cut();
    await offline.waitFor();
    await plus.tap({ force: true });
    relay.mend();
    await offline.waitFor({ state: 'detached' });

    relay.stall();
    await plus.tap();
    const deadline = Date.now() + 4_500;
    await offline.waitFor();
    await page.waitForTimeout(deadline - Date.now());
    relay.mend();
    await page.getByText('Your last tap got no answer').waitFor();

    await button(page, 'City +1').tap();
    await expect
      .poll(async () => (await show.get('/graphics/score')).content)
      .toMatchObject({ homeScore: 0, awayScore: 1 });
  });
});
