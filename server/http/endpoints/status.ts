/** A show's status in plain values, in the forms that button boxes and titlers read. */
import type { StatusValues } from '../../../core/graphics/behaviour';
import { Refusal } from '../../../core/refusal';
import { flatStatus, GRAPHIC_KEYS, statusOf, type Status } from '../../../core/show/status';
import { oneLine } from '../../../schemas/plain/one-line';
import { covers } from '../../../schemas/plain/roles';
import { statusOfObs } from '../../obs/tally';
import { endpoint, type Call, type Endpoint } from '../endpoint';
import { readShow } from '../orders';

/** A viewer draws no rundown, and so is told of none. */
async function statusFor(call: Call): Promise<Status> {
  const show = await readShow(call);
  const obs = call.grant.graphics ? {} : statusOfObs(await call.obs.read(show.id));
  const status = statusOf(covers(call.grant.role, 'editor') ? show : { ...show, cues: [] }, call.shows.now());
  return { ...status, show: { ...status.show, ...obs } };
}

/** XML has no way to write these, or a control character. */
const NOT_XML = /[\p{Cs}\ufffe\uffff]/gu;

async function asXml({ show, graphics, variables }: Status): Promise<string> {
  const { escapeUTF8 } = await import('entities/escape');
  const text = (value: unknown) => escapeUTF8(oneLine(String(value)).replace(NOT_XML, ''));
  const element = (name: string, id: string | undefined, values: StatusValues) => {
    const children = Object.entries(values).map(([key, value]) => `<${key}>${text(value)}</${key}>`);
    return `  <${name}${id === undefined ? '' : ` id="${id}"`}>${children.join('')}</${name}>\n`;
  };
  // A titler reads the graphics as a table, so each has every column, in one order.
  const keys = [...GRAPHIC_KEYS, ...graphics.flatMap(([, values]) => Object.keys(values))];
  const blanks = Object.fromEntries(keys.map((key) => [key, '']));
  const elements = [
    element('show', undefined, show),
    ...graphics.map(([id, values]) => element('graphic', id, { id, ...blanks, ...values })),
    ...variables.map(({ name, value }) => element('variable', name, { name, value })),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>\n<status>\n${elements.join('')}</status>\n`;
}

export const statusEndpoints: Endpoint[] = [
  endpoint({
    id: 'status.read',
    at: 'GET /shows/:show/status',
    summary: "Read each graphic's text and on-air state, and each timer's digits and phase, as flat JSON",
    role: 'viewer',
    someGraphics: true,
    answer: 'Status',
    handle: async (call) => flatStatus(await statusFor(call)),
  }),
  endpoint({
    id: 'status.rows',
    at: 'GET /shows/:show/status.json',
    summary: 'Read the status as a list of one row, for vMix and others that want an array',
    role: 'viewer',
    someGraphics: true,
    answer: 'StatusRows',
    handle: async (call) => [flatStatus(await statusFor(call))],
  }),
  endpoint({
    id: 'status.xml',
    at: 'GET /shows/:show/status.xml',
    summary: 'Read the status as XML, with an element for each graphic',
    role: 'viewer',
    someGraphics: true,
    answer: 'application/xml',
    handle: async (call) => asXml(await statusFor(call)),
  }),
  endpoint({
    id: 'status.text',
    at: 'GET /shows/:show/status.txt',
    summary: 'Read the status as lines of key=value',
    role: 'viewer',
    someGraphics: true,
    answer: 'text/plain',
    handle: async (call) =>
      Object.entries(flatStatus(await statusFor(call)))
        .map(([key, value]) => `${key}=${oneLine(String(value))}\n`)
        .join(''),
  }),
  endpoint({
    id: 'status.value',
    at: 'GET /shows/:show/status/:key',
    summary: 'Read one value of the status, as it is',
    role: 'viewer',
    someGraphics: true,
    answer: 'text/plain',
    async handle(call) {
      const status = flatStatus(await statusFor(call));
      const { key } = call.params;
      if (Object.hasOwn(status, key)) return String(status[key]);
      throw new Refusal(
        'missing',
        `The status has no "${key.slice(0, 100)}"; status.txt lists its keys`,
        'key',
      );
    },
  }),
];
