/** Graphics that were made elsewhere, as a show's own templates. */
import type { Refusal } from '../../../core/refusal';
import { findTemplate } from '../../../core/templates/edit';
import { check } from '../../../schemas/explain';
import { id, object } from '../../../schemas/fields';
import { limits } from '../../../schemas/plain/limits';
import { uploadQuery } from '../../../schemas/requests';
import { viewTemplate } from '../../../templates/view';
import { accepted } from '../../commands/intake';
import { bytesOf } from '../body';
import { endpoint, type Endpoint } from '../endpoint';
import { refuseFile } from '../imported-file';
import { order, readShow } from '../orders';

const addressed = object({ template: id });

export const packageEndpoints: Endpoint[] = [
  endpoint({
    id: 'package.put',
    at: 'PUT /shows/:show/templates/:template/package',
    summary:
      "Upload an OGraf, CasparCG or SPX zip, or a Lottie file, as a template. Several graphics get this id with each one's name",
    role: 'admin',
    query: uploadQuery,
    bytes: limits.packageBytes,
    orders: true,
    answer: 'Templates',
    creates: true,
    async handle(call) {
      const show = await readShow(call);
      const { template } = accepted(check(addressed, { template: call.params.template }));
      const { name } = call.query;
      const { bytes, command } = await call
        .runLongJob('readPackageUpload', { bytes: bytesOf(call.request), name, id: template })
        .catch((error: Refusal) => refuseFile(call, error));
      const { hash, mediaType } = command.asset;
      await call.store.files.put(show.id, hash, { mediaType, bytes });
      const ids = command.templates.map((own) => own.template);
      return order(
        call,
        [command],
        ({ before, after }) => [
          ids.every((own) => before.templates.some((old) => old.id === own)) ? 200 : 201,
          { templates: ids.map((own) => viewTemplate(findTemplate(after, own), after.templates)) },
        ],
        { name: `upload ${name?.slice(0, 60) ?? template}` },
      );
    },
  }),
];
