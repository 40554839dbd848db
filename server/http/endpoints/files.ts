/** Uploads, a ticker's items as a file, and a whole show as one. */
import { viewItems } from '../../../core/graphics/ticker/view';
import type { Refusal } from '../../../core/refusal';
import { findOfKind } from '../../../core/show/graphics';
import { viewShow } from '../../../core/show/view';
import { readDefaults } from '../../../core/sources/defaults';
import { check } from '../../../schemas/explain';
import { id, object } from '../../../schemas/fields';
import { limits } from '../../../schemas/plain/limits';
import { archiveQuery, exportQuery, importQuery, uploadQuery } from '../../../schemas/requests';
import { withoutKeys } from '../../access/source-keys';
import { accepted } from '../../commands/intake';
import { picturesOf } from '../../data/pictures';
import { bufferOf } from '../../encoding/bytes';
import { fontsNeeded } from '../../text/fonts-needed';
import { bytesOf } from '../body';
import { attach, endpoint, type Endpoint } from '../endpoint';
import { fileOf, ifTelling, importStep, refuseFile } from '../imported-file';
import { order, readShow } from '../orders';

const addressed = object({ asset: id });

export const fileEndpoints: Endpoint[] = [
  endpoint({
    id: 'asset.put',
    at: 'PUT /shows/:show/assets/:asset',
    summary:
      'Upload a picture, a font, a sound, a video or a Lottie file. Replacing one takes the role that it takes to use it where it is used',
    role: 'editor',
    query: uploadQuery,
    bytes: limits.videoBytes,
    orders: true,
    answer: 'Asset',
    creates: true,
    async handle(call) {
      const show = await readShow(call);
      const given = accepted(check(addressed, { asset: call.params.asset }));
      const { receive } = await import('../../assets/receive');
      const { name } = call.query;
      const received = await receive(
        given.asset,
        name ?? given.asset,
        bytesOf(call.request),
        call.runLongJob,
      );
      const { bytes } = received;
      const asset = { ...received.asset, ...(name && { name }) };
      await call.store.files.put(show.id, asset.hash, { mediaType: asset.mediaType, bytes });
      // Loaded here, so that the show's queue does not wait for it.
      const put = { type: 'asset.put', asset } as const;
      if (fontsNeeded(show, [put]).includes(asset.hash))
        await call.typesetter.fonts.hold(`upload to ${show.id}`, [asset.hash]);
      return order(call, [put], ({ before }) => {
        const old = before.assets.find((other) => other.id === asset.id);
        // The same bytes again change nothing, so a font that stood alone still does.
        return [old ? 200 : 201, old?.hash === asset.hash ? { ...asset, face: old.face } : asset];
      });
    },
  }),
  endpoint({
    id: 'items.import',
    at: 'POST /shows/:show/graphics/:graphic/items/import',
    summary: "Replace a ticker's items with the rows of a CSV, xlsx, JSON, feed or text file, or add them",
    role: 'editor',
    query: importQuery,
    bytes: limits.dataBytes,
    orders: true,
    answer: 'Import',
    async handle(call) {
      const { graphic } = call.params;
      const show = await readShow(call);
      const { timeZone } = findOfKind(show, graphic, 'ticker').settings;
      const { mode, name: _, ...given } = call.query;
      const options = { ...readDefaults, timeZone, ...given };
      const { items, ...preview } = await call
        .read('readImport', { file: fileOf(call, show), options, pictures: picturesOf(show) })
        .catch((error: Refusal) => refuseFile(call, error));
      if (mode === 'preview')
        return { ...preview, count: items.length, items: items.slice(0, preview.rows.length) };
      if (preview.fault) refuseFile(call, preview.fault);

      const report = ifTelling(preview.report);
      const command =
        mode === 'append'
          ? { type: 'items.add' as const, items: items.map(({ id: _, ...item }) => item) }
          : { type: 'items.replace' as const, items };
      return order(
        call,
        [{ ...command, graphic }],
        ({ after }) => [
          200,
          { items: viewItems(findOfKind(after, graphic, 'ticker'), call.shows.now()), report },
        ],
        importStep(call),
      );
    },
  }),
  endpoint({
    id: 'items.export',
    at: 'GET /shows/:show/graphics/:graphic/items.csv',
    summary: "Save a ticker's items as CSV",
    role: 'editor',
    answer: 'text/csv',
    async handle(call) {
      const ticker = findOfKind(await readShow(call), call.params.graphic, 'ticker');
      attach(call.reply, `${ticker.id}.csv`);
      return (await import('../../data/export')).itemsCsv(ticker.items);
    },
  }),
  endpoint({
    id: 'show.export',
    at: 'GET /shows/:show/export',
    summary: 'Save a show as one file, with its uploads and without its secrets',
    role: 'admin',
    query: exportQuery,
    answer: 'application/zip',
    async handle(call) {
      const whole = await readShow(call);
      const show = call.query.keys === 'omit' ? withoutKeys(whole) : whole;
      const bytes = await (await import('../../shows/archive')).exportShow(show, call);
      attach(call.reply, `${show.id}.strapline.zip`);
      return bufferOf(bytes);
    },
  }),
  endpoint({
    id: 'show.import',
    at: 'POST /import',
    summary: 'Create a show, off air, from a file that was exported',
    role: 'admin',
    query: archiveQuery,
    bytes: limits.archiveBytes,
    answer: 'Show',
    creates: true,
    async handle(call) {
      const show = await (
        await import('../../shows/archive')
      ).importShow(bytesOf(call.request), call.query.id, call);
      call.reply.code(201);
      return viewShow(show, call.shows.now());
    },
  }),
];
