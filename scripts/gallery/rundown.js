/** The pictures of docs/rundown.md: a sheet as it is dropped, the desk in the middle of the day, and what airs. */
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { uploads } from './pictures.js';

const MINUTE = 60_000;
const SIZE = { width: 1280, height: 720 };

/** @type {[minutes: number, rest: string][]} */
const SESSIONS = [
  [30, 'Notes on the engine,Ada Lovelace,Mathematician,Lovelace.svg'],
  [45, 'The first compiler,Grace Hopper,Computer scientist,Hopper.svg'],
  [15, 'Coffee,,,'],
  [45, 'Computable numbers,Alan Turing,Logician,Turing.svg'],
  [30, 'Signal and noise,Claude Shannon,Engineer,Shannon.svg'],
  [60, 'Lunch,,,'],
  [45, 'Orbits by hand,Katherine Johnson,Mathematician,Johnson.svg'],
  [30, 'The laws of thought,George Boole,Logician,Boole.svg'],
];

/** The day is laid out round the present, so that its second session is taken four minutes late. */
function sheet() {
  let at = Date.now() - 34 * MINUTE;
  const rows = SESSIONS.map(([minutes, rest]) => {
    const start = new Date(at).toTimeString().slice(0, 5);
    at += minutes * MINUTE;
    return `${start},${minutes},${rest}`;
  });
  return ['Start,Length,Title,Speaker,Role,Photo', ...rows, ''].join('\n');
}

/**
 * @param {import('../server-process.js').ServerProcess} server
 * @param {import('playwright-core').Browser} browser
 * @param {string} folder
 */
export async function writeRundown(server, browser, folder) {
  const show = '/shows/conference';
  await server.call('POST', '/shows', { id: 'conference', name: 'Conference', starter: 'conference' });
  await server.call('PUT', `${show}/assets/logo`, uploads.harbour);
  await server.call('PATCH', `${show}/graphics/logo`, {
    content: { template: 'image', image: 'logo' },
    onAir: true,
  });
  const overlay = await browser.newPage({ viewport: SIZE });
  await overlay.goto(`${server.origin}/overlay/conference`);
  const panel = await browser.newPage({ viewport: SIZE });
  await panel.goto(`${server.origin}/?show=conference`);
  const photos = ['Lovelace', 'Hopper', 'Turing', 'Johnson', 'Boole'].map((name) => [
    `${name}.svg`,
    uploads.guest,
  ]);
  const dataTransfer = await panel.evaluateHandle(`(() => {
    const dropped = new DataTransfer();
    for (const [name, text] of ${JSON.stringify([['Programme.csv', sheet()], ...photos])})
      dropped.items.add(new File([text], name));
    return dropped;
  })()`);
  await panel.dispatchEvent('[data-rundown-side]', 'drop', { dataTransfer });
  await panel.getByText('5 pictures uploaded').waitFor();
  await sleep(1_500);
  await panel.screenshot({ path: join(folder, 'rundown-import.png') });
  await panel.getByRole('button', { name: /^Replace with/ }).click();
  await panel.getByRole('dialog').waitFor({ state: 'detached' });
  await server.call('POST', `${show}/cues/the-first-compiler/take`);
  await sleep(6_000);
  await panel.screenshot({ path: join(folder, 'rundown-desk.png') });
  await panel.close();

  const backdrop = Buffer.from(uploads.valley).toString('base64');
  await overlay.addStyleTag({ content: `body { background: url(data:image/svg+xml;base64,${backdrop}) }` });
  await sleep(1_500);
  await overlay.screenshot({ path: join(folder, 'rundown-on-air.jpg'), quality: 88 });
  await overlay.close();
}
