import { expect, test } from 'vitest';
import { pictureFinder } from '../../server/data/pictures';

const uploads = (...list) => list.map(([id, name, hash = id]) => ({ id, name, hash }));

test.each([
  'Speaker 01.png',
  'SPEAKER 01.PNG',
  'speaker 01',
  'speaker-01',
  'Speaker_01.jpg',
  'C:\\Users\\events\\Photos\\Speaker 01.png',
  '"C:\\Photos\\Speaker 01.png"',
  'photos/Speaker 01.png',
])('%s is the upload of that name, whether or not its name was kept', (cell) => {
  for (const name of ['Speaker 01.png', undefined]) {
    const find = pictureFinder(uploads(['speaker-011', 'Speaker 011.png'], ['speaker-01', name]));
    expect(find(cell)).toEqual({ id: 'speaker-01' });
  }
});

test('accents match however they are stored, and names in any script are told apart', () => {
  const find = pictureFinder(
    uploads(
      ['zoe', 'Zoe\u0308.png'],
      ['zoe-2', 'Zoe.png'],
      ['file', 'Иван.png'],
      ['file-2', 'Ольга.png'],
      ['1'],
    ),
  );
  const cells = ['Zo\u00eb.png', 'zoe.png', 'ольга', 'Пётр.png', 'Пётр 1.png', 'Zoe 2.png'];
  expect(cells.map((cell) => find(cell).id)).toEqual(['zoe', 'zoe-2', 'file-2', null, null, null]);
});

test('of two different pictures that fit, neither is taken', () => {
  const find = pictureFinder(
    uploads(['a', 'Ada.png'], ['b', 'Ada.jpg'], ['c', 'Bo.png', 'x'], ['d', 'Bo.png', 'x']),
  );
  expect(find('ada.jpg')).toEqual({ id: 'b' });
  expect(find('Ada')).toEqual({
    id: null,
    warning: 'The picture "Ada" could be "a" or "b". Give one of those ids',
  });
  expect(find('Bo.png')).toEqual({ id: 'c' });
});

test('a picture that is missing is a warning, and an empty cell is not', () => {
  const find = pictureFinder(uploads(['ada', 'Ada.png']));
  expect(find('D:\\Grace.png')).toEqual({ id: null, warning: 'The picture "Grace.png" is not uploaded' });
  expect(find('https://example.com/Ada.png')).toMatchObject({
    id: null,
    warning: expect.stringContaining('web address'),
  });
  expect(['', '-', 'n/a'].map(find)).toEqual([{ id: null }, { id: null }, { id: null }]);
});
