/** What buttons, menus and keys do to the selection. */
import { needsDarkPlate } from '../../overlay/design/lightness';
import { fileUrl } from '../../overlay/file-urls';
import { allLayers, type Align, type Layer } from '../../schemas/plain/design';
import type { DesignTemplate } from '../../templates/declaration';
import { isFont, isPicture } from '../import/dropped-files';
import { takeGraphics } from '../packages/arrivals.svelte';
import { sortOf } from '../packages/recognise';
import type { Desk } from '../state/desk.svelte';
import { upload } from '../state/upload';
import { counted } from '../state/words';
import type { Editor } from './editor.svelte';
import { duplicateLayers, groupLayers, relocate, ungroupLayer } from './edits/arranging';
import { withoutOrphans } from './edits/fields';
import { emptyPicture, withLogo } from './edits/marking';
import { withLayers } from './edits/template';
import { addLayer, type Wanted } from './edits/new-layers';
import { alignLayers, isFree, roomOf, shiftLayers, type Axis } from './edits/placing';
import { withValue } from './edits/paths';
import { withDarkPlate } from './edits/plates';
import {
  changeLayer,
  findLayer,
  isContainer,
  layoutOf,
  parentOf,
  placeOf,
  removeLayers,
  siblingsOf,
  type Place,
} from './edits/tree';

type Point = { x: number; y: number };

const CLEARANCE = 12;

/** Where a new free layer goes: at the point if there is one, or else under the last of its siblings while there is room. */
function cornerFor({ layers, boxes }: Editor, parentId: string | null, point?: Point): Point {
  const parent = findLayer(layers, parentId);
  const room = roomOf(parent, boxes);
  if (!room) return { x: 0, y: 0 };
  const siblings: Layer[] = isContainer(parent) ? parent.layers : layers;
  const last = boxes.get(siblings.at(-1)?.id ?? '');
  const under = last && { x: last.x, y: last.y + last.height + CLEARANCE };
  const margin = !parent && room.height > 600 ? room.height / 10 : 0;
  const fits = (at: Point | undefined) =>
    at && at.y < room.y + room.height - 48 && at.x < room.x + room.width - 48 ? at : undefined;
  const { x, y } = fits(point) ?? fits(under) ?? { x: room.x + margin, y: room.y + margin };
  return { x: Math.max(0, Math.round(x - room.x)), y: Math.max(0, Math.round(y - room.y)) };
}

function showAdded(editor: Editor, template: DesignTemplate, id: string): void {
  editor.rest();
  editor.change(template, { selected: [id] });
  editor.part = 'layer';
  editor.framing = false;
}

export function add(editor: Editor, wanted: Wanted): void {
  const { template, id } = addLayer(editor.template, wanted, editor.layer?.id, (parent) =>
    cornerFor(editor, parent),
  );
  showAdded(editor, template, id);
  editor.wordsWanted = wanted.type === 'text' || wanted.type === 'qr';
}

/** The selected texts take it, or all of them if none is selected. */
function useFont(desk: Desk, editor: Editor, font: string, fileName: string): void {
  const textsIn = (layers: Layer[]) => allLayers(layers).filter(({ type }) => type === 'text');
  const chosen = textsIn(editor.selected.flatMap((id) => findLayer(editor.layers, id) ?? []));
  const texts = chosen.length > 0 ? chosen : textsIn(editor.layers);
  editor.changeLayers(
    texts.reduce(
      (layers, { id }) => changeLayer(layers, id, (own) => withValue(own, 'font', font)),
      editor.layers,
    ),
  );
  const use = texts.length > 0 ? `the font of ${counted(texts.length, 'text')}` : 'among the fonts';
  desk.say(`"${fileName}" is now ${use}`, 'done');
}

/** One that is `dropped` first fills a picture field that is empty. A light one gets a dark plate, in the same step. */
async function addPicture(
  desk: Desk,
  editor: Editor,
  id: string,
  dropped?: { point?: Point },
): Promise<void> {
  const isLight = await needsDarkPlate(String(fileUrl(desk.show, id)));
  const waiting = dropped && emptyPicture(editor.template);
  const picture = desk.show.assets.find((asset) => asset.id === id) ?? { id };
  const placed = waiting
    ? { template: withLogo(editor.template, waiting.key, id, editor.base), id: waiting.id }
    : addLayer(editor.template, { type: 'picture', picture }, editor.layer?.id, (parent) =>
        cornerFor(editor, parent, dropped?.point),
      );
  const { layers } = placed.template.design;
  showAdded(
    editor,
    withLayers(placed.template, isLight ? withDarkPlate(layers, placed.id) : layers),
    placed.id,
  );
}

function addPlayed(desk: Desk, editor: Editor, type: 'video' | 'lottie', id: string, point?: Point): void {
  const asset = desk.show.assets.find((other) => other.id === id);
  const upload = { id, aspect: asset?.aspect, height: (asset?.video ?? asset?.lottie)?.height };
  // One that is as large as the design was made to cover it.
  const covers = (upload.height ?? 0) >= editor.template.design.height;
  const placed = addLayer(editor.template, { type, upload }, editor.layer?.id, (parent) =>
    covers ? { x: 0, y: 0 } : cornerFor(editor, parent, point),
  );
  showAdded(editor, placed.template, placed.id);
}

/** Uploads pictures, fonts, videos and animations, and puts each to use. */
export async function addFiles(
  desk: Desk,
  editor: Editor,
  files: File[],
  dropped?: { point?: Point },
): Promise<void> {
  for (const file of files) {
    const sort = await sortOf(file);
    const isPlayed = sort === 'video' || sort === 'lottie';
    if (!isPlayed && (await takeGraphics(desk, [file])).length === 0) continue;
    const { id, fault } =
      isPlayed || isPicture(file) || isFont(file)
        ? await upload(desk, file)
        : {
            id: '',
            fault: `"${file.name}" is not a picture or a font. A design takes PNG, JPEG, WebP, GIF, SVG, TTF, OTF, WOFF2, WebM and Lottie.`,
          };
    if (fault) desk.say(fault, 'warning');
    else if (isPlayed) addPlayed(desk, editor, sort, id, dropped?.point);
    else if (isFont(file)) useFont(desk, editor, id, file.name);
    else await addPicture(desk, editor, id, dropped);
  }
}

export function remove(editor: Editor): void {
  const { template, layers, base } = editor;
  // A plate that held nothing else would be left as a blank.
  const selected = editor.selected.map((id) => {
    const plate = parentOf(layers, id);
    return plate?.type === 'group' && plate.fill && !plate.width && plate.layers.length === 1 ? plate.id : id;
  });
  editor.change(withoutOrphans(template, withLayers(template, removeLayers(layers, selected)), base), {
    selected: [],
  });
}

export const duplicate = (editor: Editor): void =>
  editor.arrange(duplicateLayers(editor.layers, editor.selected));

export const group = (editor: Editor): void =>
  editor.arrange(groupLayers(editor.layers, editor.selected, editor.boxes));

export function ungroup(editor: Editor): void {
  if (editor.layer) editor.arrange(ungroupLayer(editor.layers, editor.layer.id, editor.boxes));
}

export const align = (editor: Editor, axis: Axis, side: Align): void =>
  editor.changeLayers(alignLayers(editor.layers, editor.selected, axis, side, editor.boxes));

export const moveTo = (editor: Editor, id: string, place: Place): void =>
  editor.changeLayers(relocate(editor.layers, id, place, editor.boxes));

/** One place earlier or later among its siblings. */
export function reorder(editor: Editor, by: 1 | -1): void {
  if (!editor.layer) return;
  const { parent, index } = placeOf(editor.layers, editor.layer.id);
  moveTo(editor, editor.layer.id, { parent, index: index + (by > 0 ? 2 : -1) });
}

/** Into the group before it, or else the one after. */
export function nest(editor: Editor): void {
  const { layers, layer } = editor;
  if (!layer) return;
  const { index } = placeOf(layers, layer.id);
  const [before, after] = [-1, 1].map((by) => siblingsOf(layers, layer.id)[index + by]);
  if (isContainer(before)) moveTo(editor, layer.id, { parent: before.id, index: before.layers.length });
  else if (isContainer(after)) moveTo(editor, layer.id, { parent: after.id, index: 0 });
}

export function unnest(editor: Editor): void {
  const { layers, layer } = editor;
  const parent = layer && parentOf(layers, layer.id);
  if (!parent) return;
  const place = placeOf(layers, parent.id);
  moveTo(editor, layer.id, { ...place, index: place.index + 1 });
}

export function selectParent(editor: Editor): void {
  const parent = editor.layer && parentOf(editor.layers, editor.layer.id);
  editor.select(parent ? [parent.id] : []);
}

/** `by` is as the screen shows it. Along a row or column, a nudge changes the order. */
export function nudge(editor: Editor, by: Point): void {
  const { layers, layer, selected, boxes, mirrored } = editor;
  if (!layer) return;
  const x = mirrored ? -by.x : by.x;
  if (isFree(layers, layer.id))
    return editor.changeLayers(shiftLayers(layers, selected, { x, y: by.y }, boxes), 'nudge');
  const along = layoutOf(parentOf(layers, layer.id)) === 'row' ? x : by.y;
  if (along !== 0) reorder(editor, along > 0 ? 1 : -1);
}
