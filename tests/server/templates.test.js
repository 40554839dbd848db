import { expect, test } from 'vitest';
import { newShow, sharedServer } from '../support/server';

const server = sharedServer();

test('the built-in templates are listed with their typed fields', async () => {
  const { templates } = await server.call('GET', '/shows/main/templates');
  const typed = Object.fromEntries(
    templates.map(({ id, fields }) => [id, fields.map(({ name, type }) => `${name}:${type}`).join(' ')]),
  );
  expect(typed).toMatchObject({
    text: 'text:lines heading:line',
    'lower-third': 'title:line subtitle:line tag:line image:picture',
    image: 'image:picture fit:choice caption:line',
    scoreboard:
      'home:line away:line homeScore:number awayScore:number status:line homeColour:colour awayColour:colour homeLogo:picture awayLogo:picture',
    list: 'title:line rows:rows highlight:number',
    custom: 'fields:pairs html:lines css:lines',
  });
  const [strap, image, list] = ['lower-third', 'image', 'list'].map((id) =>
    templates.find((one) => one.id === id),
  );
  expect([strap.name, strap.fields[1]]).toEqual([
    'Lower third',
    { name: 'subtitle', label: 'Role', type: 'line', default: '', columns: ['role'] },
  ]);
  expect(image.fields[1].options).toEqual(['contain', 'cover']);
  expect(list.fields[1].fields.map(({ name }) => name)).toEqual(['label', 'text', 'value']);
});

test('a content that names only its template holds the defaults that the list gives', async () => {
  const show = await newShow(server);
  for (const { id, fields } of (await show.get('/templates')).templates) {
    const { content } = await show.put(`/graphics/${id}`, { kind: 'content', content: { template: id } });
    expect(Object.keys(content).sort()).toEqual(['template', ...fields.map(({ name }) => name)].sort());
    for (const field of fields.filter((one) => 'default' in one))
      expect(content[field.name], `${id} ${field.name}`).toEqual(field.default);
  }
});

test('a show that is not there has no templates', async () => {
  expect((await server.request('GET', '/shows/absent/templates')).status).toBe(404);
});
