import { expect, test } from 'vitest';
import { readMarkup } from '../../server/data/feed';

const storiesIn = (xml) => {
  const { columns, rows } = readMarkup(xml);
  return rows.map(({ cells }) => Object.fromEntries(columns.map((name, index) => [name, cells[index]])));
};

test.each([
  [
    'RSS',
    '<r:rss xmlns:r="http://backend.userland.com/rss2"><r:channel><r:item><r:title>New bridge</r:title></r:item></r:channel></r:rss>',
  ],
  [
    'RSS of an unknown namespace',
    '<my-news:rss xmlns:my-news="urn:own"><my-news:item><my-news:title>New bridge</my-news:title></my-news:item></my-news:rss>',
  ],
  [
    'Atom',
    '<NS0:feed xmlns:NS0="http://www.w3.org/2005/Atom" xmlns:h="http://www.w3.org/1999/xhtml"><NS0:entry><NS0:title type="xhtml"><h:div>New <h:b>b</h:b>ridge</h:div></NS0:title></NS0:entry></NS0:feed>',
  ],
  [
    'RSS 1.0',
    '<x:RDF xmlns:x="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:y="http://purl.org/rss/1.0/"><y:item><y:title>New bridge</y:title></y:item></x:RDF>',
  ],
])('%s is read under any prefix', (_, xml) => {
  expect(storiesIn(xml)).toMatchObject([{ title: 'New bridge' }]);
});

test('a module is known by its address, and its title is not the story’s', () => {
  const xml = `<rss xmlns:a="http://search.yahoo.com/mrss/" xmlns:d="http://purl.org/dc/elements/1.1/"><item>
    <a:title>A caption</a:title><title>New bridge</title><a:thumbnail url="/a.png"/><d:subject>Local</d:subject>
  </item></rss>`;
  expect(storiesIn(xml)).toMatchObject([{ title: 'New bridge', thumbnail: '/a.png', section: 'Local' }]);
});

test.each([
  ['text/plain', 'TmV1ZSBCcsO8Y2tlIDxiPg==', 'Neue Brücke <b>'],
  ['text/html', 'PGI+TmV3PC9iPiAm\n YW1wOyBvbGQ=', 'New & old'],
])('a title of %s in base64 is unpacked', (type, packed, title) => {
  const xml = `<feed version="0.3"><entry><title type="${type}" mode="base64">${packed}</title></entry></feed>`;
  expect(storiesIn(xml)).toMatchObject([{ title }]);
});
