import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ServerProcess } from '../../../scripts/server-process.js';
import { button, choose, drawn, field, inEachEngine, pasted, texts } from '../../support/browser';
import { alerts, eveningShow, SMALL } from '../../support/evening-show';
import { isPosix } from '../../support/platform';

const server = new ServerProcess();
server.token = 'the-owners-own-secret';
beforeAll(() => server.start({ args: ['--token', server.token] }));
afterAll(() => server.dispose());

const DESK = { width: 1_440, height: 900 };

const tokenFor = (name, role, show) => server.call('POST', '/tokens', { name, role, show: show?.id });
const linkOf = ({ token }) => `${server.origin}/#sign-in=${token}`;
const views = (page) => texts(page, 'nav a');

inEachEngine(({ open }) => {
  test("an admin makes an editor's link, which opens one show with an editor's controls until it is revoked", async () => {
    const show = await eveningShow(server);
    await show.post('/cues/host/take');
    const admin = await open(`${server.origin}/#sign-in=${server.token}`, DESK);
    await admin.getByRole('link', { name: 'Access' }).click();
    await field(admin, 'Name').fill(`Priya ${show.id}`);
    await admin.getByRole('radio', { name: /^Editor/ }).check();
    await field(admin, 'Good for').selectOption(show.id);
    await button(admin, 'Make the token').click();
    await admin.getByRole('img', { name: 'QR code of the sign-in link' }).waitFor();
    await button(admin, 'Copy the sign-in link').click();
    const link = await pasted(admin);
    await button(admin, 'Done').click();

    const desk = await open(link, DESK);
    await expect.poll(views(desk)).toEqual(['Desk', 'Sources', 'Outputs', 'Log']);
    await expect.poll(() => desk.url()).toBe(`${server.origin}/?show=${show.id}#desk`);
    expect(
      await button(desk, /^(?:Show |On air: |New cue|Add a graphic|Start|Stop|More for Host)/).count(),
    ).toBe(0);
    for (const name of [/^Take:/, /^Clear all/, /^Undo/])
      expect(await button(desk, name).isDisabled()).toBe(true);

    await button(desk, /^Names/).click();
    await field(desk, 'Name').fill('Spelt right');
    await button(desk, /^Take this/).click();
    await expect
      .poll(() => show.logged('content.changed'))
      .toMatchObject([{ content: { title: 'Spelt right' }, by: `Priya ${show.id}` }]);

    await button(admin, `Revoke Priya ${show.id}`).click();
    await button(admin, 'Revoke').click();
    await button(desk, 'Sign in').waitFor();
    expect(await alerts(desk)()).toContain('revoked');
  });

  test('the addresses carry a token that works, and a new one after it is revoked', async () => {
    const show = await eveningShow(server);
    await show.post('/cues/host/take');
    const owner = await tokenFor('Owner', 'admin', show);
    const desk = await open(linkOf(owner), DESK);
    const linked = (name) => desk.getByRole('link', { name }).getAttribute('href');
    const visit = (name) => desk.getByRole('navigation').getByRole('link', { name }).click();
    await visit('Outputs');
    const address = await linked('Open the overlay');
    const { search } = new URL(address);
    expect(await linked('Open the stage page')).toBe(`${server.origin}/stage/${show.id}/count${search}`);
    expect(await linked('Download launcher')).toBe(`/launcher/${show.id}${search}`);
    const air = await open(address, SMALL);
    await expect.poll(drawn(air)).toEqual(['names']);
    await air.close();

    await visit('Access');
    await button(desk, 'Revoke Overlay link').click();
    expect(await alerts(desk)()).toContain('stops updating');
    await button(desk, 'Revoke').click();
    await button(desk, 'Revoke Overlay link').waitFor({ state: 'detached' });
    await visit('Automation');
    const status = await linked('Open the Text status');
    expect(new URL(status).search).not.toBe(search);
    expect(await (await fetch(status)).text()).toContain('names.text=The host');

    await visit('Desk');
    await choose(desk, 'More for Guest', 'Copy as curl');
    const line = await pasted(desk);
    expect(line).toBe(
      `curl -X POST '${server.origin}/api/v1/shows/${show.id}/cues/guest/take' -H "Authorization: Bearer $STRAPLINE_TOKEN"`,
    );
    if (!isPosix) return;
    const env = { PATH: process.env.PATH, STRAPLINE_TOKEN: owner.token };
    await promisify(execFile)('sh', ['-c', line], { env });
    expect((await show.get('/rundown')).current).toBe('guest');
  });

  test('the sign-in page waits for the server, explains a wrong token and a viewer’s, and takes a link', async () => {
    const show = await eveningShow(server);
    const page = await open(server.origin, {
      ...DESK,
      before: (fresh) => fresh.route('**/session', (route) => route.abort(), { times: 1 }),
    });
    const offer = async (text) => {
      await field(page, 'Token or sign-in link').fill(text);
      await page.keyboard.press('Enter');
    };
    await offer('a guess');
    await expect.poll(alerts(page)).toContain('This token is wrong');
    await offer(linkOf(await tokenFor('Titler', 'viewer')));
    await page.getByText('This token is for overlays').waitFor();

    const operator = await tokenFor('Sam', 'operator', show);
    await page.evaluate((token) => void (location.hash = `sign-in=${token}`), operator.token);
    await page.waitForSelector('footer');
    expect(await views(page)()).toEqual(['Desk', 'Layout', 'Sources', 'Outputs', 'Automation', 'Log']);
    await page.getByRole('navigation').getByRole('link', { name: 'Outputs' }).click();
    const obs = page.getByRole('region', { name: 'OBS', exact: true });
    await obs.getByText('Not connected').waitFor();
    expect(await obs.locator('button, input, select').count()).toBe(0);
    const { entries } = await (await page.context().newCDPSession(page)).send('Page.getNavigationHistory');
    expect(entries.map(({ url }) => url).join()).not.toContain(operator.token);

    await button(page, /^Who is here/).click();
    await button(page, 'Sign out').click();
    await button(page, 'Sign in').waitFor();
  });
});
