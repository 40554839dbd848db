import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextCue } from '../../core/rundown/cues';
import { rebuild } from '../../core/show/rebuild';
import { holds } from '../support/property';
import { conference, contentOf, importSheet, namesOf, poll, take } from '../support/schedule';

const sheet = (...rows) => ['Title,Speaker,Length', ...rows, ''].join('\n');
const [A, B, C, D] = ['Engines,Ada,30', 'Compilers,Grace,20', 'Numbers,Alan,45', 'Signals,Claude,10'];
const linked = () => poll(conference(), sheet(A, B, C));
const next = ({ show }) => nextCue(show)?.name;
const speakerOf = (studio, cue) => contentOf(studio.batch({ type: 'cue.take', cue }), 'names').title;

test('a corrected, an inserted and a removed row each correct the rundown, and the place stays', async () => {
  const studio = take(await linked());
  await poll(studio, sheet(D, A, 'Linkers,Grace,20', C));
  expect([studio.show.rundown.current, nextCue(studio.show)]).toMatchObject([
    'engines',
    { id: 'compilers', name: 'Linkers' },
  ]);
  await poll(studio, sheet(D, 'Linkers,Grace Hopper,20', C));
  expect([namesOf(studio), next(studio)]).toEqual([['Signals', 'Linkers', 'Numbers'], 'Linkers']);
  expect(contentOf(take(studio), 'names').title).toBe('Grace Hopper');
});

test('an unchanged sheet changes nothing, nor does another template on a graphic', async () => {
  const studio = await linked();
  studio.batch({ type: 'content.set', graphic: 'names', content: { template: 'text', text: 'Card' } });
  expect((await poll(studio, sheet(A, B, C))).lastChanges).toEqual([]);
});

test('hand-made cues stay behind the cue that they follow, through inserts and a new order', async () => {
  const studio = await linked();
  studio.batch(
    { type: 'cue.put', cue: 'out', name: 'Out' },
    { type: 'cue.move', cue: 'out', before: 'compilers' },
  );
  await poll(studio, sheet(A, D, B, C));
  expect(namesOf(studio)).toEqual(['Engines', 'Out', 'Signals', 'Compilers', 'Numbers']);
  await poll(studio, sheet(C, A, B));
  expect(namesOf(studio)).toEqual(['Numbers', 'Engines', 'Out', 'Compilers']);
  expect(namesOf(studio.batch({ type: 'source.remove', source: 'sheet' }))).toEqual(['Out']);
  expect(namesOf(studio.undo())).toEqual(['Numbers', 'Engines', 'Out', 'Compilers']);
});

test('an edit stands until the sheet changes that part, and a step added by hand holds up no correction', async () => {
  const studio = await linked();
  const commands = [...studio.show.cues[1].commands, { type: 'graphic.show', graphic: 'news' }];
  studio.batch({ type: 'cue.update', cue: 'compilers', name: 'Mine', commands });
  await poll(studio, sheet(A, 'Compilers,Hopper,20', C));
  expect([namesOf(studio)[1], speakerOf(studio, 'compilers'), studio.graphic('news').onAir]).toEqual([
    'Mine',
    'Hopper',
    true,
  ]);
  await poll(studio, sheet(A, 'Linkers,Hopper,20', C));
  await poll(studio, sheet(A, 'Compilers,Hopper,20', C));
  expect(namesOf(studio)[1]).toBe('Compilers');
});

test('undo never brings back what the sheet has corrected or withdrawn', async () => {
  const studio = await linked();
  studio.batch({ type: 'cue.update', cue: 'compilers', name: 'Linkers' });
  studio.batch({ type: 'cue.remove', cue: 'engines' }, { type: 'cue.remove', cue: 'numbers' });
  await poll(studio, sheet('Linkers,Grace,20', 'Numbers,Turing,45'));
  expect(namesOf(studio)).toEqual(['Linkers']);
  expect(namesOf(studio.undo().undo())).toEqual(['Linkers', 'Numbers']);
  expect(speakerOf(studio, 'numbers')).toBe('Turing');
});

test('undoing a take after the cue before it was withdrawn makes the taken cue next', async () => {
  const studio = take(take(take(await linked())));
  await poll(studio, sheet(A, C));
  expect(next(studio.undo())).toBe('Numbers');
});

test('a removed cue stays away until it is brought back', async () => {
  const studio = (await linked()).batch({ type: 'cue.remove', cue: 'compilers' });
  await poll(studio, sheet(A, B, C, D));
  expect(namesOf(studio)).toEqual(['Engines', 'Numbers', 'Signals']);
  studio.batch({ type: 'source.restore', source: 'sheet' });
  expect(namesOf(studio)).toEqual(['Engines', 'Compilers', 'Numbers', 'Signals']);
});

test.each([
  ['', 'The sheet has no rows'],
  [sheet(), 'The sheet has no rows'],
  ['Service unavailable\n', 'used to be a table with a header'],
  ['Title,Length\nEngines,30\n', 'There is no column "Speaker"'],
  ['id,name,commands\na,A,"[{""type"":""show.clear""}]"\n', 'There is no column'],
])('%j is an outage', async (answer, cause) => {
  await expect(poll(await linked(), answer)).rejects.toThrow(cause);
});

test('a source never gives commands', async () => {
  await expect(poll(conference(), 'id,name,commands\na,A,[]\n')).rejects.toThrow('never commands');
});

test("a row that shows a spreadsheet's error keeps its cue", async () => {
  const studio = await poll(await linked(), sheet(A, 'Compilers,#REF!,20', C));
  expect(speakerOf(studio, 'compilers')).toBe('Grace');
  await poll(studio, sheet(A, '#REF!,Grace,20', C));
  expect(contentOf(studio.batch({ type: 'cue.take', cue: 'engines' }), 'later').text).toBe('Compilers');
});

test('linking a sheet that was imported makes no second set, and undoing that leaves the first', async () => {
  const studio = conference();
  await importSheet(studio, sheet(A, B, C));
  const imported = studio.show.cues;
  await poll(studio, sheet(A, B, C));
  expect(studio.show.cues.map(({ source }) => source)).toEqual(['sheet', 'sheet', 'sheet']);
  expect(studio.undo().show.cues).toEqual(imported);
});

test('a show that is built again from its export goes on following the sheet', async () => {
  const copy = conference().batch(...rebuild((await linked()).show));
  await poll(copy, sheet(A, 'Linkers,Grace,20'));
  expect(copy.show.cues.map(({ id, name }) => `${id} ${name}`)).toEqual([
    'engines Engines',
    'compilers Linkers',
  ]);
});

test('whatever people do and undo, the linked cues are rows of the present sheet, in its words or in theirs', async () => {
  const talk = fc.constantFrom('a', 'b', 'c', 'd');
  const rows = fc.uniqueArray(fc.tuple(talk, fc.constantFrom('Ada', 'Grace')), {
    minLength: 1,
    selector: ([title]) => title,
  });
  const verbs = ['remove', 'rename', 'take', 'move', 'restore', 'undo', 'undo', 'redo'];
  const act = fc.oneof(
    rows.map((given) => ['poll', given]),
    ...verbs.map((verb) => fc.tuple(fc.constant(verb), fc.nat())),
  );
  const property = fc.asyncProperty(
    rows,
    fc.array(act, { maxLength: 14, size: 'max' }),
    async (first, acts) => {
      const studio = conference().batch({ type: 'cue.put', cue: 'own' });
      // Linking the sheet is one step more, and is not undone.
      const setUp = studio.show.history.undo.length + 1;
      let said;
      for (const [verb, given] of [['poll', first], ...acts]) {
        const { cues, history } = studio.show;
        const cue = cues.filter(({ source }) => source)[given % (cues.length - 1)]?.id;
        if (verb === 'poll') {
          said = given.map(([title, who]) => [title, `${who} ${title}`]);
          await poll(studio, sheet(...said.map((row) => `${row},5`)));
        }
        if (verb === 'undo' && history.undo.length > setUp) studio.undo();
        if (verb === 'redo' && history.redo.length > 0) studio.redo();
        if (verb === 'restore') studio.batch({ type: 'source.restore', source: 'sheet' });
        if (cue && verb === 'rename') studio.batch({ type: 'cue.update', cue, name: 'Mine' });
        if (cue && ['remove', 'take', 'move'].includes(verb)) studio.batch({ type: `cue.${verb}`, cue });

        const ids = studio.show.cues.map(({ id }) => id);
        expect([new Set(ids).size, ids.includes('own')]).toEqual([ids.length, true]);
        expect([null, ...ids]).toContain(studio.show.rundown.current);
        for (const { name, commands } of studio.show.cues.filter(({ id }) => id !== 'own')) {
          const row = said.find(([, speaker]) => speaker === commands[0].content.title);
          expect(row && [row[0], 'Mine']).toContain(name);
        }
      }
    },
  );
  await holds(property, 25);
});
