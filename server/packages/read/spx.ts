/** From the `DataFields` of an SPX definition to a form. */
import { posix } from 'node:path';
import { limits } from '../../../schemas/plain/limits';
import type { PackageFiles } from './files';
import { colourIn, Form, isPlainColour, LONGEST_KEY, type Place } from './form';
import { listIn, numberIn, objectIn, textIn, type Loose } from './loose';

/** These are for SPX's own form. */
const DECORATION = ['instruction', 'divider', 'spacer'];

/** The files of the field's folder, spelled as SPX would send them. A folder from the root is SPX's, and not the package's. */
function filesFor({ assetfolder, extension }: Loose, files: PackageFiles, page: string): [string, string][] {
  const folder = textIn(assetfolder).replace(/\/?$/, '/');
  if (folder.startsWith('/')) return [];
  const wanted = posix.join(posix.dirname(page), folder, '_').toLowerCase();
  const endings = textIn(extension)
    .toLowerCase()
    .split(/[\s,.]+/)
    .filter(Boolean);
  return files.paths
    .filter((path) => posix.dirname(path).toLowerCase() === posix.dirname(wanted))
    .filter((path) => endings.length === 0 || endings.includes(posix.extname(path).slice(1).toLowerCase()))
    .map((path) => [folder + posix.basename(path), posix.parse(path).name]);
}

/** Whether it made a field other than a text. */
function addTyped(
  form: Form,
  place: Place,
  type: string,
  given: Loose,
  own: () => [string, string][],
): boolean {
  const text = textIn(given.value);
  const colour = colourIn(text);
  if (type === 'dropdown') {
    const items = listIn(given.items).map((item): [string, string] =>
      typeof item === 'object'
        ? [textIn(objectIn(item).value), textIn(objectIn(item).text)]
        : [textIn(item), ''],
    );
    return items.length > 0 && form.addChoice(place, items, given.value === undefined ? undefined : text);
  }
  if (type === 'filelist') {
    const options = own();
    if (options.length > 0) return form.addChoice(place, options, text);
    if (!/png|jpe?g|svg|webp|gif/i.test(textIn(given.extension))) return false;
    form.add(place, { type: 'picture', default: null });
  } else if (type === 'checkbox') form.add(place, { type: 'flag', default: text === '1' || text === 'true' });
  // "007" and "1.50" would not come back as they were written.
  else if (type === 'number' && String(numberIn(text) ?? '') === text)
    form.addNumber(place, numberIn(text), {});
  else if (type === 'color' && colour) {
    const withAlpha = text.trim().startsWith('#') ? colour.percent < 100 && 'rrggbbaa' : 'rgba';
    form.addColour(place, colour, withAlpha || undefined);
  } else if (type !== 'textarea' && isPlainColour(text)) form.addColour(place, colour);
  else return false;
  return true;
}

export function spxForm(definition: Loose, files: PackageFiles, page: string) {
  const declared = listIn(definition.DataFields).map(objectIn);
  const form = new Form(declared.map(({ field }) => textIn(field)));
  const fixed = new Map<string, string>();
  const seen = new Set<string>();
  const unmapped: string[] = [];
  for (const given of declared) {
    const [key, type, text] = [textIn(given.field), textIn(given.ftype).toLowerCase(), textIn(given.value)];
    if (type === 'button') unmapped.push(`the button "${textIn(given.title)}"`);
    if (!key || seen.has(key) || type === 'button' || DECORATION.includes(type)) continue;
    seen.add(key);
    const place = { path: [key], label: textIn(given.title) || key };
    if (type === 'hidden' || type === 'caption') fixed.set(key, text);
    else if (form.isFull || key.length > LONGEST_KEY || text.length > limits.linesCharacters) {
      unmapped.push(key);
      fixed.set(key, text);
    } else if (!addTyped(form, place, type, given, () => filesFor(given, files, page)))
      form.addText(place, text, { lines: type === 'textarea' });
  }
  return { fields: form.fields, shape: form.shape(Object.fromEntries(fixed)), unmapped };
}
