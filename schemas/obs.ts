/** A show's connection to OBS: what is sent to /shows/{show}/obs, and what it answers. */
import { z } from 'zod';
import { choice, duration, flag, id, list, object, text, titled } from './fields';
import { SECOND } from './plain/duration';
import { channels, LONGEST_DELAY } from './plain/output-query';
import { MOST_SELECTED } from './plain/selection';
import type { Show } from './state';

export const OBS_PORT = 4455;

const ADDRESS = 'a computer and a port, such as "127.0.0.1:4455"';

/** Gives ws://HOST:PORT, which can hold no secret. */
function readAddress(given: string): string | undefined {
  const [, host, port = OBS_PORT] =
    /^(?:ws:\/\/)?(\[[\da-f:.]+\]|[^\s/\\:@?#]+)(?::(\d{1,5}))?\/?$/i.exec(given.trim()) ?? [];
  if (!host || !URL.canParse(`ws://${host}:${port}`) || Number(port) === 0) return undefined;
  return `ws://${new URL(`ws://${host}`).hostname}:${Number(port)}`;
}

/** As OBS has it, which is a scene's or a source's only id. */
export const obsName = text(200).refine((given) => given.trim() !== '', 'a name as it is in OBS');

export const obsConnection = object({
  address: titled(
    z
      .string(ADDRESS)
      .max(300, ADDRESS)
      .refine((given) => readAddress(given) !== undefined, ADDRESS)
      .overwrite((given) => readAddress(given) ?? given),
    'Address',
    "OBS's computer and port, as Strapline's computer reaches them",
  ),
  password: titled(
    text(500),
    'Password',
    'Empty for none. If left out, the stored one stays, for the same address only',
  ).optional(),
});

export const newObsSource = object({
  scene: titled(obsName, 'Scene', 'The one that is being edited in OBS, if left out').optional(),
  layout: titled(id, 'Layout').optional(),
  delay: titled(duration(0, LONGEST_DELAY / SECOND), 'Delay').optional(),
  channel: titled(choice(channels), 'Channel').optional(),
  only: titled(list(id, MOST_SELECTED), 'Graphics', 'It draws only these').optional(),
  except: titled(list(id, MOST_SELECTED), 'Left out', 'It does not draw these').optional(),
  name: titled(text(80), 'Name', 'In OBS and under Outputs').optional(),
  sound: titled(flag, 'Sound', 'On for the main layout, if left out').optional(),
});

/** What a source is called unless it is given a name. */
export function sourceName(show: Show, { layout, only, except, channel, delay }: NewObsSource): string {
  const named = (ids: string[] = []) =>
    ids.map((id) => show.graphics.find((graphic) => graphic.id === id)?.settings.name || id).join(', ');
  const graphics = [named(only), except?.length && `without ${named(except)}`];
  const words = ['Strapline', show.id !== 'main' && show.id, layout, ...graphics, channel];
  return [...words, delay && `${delay} s late`].filter(Boolean).join(' ');
}

export const obsSourceToMend = object({ source: titled(obsName, 'Source', 'Its name in OBS') });

export const tally = z.enum(['program', 'preview', 'off']);

const source = z.object({
  name: z.string(),
  url: z.string().describe('Without its token'),
  width: z.number(),
  height: z.number(),
  scenes: z.array(z.string()).describe('Those that hold it, also through a group or another scene'),
  tally,
  faults: z
    .array(z.object({ kind: z.enum(['size', 'address', 'missing']), detail: z.string() }))
    .describe(
      'POST /obs/sources/mend puts right all but "missing", a layout or graphics that the show lacks',
    ),
});

export const obsAnswer = z.object({
  state: z
    .enum(['none', 'connecting', 'connected', 'failed'])
    .describe('It keeps trying while "failed", unless it was kicked in OBS'),
  address: z.string().nullable(),
  hasPassword: z.boolean(),
  fault: z
    .object({ kind: z.enum(['password', 'unreachable', 'version', 'other']), detail: z.string() })
    .nullable()
    .describe('Why it is not connected, and where to click in OBS'),
  version: z.string().nullable().describe("OBS's"),
  scenes: z.array(z.string()).describe("From the top of OBS's list; empty unless connected"),
  program: z.string().nullable(),
  preview: z.string().nullable().describe('Null outside Studio Mode'),
  tally: tally
    .nullable()
    .describe('The highest among the overlays in OBS that draw the show; null while unknown'),
  sources: z.array(source).describe("The browser sources that have this show's address"),
});

export const obsSourceAnswer = z.object({
  source: z.string().describe('Its name in OBS'),
  scene: z.string().nullable().describe('Null after a mend'),
  outcome: z
    .enum(['created', 'placed', 'mended', 'unchanged'])
    .describe('"placed" is a source that OBS already had, put in this scene too'),
  switchedOff: z.string().optional().describe('Why it is switched off in that scene; left out if it is on'),
});

export type Tally = z.output<typeof tally>;
export type ObsSource = z.output<typeof source>;
export type ObsState = z.output<typeof obsAnswer>;
export type ObsSourceAnswer = z.output<typeof obsSourceAnswer>;
export type NewObsSource = z.output<typeof newObsSource>;
