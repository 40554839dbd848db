import { expect, test } from 'vitest';
import { button, choose, drawn, field, inEachEngine, texts } from '../../support/browser';
import { alerts } from '../../support/evening-show';
import { standInObs } from '../../support/obs';
import { faultsOf } from '../../support/page-faults';
import { newShow, sharedServer } from '../../support/server';

const server = sharedServer();

const DOCK = { width: 300, height: 700 };

inEachEngine(({ open, overlay, panel }) => {
  test('in a dock, a link is ready to drag, and OBS is connected, added to, mended and followed', async () => {
    const obs = await standInObs({ password: 'open sesame' });
    obs.setProgram('Interview');
    const show = await newShow(server, { canvas: { width: 1_280, height: 720 } });
    await show.air('t', { kind: 'timer' });
    await show.put('/layouts/tall', { name: 'Tall', canvas: { width: 1_080, height: 1_920 } });
    const desk = await panel(show, { view: 'outputs', ...DOCK });

    const link = () => desk.getByRole('link', { name: 'Drag this onto OBS' }).getAttribute('href');
    const air = await open(await link(), { width: 640, height: 360 });
    await expect.poll(drawn(air)).toEqual(['t']);
    await air.close();
    const [form, other] = ['OBS', 'Another output'].map((name) =>
      desk.getByRole('region', { name, exact: true }),
    );
    await field(other, 'Signals').selectOption('Key and fill');
    const fill = () => other.getByRole('link', { name: 'Open the fill' }).getAttribute('href');
    expect(await fill()).toBe(`${server.origin}/overlay/${show.id}?delay=0.2s&channel=fill`);
    await field(other, 'Late by').fill('0');
    expect(await fill()).toBe(`${server.origin}/overlay/${show.id}?channel=fill`);
    await field(form, 'Drawn as').selectOption('Key');
    expect(await link()).toContain('?delay=0.2s&channel=key&');
    await field(form, 'Layout').selectOption('Tall');
    await field(form, 'Late by').fill('2');
    await form.getByRole('group', { name: 'Only these graphics' }).getByRole('checkbox').check();
    // OBS does not read a plus sign as a space.
    const name = `Strapline%20${show.id}%20tall%20t%20key%202%20s%20late`;
    expect(await link()).toBe(
      `${server.origin}/overlay/${show.id}?layout=tall&only=t&delay=2s&channel=key&name=${name}` +
        `&layer-width=1080&layer-height=1920&layer-name=${name}`,
    );

    expect(await field(desk, 'OBS’s address').inputValue()).toBe('127.0.0.1:4455');
    await field(desk, 'OBS’s address').fill(obs.address);
    await button(desk, 'Connect to OBS').click();
    await expect.poll(alerts(desk)).toContain('Show Connect Info');
    await desk.locator('input[type=password]:focus').waitFor();
    await desk.keyboard.type('open sesame');
    await desk.keyboard.press('Enter');
    await button(desk, 'Add to OBS').click();
    await expect.poll(() => obs.itemsOf('Interview')).toHaveLength(1);
    const [{ source, enabled }] = obs.itemsOf('Interview');
    expect(enabled).toBe(false);
    await expect.poll(alerts(desk)).toContain('“Interview”, switched off. A key is opaque');
    const { url, width, height } = obs.inputs.get(source).settings;
    expect([width, height]).toEqual([1_080, 1_920]);
    expect(url).toMatch(/layout=tall.*delay=2.*channel=key&only=t/);

    obs.addInput('Break', 'Old', { url: `${server.origin}/overlay/${show.id}`, width: 800, height: 600 });
    await button(desk, 'Mend Old').waitFor();
    expect(await faultsOf(desk)).toEqual([]);
    await button(desk, 'Mend Old').click();
    await expect.poll(() => obs.inputs.get('Old').settings).toMatchObject({ width: 1_280, height: 720 });

    obs.setEnabled('Interview', source, true);
    await desk.getByRole('link', { name: 'Desk' }).click();
    const lamp = texts(desk, '[aria-label="Program"] .lamp');
    await expect.poll(lamp).toEqual(['OBS not loaded']);
    await overlay(show, {
      width: 1_280,
      height: 720,
      before: (page) => page.addInitScript('window.obsstudio = {}'),
    });
    await expect.poll(lamp).toEqual(['OBS live']);
    obs.setProgram('Studio');
    await expect.poll(lamp).toEqual(['OBS not live']);
    obs.setPreview('Break');
    await expect.poll(lamp).toEqual(['OBS preview']);
    await desk.getByRole('navigation').getByRole('link', { name: 'Outputs' }).click();
    await desk.getByRole('region', { name: 'Connected outputs' }).getByText('In OBS’s preview').waitFor();
    await desk.getByRole('link', { name: 'Desk' }).click();
    await obs.stop();
    await expect.poll(lamp).toEqual(['OBS offline']);
    await show.delete('/obs');
  });

  test('an output for the rest draws a later graphic, and the desk names one that no output draws', async () => {
    const show = await newShow(server);
    await show.air('score', { kind: 'timer', name: 'Score' });
    const desk = await panel(show, { view: 'outputs' });
    const form = desk.getByRole('region', { name: 'Another output' });
    await form.getByRole('group', { name: 'All but these graphics' }).getByRole('checkbox').check();
    const rest = await open(await form.getByRole('link', { name: 'Open the output' }).getAttribute('href'));
    await show.air('later', { kind: 'timer' });
    await expect.poll(drawn(rest)).toEqual(['later']);
    const warning = desk.getByText('On air, but no output draws Score.');
    await warning.waitFor();
    await overlay(show, { query: '?only=score' });
    await warning.waitFor({ state: 'detached' });
  });

  test("a step and a rule pick from OBS's scenes, mark one that it lacks, and are typed without it", async () => {
    const obs = await standInObs();
    const show = await newShow(server);
    await show.put('/cues/cut', { name: 'Cut', commands: [{ type: 'obs.switch', scene: 'break' }] });
    await show.put('/rules/r', { when: { event: 'obs.scene', scene: 'Intro' }, cue: 'cut' });
    await show.put('/obs', { address: obs.address });
    const desk = await panel(show);
    const scene = field(desk.getByRole('dialog'), 'Scene');

    await desk.getByText('Scene missing').waitFor();
    await choose(desk, 'More for Cut', 'Edit…');
    await expect
      .poll(texts(scene, 'option'))
      .toEqual(['break (not in OBS)', 'Studio', 'Interview', 'Break', 'Type another name…']);
    const action = desk.getByLabel('Step 1: action');
    await action.selectOption({ index: 0 });
    await action.selectOption('obs.switch');
    await expect.poll(texts(scene, 'option')).toContain('Choose…');
    expect(await desk.getByRole('dialog').innerText()).not.toContain('takes a name');
    await scene.selectOption('Break');
    await button(desk, /^Save/).click();
    await desk.getByText('Scene missing').waitFor({ state: 'detached' });
    expect((await show.get('/cues/cut')).commands).toEqual([{ type: 'obs.switch', scene: 'Break' }]);

    await desk.getByRole('link', { name: 'Automation' }).click();
    await expect.poll(alerts(desk)).toContain('OBS has no scene “Intro”');
    await show.delete('/obs');
    await expect.poll(alerts(desk)).toBe('');
    await button(desk, /^When OBS changes/).click();
    await scene.fill('Late show');
    await button(desk, 'Save rule').click();
    await expect.poll(async () => (await show.get('/rules/r')).when.scene).toBe('Late show');
  });
});
