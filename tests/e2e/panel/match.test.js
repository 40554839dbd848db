import { expect, test } from 'vitest';
import { addGraphic, button, field, inEachEngine, texts } from '../../support/browser';
import { faultsOf } from '../../support/page-faults';
import { phoneFor } from '../../support/phone';
import { newShow, sharedServer } from '../../support/server';

const server = sharedServer();

const squadOf = (starters) =>
  Array.from({ length: 16 }, (_, index) => ({
    number: index + 1,
    name: `Player ${String.fromCharCode(65 + index)}`,
    starts: index < starters,
  }));

/** The names of the buttons that are too small for a thumb or out of sight, apart from a squad's substitutes. */
const outOfReach = (page) =>
  page.locator('button:not(.unlikely)').evaluateAll((all) =>
    all
      .filter((one) => {
        const { x, y, width, height } = one.getBoundingClientRect();
        const isSeen = one.contains(document.elementFromPoint(x + width / 2, y + height - 2));
        return Math.min(width, height) < 44 || !isSeen;
      })
      .map((one) => one.ariaLabel ?? one.textContent),
  );

inEachEngine(({ open, panel }) => {
  async function scorer(sport, starters = 6) {
    const show = await newShow(server);
    await show.air('game', {
      kind: 'match',
      sport,
      home: { name: 'Otters', squad: squadOf(starters) },
      away: { name: 'Herons' },
    });
    const { page } = await phoneFor(open, show, 'game');
    const team = (name) => page.getByRole('group', { name, exact: true });
    const live = async () => (await show.get('/graphics/game')).live;

    /** Each tap is one action, on a screen that needs no scrolling. */
    async function job(taps, after) {
      for (const target of taps) {
        await target.waitFor();
        expect(await outOfReach(page)).toEqual([]);
        await target.tap();
      }
      await expect.poll(live).toMatchObject(after);
    }
    return { page, job, otters: team('Otters'), herons: team('Herons') };
  }

  test('basketball: a three-pointer is 1 action and the shot clock to 14 is 1; a period ends only on a second tap', async () => {
    const { page, job, otters, herons } = await scorer('basketball');
    await job([button(otters, '+3')], { home: { score: 3 } });
    // The question of who scored is open, and is in nobody's way.
    await button(page, '9 I').waitFor();
    await job([button(page, 'Shot clock to 14')], { shotClock: { text: '14' } });
    await job([button(page, 'Clock −1 s')], { clock: { text: '9:59' } });
    await job([button(herons, /Fouls/)], { away: { counters: { fouls: 1 } } });
    await job([button(herons, 'Ball')], { possession: 'away' });
    await job([button(page, 'Start')], { clock: { status: 'running' } });
    expect(await faultsOf(page)).toEqual([]);

    await button(page, 'Next period').dblclick();
    await job([button(page, 'Change ends')], { period: 1, swapped: true });
    await expect.poll(texts(page, 'output')).toEqual(['0', '3']);
    await job([button(page, 'Go to Q2')], { period: 2, away: { counters: { fouls: 0 } } });
  });

  test('football: a goal counts at the first tap and has its scorer at the second; a substitution is 3', async () => {
    const { page, job, otters, herons } = await scorer('football', 11);
    const goal = { type: 'score', player: { number: '9' } };
    const change = { type: 'substitution', off: { number: '11' }, player: { number: '14' } };
    await job([button(otters, 'Goal')], { home: { score: 1 } });
    await button(page, '9 I').waitFor();
    expect(await faultsOf(page)).toEqual([]);
    await job([button(page, '9 I')], { events: [goal] });
    await job([button(otters, 'Sub'), button(page, '11 K'), button(page, '14 N')], {
      events: [goal, change],
    });
    await button(herons, 'Red card').tap();
    await field(page, 'Number or name').fill('5');
    await job([button(page, 'Use it')], { away: { redCards: 1 } });
    await job([button(page, 'Undo: Red card for 5')], { away: { redCards: 0 } });
    const notice = page.locator('header [role="status"]');
    await notice.locator('span').evaluate((words) => words.append(' and so on'.repeat(12)));
    const { y, height } = await notice.boundingBox();
    expect(y + height).toBeLessThanOrEqual((await button(page, 'Start').boundingBox()).y);
    await job([button(page, /OTT Goal: 9 Player I/), button(page, 'Remove this event')], {
      home: { score: 0 },
      events: [change],
    });
    await job([button(page, 'Next period'), button(page, 'Go to 2H')], { clock: { text: '45:00' } });
    await page.getByText('Half-time', { exact: true }).waitFor();
    await job([button(page, 'Added'), button(page, '+4')], { added: 4 });
    await job([button(page, 'Next period'), button(page, 'Begin the shoot-out'), button(herons, 'Missed')], {
      away: { kicks: [false] },
    });
  });

  test('a quick second pick counts, a double tap picks once, and a refusal leaves the clock clear', async () => {
    const { page, job, otters } = await scorer('football', 11);
    await button(otters, 'Sub').tap();
    await button(page, '1 A').dblclick();
    await page.getByText('Who comes on for 1 Player A?').waitFor();
    // As a phone reports a tap that closely follows another nearby.
    await button(page, '12 L').dispatchEvent('click', { detail: 2 });
    const change = { off: { number: '1' }, player: { number: '12' } };
    await job([], { events: [change] });
    await button(page, /OTT Substitution/).dblclick();
    await job([button(page, 'Close')], { events: [change] });

    await button(page, 'More').tap();
    await page.getByRole('textbox', { name: 'Clock' }).fill('29.30');
    await page.getByText('Read as 29 minutes 30 seconds').waitFor();
    await job([button(page, 'Set Clock')], { clock: { text: '29:30' } });
    await button(page, 'More').tap();
    await field(page, 'Period').fill('9');
    await field(page, 'Period').press('Enter');
    const refusal = page.locator('.refusal');
    await refusal.evaluate((words) => words.append(' and so on'.repeat(20)));
    const goal = await button(otters, 'Goal').boundingBox();
    expect((await refusal.boundingBox()).y).toBeGreaterThan(goal.y + goal.height);
  });

  test('ice hockey has its penalties, and volleyball its serve', async () => {
    const hockey = await scorer('ice-hockey');
    await hockey.job(
      [button(hockey.otters, 'Penalty'), button(hockey.page, 'Major'), button(hockey.page, '4 D')],
      { home: { penalties: [{ text: '5:00' }] } },
    );
    await hockey.otters.getByText('#4 5:00').waitFor();
    const { job, herons } = await scorer('volleyball');
    await job([button(herons, 'Point')], { away: { score: 1 }, possession: 'away' });
  });

  test('a card warns while it names no match', async () => {
    const show = await newShow(server);
    await show.air('card', { kind: 'content', content: { template: 'match-card', match: '' } });
    const page = await panel(show, { width: 1_280, height: 720 });
    const warning = page.getByText(/^This draws nothing/);
    await page.getByText('This draws nothing: this show has no match.').waitFor();
    await show.air('game', { kind: 'match' });
    await warning.waitFor({ state: 'detached' });
    await field(page, 'Match').fill('gaem');
    await page.getByText('no match has the id "gaem". This show has "game".').waitFor();
    await field(page, 'Match').fill('game');
    await warning.waitFor({ state: 'detached' });
  });

  test('the desk adds a sport, names a team, changes the rules and scores by keys', async () => {
    const show = await newShow(server);
    const page = await panel(show, { width: 1_280, height: 720 });
    const match = () => show.get('/graphics/basketball');
    await addGraphic(page, /^Basketball/);
    await button(page, 'Shot clock to 14').waitFor();
    expect(await faultsOf(page)).toEqual([]);

    await page.getByRole('radio', { name: 'Settings' }).click();
    const name = field(page.getByRole('group', { name: 'Away team' }), 'Name');
    await name.fill('Herons');
    await name.press('Enter');
    await field(page, 'Design').selectOption('match-bar');
    await page.getByText('Rules', { exact: true }).click();
    await field(page, 'Length of a period').fill('8');
    await page.getByText('Read as 8 minutes').waitFor();
    await field(page.getByRole('group', { name: 'counter 2' }), 'Allowed').fill('1, 4');
    await button(page, 'Add a penalty').click();
    expect(await faultsOf(page)).toEqual([]);
    await button(page, 'Apply the rules').click();
    await expect.poll(match).toMatchObject({
      template: 'match-bar',
      box: { width: 1_728 },
      rules: { counters: [{ id: 'fouls' }, { allowed: [1, 4] }], penalties: [{ label: 'Sin bin' }] },
      live: { away: { name: 'Herons' }, clock: { text: '8:00' } },
    });

    await page.getByText('Words on screen').click();
    await field(page, 'Half-time').fill('Halbzeit');
    await field(page, 'Half-time').press('Enter');
    await expect.poll(match).toMatchObject({ words: { halfTime: 'Halbzeit', final: 'Final' } });

    await page.getByRole('radio', { name: 'Buttons' }).click();
    await page.getByText('Away: +3').waitFor();
    expect(await page.getByText('Show a card').count()).toBe(0);
    await page.keyboard.press(']');
    await page.keyboard.press('Shift+Q');
    await expect.poll(match).toMatchObject({ live: { away: { score: 1 }, shotClock: { text: '14' } } });
  });
});
