import { expect, test } from 'vitest';
import { readDefaults } from '../../core/sources/defaults';
import { readSquad } from '../../server/data/match/read-squad';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();

const read = (text) =>
  readSquad({ file: { bytes: Buffer.from(text), polled: false }, options: readDefaults, starting: true });
const brief = ({ number, name, position, starts, captain }) =>
  [number, name, position, starts ? '' : 'sub', captain ? 'captain' : ''].filter(Boolean).join('|');

test.each([
  ['7 Ana Silva (C)', ['7|Ana Silva|captain']],
  ['Silva, Ana; 7; GK', ['7|Ana Silva|GK']],
  ['Silva, Ana; 7; GK\nBerg, Mia; 9; C\n', ['7|Ana Silva|GK', '9|Mia Berg|C']],
  ['7 Silva, Ana\n9 Berg, M\n', ['7|Ana Silva', '9|M Berg']],
  ['7, Ana Silva, GK\n00, Tom King, Jr., C\n', ['7|Ana Silva|GK', '00|Tom King, Jr.|C']],
  [
    '#7 Ana Silva\n8. Bea O’Neil - MF\nCy Winger 9\n• Di Ng (10)\nGK 1 Eve (GK, c)\n',
    ['7|Ana Silva', '8|Bea O’Neil|MF', '9|Cy Winger', '10|Di Ng', '1|Eve|GK|captain'],
  ],
  [
    'Otters v Herons\nStarting XI\n1 Mia\n7 Ana\n\nSubs:\n12 Kim\nCoach: Jo Park\n',
    ['1|Mia', '7|Ana', '12|Kim|sub'],
  ],
  [
    'Otters (4-4-2): Berg; Silva (c), Ng, Lee.\nSubs: Kim, Park\n',
    ['Berg', 'Silva|captain', 'Ng', 'Lee', 'Kim|sub', 'Park|sub'],
  ],
  ['1 Mia Berg, 7 Ana Silva\nBench: 12 Kim Lee\n', ['1|Mia Berg', '7|Ana Silva', '12|Kim Lee|sub']],
  ['Goalkeepers\n1 Mia\nDefenders\n4 Bo\n', ['1|Mia|Goalkeeper', '4|Bo|Defender']],
  ['1\tMia Berg\tGK\nSubs\n12\tKim Lee\tFW\n', ['1|Mia Berg|GK', '12|Kim Lee|FW|sub']],
  ['Player\n7 Ana Silva\n9 Mia Berg\n', ['7|Ana Silva', '9|Mia Berg']],
  ['#,Player,Pos,Starter\n7,"Silva, Ana",GK,x\n12,Kim Lee,FW,\n', ['7|Ana Silva|GK', '12|Kim Lee|FW|sub']],
  ['No,Name,Sub\n7,Ana,\n12,Kim,yes\n', ['7|Ana', '12|Kim|sub']],
  ['Nr.;Vorname;Nachname\n7;Ana;Silva\nErsatz;;\n12;Kim;Lee\n', ['7|Ana Silva', '12|Kim Lee|sub']],
  [
    '[{"number":7,"name":"Ana Silva","starts":true},{"number":12,"name":"Kim","starts":false}]',
    ['7|Ana Silva', '12|Kim|sub'],
  ],
  ['Number,Name\n-,\n１２,Kim Lee\n-,Ana Silva\n', ['12|Kim Lee', 'Ana Silva']],
  [
    '8号 李娜\n9號王芳\n张伟 10号\n刘洋11号\n7번 김민\n',
    ['8|李娜', '9|王芳', '10|张伟', '11|刘洋', '7|김민'],
  ],
  ['4\n5\n', ['4', '5']],
  [
    'Subs: 12 Ben Cole, 14 Raj Patel and 15 Eve Hart',
    ['12|Ben Cole|sub', '14|Raj Patel|sub', '15|Eve Hart|sub'],
  ],
  ['1 Mia\nSubs - 12 Ben & 14 Raj, and 15 Eve\n', ['1|Mia', '12|Ben|sub', '14|Raj|sub', '15|Eve|sub']],
  ['Mia\nSubs: Kim, Lee and Park\n', ['Mia', 'Kim|sub', 'Lee|sub', 'Park|sub']],
  ['9 Ada Okafor ⚽\n🧤 1 Mia 👍🏽\n7️⃣ Ana ©️\n4 Bo!\n', ['9|Ada Okafor', '1|Mia', '7|Ana|captain', '4|Bo']],
  ['No,Name\n9,Ada Okafor ⚽\n', ['9|Ada Okafor']],
  ['GK: Mia Berg\n7 Ana (back from injury)\n8 Jo Park (coach)\n', ['Mia Berg|GK', '7|Ana', '8|Jo Park']],
  [
    'Will Trainer\nAn To\nana maria de la cruz\nPieter van der Merwe\n',
    ['Will Trainer', 'An To', 'ana maria de la cruz', 'Pieter van der Merwe'],
  ],
  ['Meet Patel 7\n10 amélie roux\nAna Silva: 9\n', ['7|Meet Patel', '10|amélie roux', '9|Ana Silva']],
  ['João Pedro dos Santos de Oliveira e Silva (7)', ['7|João Pedro dos Santos de Oliveira e Silva']],
  ['le van an\nnguyen the anh\n', ['le van an', 'nguyen the anh']],
  [
    'Tor: Manuel Neuer\nCaptain: Ana Silva 7\nLibera: Bo Li\n',
    ['Manuel Neuer|Tor', '7|Ana Silva|captain', 'Bo Li'],
  ],
  ['1 Mia Berg\n7 Ana Silva\nCaptain: Ana Silva\n', ['1|Mia Berg', '7|Ana Silva|captain']],
  ['Manager\nJo Park\n\n1 Mia Berg\n2 Al Ng\n3 Bo Li', ['1|Mia Berg', '2|Al Ng', '3|Bo Li']],
  ['Seider\nSturm\nXi\nBank\nKahun\nSubs\nZhao', ['Seider', 'Sturm', 'Xi', 'Bank', 'Kahun', 'Zhao|sub']],
  ['Abwehr\nSüle\nRaum\nSturm\nKane\nBank\nTel', ['Süle|Abwehr', 'Raum|Abwehr', 'Kane|Sturm', 'Tel|sub']],
  ['7 Sturm\nXi, Wei 8\n9 Kane (Sturm)\n', ['7|Sturm', '8|Wei Xi', '9|Kane|Sturm']],
])('the line-up %j', async (text, players) => {
  expect((await read(text)).players.map(brief)).toEqual(players);
});

test('a number that is given twice, and a squad with no bench, are pointed out', async () => {
  const lines = Array.from(
    { length: 12 },
    (_, index) => `${Math.max(1, index)} Ana ${'ABCDEFGHIJKL'[index]}son`,
  );
  const { report } = (await read(lines.join('\n'))).preview;
  expect(report.warnings).toEqual([{ place: 'Row 2', detail: 'Ana Ason has the number 1 too' }]);
  expect(report.doubts[0].detail).toMatch(/^All 12 players are read as starting/);
});

test('a squad that is pasted again keeps its ids, and is one step of Undo', async () => {
  const show = await newShow(server);
  await show.put('/graphics/g', { kind: 'match', sport: 'football' });
  const paste = async (text, query = '') =>
    (await show.request('POST', `/graphics/g/away-squad/import${query}`, Buffer.from(text))).json();
  const squad = async () => (await show.get('/graphics/g')).away.squad;
  expect(await paste('7 Ana Silva (C)\n9 Mia Berg\n')).toMatchObject({ count: 2 });
  const [ana, mia] = await squad();
  await paste('7 BERG, Mia\n9 Ana Sílva\n');
  expect((await squad()).map(({ id }) => id)).toEqual([mia.id, ana.id]);
  await paste('12 Kim Lee\n9 Ana Sílva\n', '?mode=append');
  expect((await squad()).map(brief)).toEqual(['7|Mia BERG', '9|Ana Sílva', '12|Kim Lee|sub']);
  expect((await paste('Subs\n')).detail).toBe('There is no player in it');
  await show.post('/undo');
  await show.post('/undo');
  expect(await squad()).toEqual([ana, mia]);
});

test.each([
  'Please be there by 9:45!',
  'Meet at 9',
  '10 am sharp',
  'Kick-off: 10.30',
  'Venue: Park Lane',
  'Go Otters!',
  'Bring water, shin pads, boots and a coat',
  'https://example.org/map',
  'Manager - Dave Park',
  'Manager Dave Park',
  'Dave Park (Head coach)',
  'Dave Park – physio',
])('%j in a line-up is left out, and listed', async (line) => {
  const { players, preview } = await read(`1 Mia Berg\n7 Ana Silva\nSubs\n12 Kim Lee\n${line}\n14 Bo Ng\n`);
  expect(players.map(brief)).toEqual(['1|Mia Berg', '7|Ana Silva', '12|Kim Lee|sub', '14|Bo Ng|sub']);
  expect(preview.report.leftOut).toMatchObject([{ name: 'Row 5', reason: 'not a player' }]);
});

test.each(['Meet Patel', 'nguyen the anh', 'Libera: Bo Li', 'Sturm'])(
  '%j is kept with a warning',
  async (line) => {
    const { players, preview } = await read(`Berg\nSilva\n${line}\n`);
    expect(players).toHaveLength(3);
    expect(preview.report.warnings).toMatchObject([{ place: 'Row 3' }]);
  },
);

test('names with no number above numbered players are kept and pointed out, and a title is not', async () => {
  const { players, preview } = await read('Otters FC\nJo Park\nV. Ng\n1 Mia\n7 Ana\n8 Bo\n9 Cy\n');
  expect(players.map(brief)).toEqual(['Jo Park', 'V. Ng', '1|Mia', '7|Ana', '8|Bo', '9|Cy']);
  expect(preview.report.warnings).toMatchObject([{ place: 'Row 2' }, { place: 'Row 3' }]);
});

test('a name with no number among numbered players is pointed out', async () => {
  const { report } = (await read('1 Mia Berg\n7 Ana Silva\nPark Lane\n')).preview;
  expect(report.warnings).toEqual([
    { place: 'Row 3', detail: '"Park Lane" has no shirt number, and may not be a player' },
  ]);
});
