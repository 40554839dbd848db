/** What the panel does to a show's packages. */
import { designOfUpload, type UploadRole } from '../../core/design/from-upload';
import { puttingOf } from '../../core/templates/edit';
import type { CommandInput } from '../../schemas/commands/table';
import type { Problem } from '../../schemas/events';
import { limits } from '../../schemas/plain/limits';
import type { Asset, Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import type { PackageTemplate } from '../../templates/declaration';
import { addingOf } from '../add/offers';
import { addToShow, offerOf } from '../designer/show-designs';
import type { Desk } from '../state/desk.svelte';
import { idFor } from '../state/ids';
import { overLimit, putFile, type Sending } from '../state/upload';
import { counted } from '../state/words';
import { holdsSeveral } from './recognise';
import { nameOfFile } from './words';

export const packagesOf = ({ templates }: Show): PackageTemplate[] =>
  templates.filter((template) => template.drawing === 'package');

export function fileOf({ assets }: Show, template: PackageTemplate): string {
  const { asset } = template.package;
  return assets.find(({ id }) => id === asset)?.name ?? asset;
}

/** A zip of several takes each id that begins with its own, so a new one's is the beginning of no other. */
function newUploadId(show: Show, name: string): string {
  const beginnings = templatesOf(show).flatMap(({ id }) =>
    id.split('-').map((_, index, parts) => ({ id: parts.slice(0, index + 1).join('-') })),
  );
  return idFor(name.slice(0, 28), beginnings, 'package');
}

/** A file of several graphics goes under the id of the zip that the template came in. One alone takes the template's own place. */
const replacingId = async ({ id, package: own }: PackageTemplate, file: File): Promise<string> =>
  (await holdsSeveral(file)) ? (own.under ?? id) : id;

export async function uploadPackage(
  desk: Desk,
  file: File,
  replaces: PackageTemplate | undefined,
  sending: Sending,
): Promise<{ ids: string[]; fault: string | undefined }> {
  const fault = overLimit(file, limits.packageBytes);
  if (fault) return { ids: [], fault };
  const id = replaces ? await replacingId(replaces, file) : newUploadId(desk.show, nameOfFile(file));
  const { answer, problem } = await putFile<{ templates: { id: string }[] }>(
    desk,
    `/templates/${id}/package`,
    file,
    sending,
  );
  return { ids: answer?.templates.map((made) => made.id) ?? [], fault: problem?.detail };
}

const removing = ({ id }: PackageTemplate): CommandInput => ({ type: 'template.remove', template: id });

export async function removeTemplates(desk: Desk, templates: PackageTemplate[]): Promise<void> {
  const what = templates.length === 1 ? templates[0]?.name : counted(templates.length, 'template');
  if (!desk.reported(await desk.sendAs(`remove ${what}`.slice(0, 80), ...templates.map(removing))))
    desk.say(`Removed ${what}. Undo takes that back.`, 'done');
}

/** In one undo step. The first is opened, and is in preview. */
export async function addPicked(
  desk: Desk,
  picked: PackageTemplate[],
  dropped: PackageTemplate[],
): Promise<Problem | undefined> {
  const added: ReturnType<typeof addingOf>[] = [];
  for (const { id } of picked) {
    const offer = offerOf(desk.show, id);
    if (offer) added.push(addingOf(desk.show, offer, added));
  }
  const commands = [...added.map(({ command }) => command), ...dropped.map(removing)];
  const problem = await desk.sendAs(`add ${counted(added.length, 'graphic')}`, ...commands);
  if (problem || !added[0]) return problem;
  desk.open(added[0].id);
  desk.armed = added[0].id;
  desk.view = 'desk';
  return undefined;
}

/** Makes a design that plays an upload, in the place of the template with that id if one is given, and adds its graphic. */
export async function addPlayed(
  desk: Desk,
  asset: Asset,
  role: UploadRole,
  { id: given, name }: { id: string | undefined; name: string },
): Promise<void> {
  const id = given ?? idFor(name, [...templatesOf(desk.show)], role);
  const design = designOfUpload(asset, role, { id, name });
  if (!(await desk.act(puttingOf(design)))) await addToShow(desk, design);
}
