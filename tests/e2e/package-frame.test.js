/** OGraf and CasparCG packages on an overlay. */
import { expect, test } from 'vitest';
import { drawn, inEachEngine, pixel } from '../support/browser';
import { casparZip, listener, ografZip } from '../support/framed-packages';
import { host } from '../support/host';
import { newShow, ownServer, sharedServer } from '../support/server';

const server = sharedServer();

const [RED, GREEN, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];
const GREEN_SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9v9H0z" fill="#0f0"/></svg>';
const box = { x: 0, y: 0, width: 1_920, height: 1_080 };

async function showWith(packages) {
  const show = await newShow(server);
  for (const [id, zip] of Object.entries(packages)) await show.put(`/templates/${id}/package`, zip);
  return show;
}

const at = (page, x, y) => expect.poll(() => pixel(page, x, y));
const faultsOf = (show) => async () =>
  (await show.get('/outputs')).outputs.flatMap((one) => one.packageFaults);

inEachEngine(({ open, overlay }) => {
  test('an OGraf graphic is loaded unseen, called in order, and a late page lands on its step', async () => {
    const show = await showWith({ probe: ografZip() });
    await show.put('/assets/face', Buffer.from(GREEN_SQUARE));
    await show.patch('/variables', { guest: 'Ada' });
    const content = (name, more) => ({ content: { template: 'probe', name, ...more } });
    await show.put('/graphics/card', { kind: 'content', box, ...content('{{guest}}') });
    const { calls, before } = listener();
    const page = await overlay(show, { before, colorScheme: 'dark' });
    await expect.poll(() => calls).toEqual(['load Ada']);
    expect(await pixel(page, 100, 100)).toEqual(CLEAR);

    await show.post('/graphics/card/show');
    await show.patch('/graphics/card', content('Grace', { photo: 'face', score: 1 }));
    await show.post('/graphics/card/step');
    await show.post('/graphics/card/action', { action: 'flash', values: { times: 2 } });
    await expect
      .poll(() => calls)
      .toEqual(['load Ada', 'play 0 moving', 'update Grace moving', 'play 1 moving', 'flash 2']);
    expect([await pixel(page, 20, 20), await pixel(page, 100, 100), await pixel(page, 900, 500)]).toEqual([
      GREEN,
      RED,
      CLEAR,
    ]);

    const late = listener();
    const second = await overlay(show, { before: late.before });
    await at(second, 100, 100).toEqual(RED);
    expect(late.calls).toEqual(['load Grace', 'play 1 cut']);
    await second.close();

    // The graphic would keep a number that an update leaves out, so a new frame stands in for it.
    calls.length = 0;
    await show.patch('/graphics/card', content('Grace', { photo: null, score: null }));
    await at(page, 20, 20).toEqual(RED);
    expect(calls).toEqual(['load Grace', 'play 1 cut']);

    calls.length = 0;
    await show.post('/clear');
    await expect.poll(() => calls).toEqual(['stop', 'load Grace']);
    expect(await pixel(page, 100, 100)).toEqual(CLEAR);
  });

  test('a CasparCG page gets its data at the take, and a late page sees no entrance', async () => {
    const show = await showWith({ strap: casparZip() });
    await show.put('/graphics/card', { kind: 'content', box, content: { template: 'strap', f0: 'Ada' } });
    const { calls, before } = listener();
    const page = await overlay(show, { before });
    await page.waitForSelector('[data-package="card"]');
    await show.patch('/graphics/card', { content: { template: 'strap', f0: 'Grace' } });
    await show.post('/graphics/card/show');
    await show.post('/graphics/card/step');
    await expect.poll(() => calls).toEqual(['update Grace CSS1Compat', 'play', 'next']);

    const late = await overlay(show);
    await late.waitForSelector('[data-drawing]');
    expect((await pixel(late, 100, 100))[3]).toBeGreaterThan(250);
    await show.post('/graphics/card/hide');
    await at(late, 100, 100).toEqual(CLEAR);
    expect(calls.slice(3)).toEqual(['stop']);
  });

  test('a package keeps to its layer, its box and ?only=, and follows a new upload and another template', async () => {
    const show = await showWith({ red: ografZip(), blue: ografZip({ colour: '#00f' }) });
    await show.put('/assets/square', Buffer.from(GREEN_SQUARE));
    await show.air('card', { kind: 'content', box, content: { template: 'red' } });
    const corner = { x: 0, y: 0, width: 100, height: 100 };
    await show.air('logo', { kind: 'content', box: corner, content: { template: 'image', image: 'square' } });
    const page = await overlay(show);
    await at(page, 150, 150).toEqual(RED);
    expect(await pixel(page, 50, 50)).toEqual(GREEN);
    await show.patch('/graphics/card', { layer: 900 });
    await at(page, 50, 50).toEqual(RED);

    await show.patch('/graphics/card', { box: { x: 960, y: 540, width: 960, height: 540 } });
    await at(page, 1_055, 635).toEqual(RED);
    expect(await pixel(page, 1_065, 635)).toEqual(CLEAR);
    await show.put('/templates/red/package', ografZip({ colour: '#0f0' }));
    await at(page, 1_055, 635).toEqual(GREEN);
    await show.patch('/graphics/card', { content: { template: 'blue' } });
    await at(page, 1_055, 635).toEqual(BLUE);
    await expect.poll(() => page.locator('[data-drawing]').count()).toBe(1);

    const only = await overlay(show, { query: '?only=logo' });
    await at(only, 50, 50).toEqual(GREEN);
    expect(await only.locator('[data-package]').count()).toBe(0);
    await show.delete('/graphics/card');
    await at(page, 1_055, 635).toEqual(CLEAR);
  });

  test('one that throws draws nothing and is reported, until its words are corrected', async () => {
    const playAction = "if (this.name === 'bad') throw new Error('No such team');";
    const show = await showWith({ probe: ografZip({ before: { playAction } }) });
    const page = await overlay(show);
    await show.air('words', { kind: 'content', content: { template: 'text', text: 'Still here' } });
    await show.patch('/variables', { team: 'bad' });
    await show.air('card', { kind: 'content', box, content: { template: 'probe', name: '{{team}}' } });
    await expect
      .poll(faultsOf(show))
      .toEqual([
        { graphic: 'card', template: 'probe', reason: 'Its playAction failed: No such team', stopped: true },
      ]);
    expect(await pixel(page, 100, 100)).toEqual(CLEAR);
    expect(await drawn(page)()).toContain('words');

    await show.patch('/variables', { team: 'good' });
    await at(page, 100, 100).toEqual(RED);
    await expect.poll(faultsOf(show)).toEqual([]);
  });

  test('a cut cuts, and what is unseen is loaded anew when the server is back', async () => {
    const own = await ownServer().start();
    const show = await newShow(own);
    await show.put('/templates/probe/package', ografZip());
    const content = { template: 'probe', name: 'Ada' };
    await show.put('/graphics/card', { kind: 'content', box, content, airTransition: { name: 'cut' } });
    const { calls, before } = listener();
    const page = await overlay(show, { before });
    await expect.poll(() => calls).toEqual(['load Ada']);
    await own.stop();
    await own.start();
    await expect.poll(() => calls).toEqual(['load Ada', 'load Ada']);

    calls.length = 0;
    await show.post('/graphics/card/show');
    await at(page, 100, 100).toEqual(RED);
    await show.post('/graphics/card/hide');
    await expect.poll(() => calls).toEqual(['play 0 cut', 'load Ada']);
    expect(await pixel(page, 100, 100)).toEqual(CLEAR);
  });

  test('a package reaches its own folder and nothing else, in a frame and in a tab', async () => {
    const elsewhere = await host({ '*': 'Hello' });
    const show = await showWith({ other: casparZip() });
    const folderOf = async (id) => {
      const { asset } = (await show.get(`/templates/${id}`)).package;
      return `${server.origin}/packages/${(await show.get('/assets')).assets.find((one) => one.id === asset).hash}`;
    };
    const places = [
      `${elsewhere.origin}/`,
      `${server.origin}/api/v1/shows/${show.id}/variables/n/add`,
      (await show.post('/triggers', { commands: [{ type: 'variable.add', name: 'n', by: 1 }] })).url,
      `${await folderOf('other')}/strap.html`,
    ];
    const load = `
      const tried = (attempt) => Promise.resolve().then(attempt).then(() => 'reached', () => 'kept out');
      const image = (src) => Object.assign(new Image(), { src }).decode();
      for (const place of ${JSON.stringify(places)}) {
        navigator.sendBeacon(place);
        say(await tried(() => Promise.any([fetch(place, { method: 'POST', mode: 'no-cors' }), image(place), import(place)])));
      }
      say(await tried(() => parent.location.href), origin, JSON.stringify(document.referrer));`;
    const playAction = `location.href = '${elsewhere.origin}/left';`;
    await show.put('/templates/probe/package', ografZip({ before: { load, playAction } }));
    await show.put('/graphics/card', { kind: 'content', box, content: { template: 'probe', name: 'Ada' } });
    const { calls, before } = listener();
    const page = await overlay(show, { before, query: '?token=secret' });
    await expect.poll(() => calls).toEqual([...places.map(() => 'kept out'), 'kept out null ""', 'load Ada']);

    await show.post('/graphics/card/show');
    await expect
      .poll(faultsOf(show))
      .toMatchObject([{ reason: 'It tried to go to another page', stopped: true }]);
    expect(await pixel(page, 900, 500)).toEqual(CLEAR);
    expect(elsewhere.requests).toEqual([]);
    expect(await show.get('/variables')).toEqual({});

    const tab = await open(`${await folderOf('other')}/strap.html`);
    await tab.waitForLoadState();
    expect(await tab.evaluate(() => [window.origin, typeof window.play])).toEqual(['null', 'undefined']);
  });
});
