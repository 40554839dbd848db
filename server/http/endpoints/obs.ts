import { newObsSource, obsConnection, obsSourceToMend } from '../../../schemas/obs';
import { endpoint, type Endpoint } from '../endpoint';
import { readShow } from '../orders';

const OBS = '/shows/:show/obs';

export const obsEndpoints: Endpoint[] = [
  endpoint({
    id: 'obs.connect',
    at: `PUT ${OBS}`,
    summary: 'Connect the show to OBS, and answer with how the first try went. It is remembered either way',
    role: 'admin',
    body: obsConnection,
    answer: 'Obs',
    handle: async (call) => call.obs.connect((await readShow(call)).id, call.body),
  }),
  endpoint({
    id: 'obs.read',
    at: `GET ${OBS}`,
    summary: "Read the connection to OBS, its scenes, and the show's sources with their tally and faults",
    role: 'editor',
    answer: 'Obs',
    handle: async (call) => call.obs.read((await readShow(call)).id),
  }),
  endpoint({
    id: 'obs.add',
    at: `POST ${OBS}/sources`,
    summary: "Put the show's overlay in a scene of OBS, unless it is there",
    role: 'operator',
    body: newObsSource,
    answer: 'ObsSource',
    creates: true,
    async handle(call) {
      const answer = await call.obs.add((await readShow(call)).id, call.body);
      call.reply.code(answer.outcome === 'created' ? 201 : 200);
      return answer;
    },
  }),
  endpoint({
    id: 'obs.mend',
    at: `POST ${OBS}/sources/mend`,
    summary: "Put right a source's size and address. The rest of its query stays",
    role: 'operator',
    body: obsSourceToMend,
    answer: 'ObsSource',
    handle: async (call) => call.obs.mend((await readShow(call)).id, call.body.source),
  }),
  endpoint({
    id: 'obs.disconnect',
    at: `DELETE ${OBS}`,
    summary: 'Disconnect from OBS, and forget its address and password. Nothing changes in OBS',
    role: 'admin',
    answer: null,
    handle: async (call) => call.obs.disconnect((await readShow(call)).id),
  }),
];
