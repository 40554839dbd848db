import { templateFrom, templateInput } from '../../schemas/template';
import { readPackage } from '../../server/packages/read';
import { zipOfFiles } from './zips.js';

export const MODULE = 'export default class extends HTMLElement {}';

/** The templates of an upload as a show would keep them. It throws if the show would refuse one. */
export async function templatesRead(bytes, name = 'upload') {
  const { templates } = await readPackage(bytes, name);
  return templates.map(({ slug, ...given }) =>
    templateFrom(slug, templateInput.parse({ ...given, package: { ...given.package, asset: 'own' } })),
  );
}

export const filesRead = (files) => templatesRead(zipOfFiles(files));

export async function ografRead(manifest, files = {}) {
  const json = JSON.stringify({ name: 'Strap', main: 'graphic.mjs', ...manifest });
  return (await filesRead({ 'strap.ograf.json': json, 'graphic.mjs': MODULE, ...files }))[0];
}

export const pageWith = (script, body = '') => `<!doctype html><body>${body}<script>${script}</script>`;

export const spxPage = (definition) =>
  pageWith(`function update(data) {}\nwindow.SPXGCTemplateDefinition = ${JSON.stringify(definition)};`);

export const addressOf = (upload) => `/pictures/${upload}`;
