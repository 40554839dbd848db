import { zipSync } from 'fflate';

export const zip = (files, level = 6) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, body]) => [name, Buffer.from(body)])), {
      level,
    }),
  );

const textsNamed = (names) => ({
  type: 'object',
  properties: Object.fromEntries(names.map((name) => [name, { type: 'string' }])),
});

/** The files of an OGraf graphic with three steps and the action "flash". */
export const graphicIn = (folder, fields = ['name', 'role']) => ({
  [`${folder}/${folder}.ograf.json`]: JSON.stringify({
    id: folder,
    name: folder,
    main: 'graphic.mjs',
    supportsRealTime: true,
    stepCount: 3,
    schema: textsNamed(fields),
    customActions: [
      {
        id: 'flash',
        name: 'Flash',
        schema: {
          type: 'object',
          properties: { times: { type: 'integer', minimum: 1, maximum: 5, default: 1 } },
        },
      },
    ],
  }),
  [`${folder}/graphic.mjs`]: 'export default class extends HTMLElement { async load() {} }',
});
