/** Writing and reading an exported show's `show.json`, which is done in a worker. */
import { z } from 'zod';
import { Refusal } from '../../core/refusal';
import { parseCommand, type Command } from '../../schemas/commands/table';
import { check, type Checked } from '../../schemas/explain';
import { id as anId, list, text } from '../../schemas/fields';
import { grouped, limits, megabytes } from '../../schemas/plain/limits';
import { requireShallow } from '../commands/intake';
import { valuesIn } from '../data/json-size';
import { notAShow } from '../data/table';
import { decodeText } from '../encoding/decode-text';

const FORMAT = 1;

/** Of show.json, so that it can be read in a small heap. */
export const MOST = { bytes: 64 * 1024 * 1024, values: 1_000_000 };

export const listedUploads = list(
  z.object(
    {
      id: anId,
      name: text(255).optional(),
      file: z.string('text'),
      /** A font without it stands alone, as it did in the show that it came from. */
      inFamily: z.boolean('true or false').optional(),
    },
    'an object',
  ),
  limits.assets,
);

export type ListedUpload = z.output<typeof listedUploads>[number];

const manifest = z.object({
  strapline: z.int('a whole number'),
  id: anId,
  assets: listedUploads,
  commands: list(
    z.unknown(),
    2 + limits.templates + limits.graphics + limits.layouts + limits.cues + 2 * limits.sources + limits.rules,
  ),
});

export function tooLong(reason: Refusal['reason']): Refusal {
  const most = `${grouped(MOST.values)} values and ${megabytes(MOST.bytes)} of text`;
  return new Refusal(reason, `A show's file holds at most ${most}; use a backup for a larger show`);
}

function requireReadable(json: Uint8Array, reason: Refusal['reason']): string {
  const text = json.length <= MOST.bytes && decodeText(json);
  if (text !== false && valuesIn(text) <= MOST.values) return text;
  throw tooLong(reason);
}

type Manifest = Omit<z.output<typeof manifest>, 'strapline'>;

export async function writeManifest(contents: Manifest): Promise<Uint8Array> {
  const json = Buffer.from(JSON.stringify({ strapline: FORMAT, ...contents }, null, 1));
  requireReadable(json, 'conflict');
  return json;
}

export async function readManifest(
  bytes: Uint8Array | undefined,
): Promise<Omit<Manifest, 'commands'> & { commands: Checked<Command>[] }> {
  if (!bytes) throw notAShow('it has no show.json');
  let given: unknown;
  try {
    given = JSON.parse(requireReadable(bytes, 'too-large'));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw notAShow(`its show.json is not JSON (${(error as Error).message})`);
  }
  requireShallow(given, -1);
  if (Number((given as { strapline?: unknown } | null)?.strapline) > FORMAT)
    throw new Refusal('invalid', 'This show was exported by a newer Strapline; upgrade to open it');
  const checked = check(manifest, given);
  if (checked.fault) throw notAShow(`in its show.json, ${checked.fault.detail}`);
  return { ...checked.value, commands: checked.value.commands.map(parseCommand) };
}
