/**
 * Makes the file that is stored from what was uploaded. It is built anew from the parts that draw, so it names no address and
 * holds no code, class or id. Cleaning it again changes nothing.
 */
import { LAYER_TYPES, type FileFont, type LottieFile } from '../../../../core/lottie/file';
import { grouped, limits, megabytes } from '../../../../schemas/plain/limits';
import { expressionLoss, isDrawnType, lossesOf } from './losses';
import { inlined } from './pictures';
import { scrubbed, type Scrubbing } from './scrub';
import type { Found } from './unpack';
import { BadLottie, isNode, nameOf, nodeOf, nodesOf, numberOf, type Node } from './values';
import { weightOf } from './weight';

const DEEPEST_COMPOSITION = 30;
const LONGEST_TEXT = 2_000;
/** The player compares each with all the others. A letter past these is drawn in a font. */
const MOST_GLYPHS = 3_000;
const LAST_FRAME = 1e6;

/** Before this version, a text layer has one document and no list of them. */
const FIRST_WITH_KEYED_TEXT = [4, 4, 14];

const FALLBACK_FONT: FileFont = { fName: 'none', fFamily: 'none', fStyle: 'Regular', ascent: 72 };

export const tooLarge = () =>
  new BadLottie(`with its pictures it is over ${megabytes(limits.uploadBytes)}; export it as WebM`);

function within(what: string, value: unknown, least: number, most: number): number {
  const number = numberOf(value, NaN);
  if (number >= least && number <= most) return number;
  throw new BadLottie(`its ${what} must be a number from ${grouped(least)} to ${grouped(most)}`);
}

function fontOf({ fName, fFamily, fStyle, fWeight, ascent }: Node): FileFont {
  const weight = numberOf(fWeight, 0);
  return {
    fName: nameOf(fName),
    fFamily: nameOf(fFamily) || nameOf(fName),
    fStyle: nameOf(fStyle),
    ascent: numberOf(ascent, FALLBACK_FONT.ascent),
    ...(weight >= 100 && weight <= 900 && { fWeight: weight }),
  };
}

/** Some exporters put JSON, or lines such as `name:start`, in a marker's comment. */
function markerOf({ cm, tm, dr }: Node): LottieFile['markers'][number] {
  const comment = typeof cm === 'string' ? cm.slice(0, 1_000) : '';
  const name = /\bname"?\s*:\s*"?([^"\r\n]*)/.exec(comment)?.[1] ?? comment;
  return { cm: nameOf(name), tm: numberOf(tm, 0), dr: Math.max(0, numberOf(dr, 0)) };
}

const isPair = (value: unknown): boolean =>
  Array.isArray(value) && value.length >= 2 && value.every((one) => typeof one === 'number');

export function cleaned(found: Found): { file: LottieFile; warnings: Set<string> } {
  const { json } = found;
  const warnings = new Set<string>();
  const given = new Map(nodesOf(json.assets).map((asset) => [asset.id, asset]));
  const fonts = new Map(nodesOf(nodeOf(json.fonts).list).map((font) => [nameOf(font.fName), fontOf(font)]));
  const usedFonts = new Map<string, FileFont>();
  const assets: Node[] = [];
  let pictureBytes = 0;
  /** What is known of each asset that a layer has named. `weight` is missing while a composition is being read. */
  const kept = new Map<Node, { id?: string; weight?: number }>();
  const scrubbing: Scrubbing = { slots: nodeOf(json.slots), copied: 0, onExpression: () => undefined };
  const version = /^\d{1,3}\.\d{1,3}\.\d{1,3}/.exec(typeof json.v === 'string' ? json.v : '')?.[0] ?? '5.7.0';
  const parts = version.split('.').map(Number);
  const isOld = (FIRST_WITH_KEYED_TEXT.map((part, at) => part - (parts[at] ?? 0)).find(Boolean) ?? 0) > 0;

  function documentOf(document: Node): Node {
    const font = fonts.get(nameOf(document.f)) ?? [...fonts.values()][0] ?? FALLBACK_FONT;
    usedFonts.set(font.fName, font);
    const { sz, ps, ...rest } = scrubbed(document, scrubbing);
    const size = Math.max(1, numberOf(document.s, 40));
    const own = {
      t: typeof document.t === 'string' ? document.t.slice(0, LONGEST_TEXT) : '',
      f: font.fName,
      s: size,
      lh: numberOf(document.lh, size * 1.2),
      ls: numberOf(document.ls, 0),
      tr: numberOf(document.tr, 0),
      ...(isPair(sz) && isPair(ps) && { sz, ps }),
    };
    return { ...Object.fromEntries(Object.entries(rest).filter(([key]) => !(key in own))), ...own };
  }

  function textOf(layer: Node, { m, p, a }: Node): Node | undefined {
    const source = nodeOf(nodeOf(layer.t).d);
    const slot = typeof source.sid === 'string' ? nodeOf(nodeOf(scrubbing.slots[source.sid]).p) : {};
    const keys = nodesOf(slot.k ?? source.k);
    const k = keys
      .filter(({ s }) => isNode(s))
      .map(({ s, t }) => ({ s: documentOf(nodeOf(s)), t: numberOf(t, 0) }));
    const grouping = { g: 1, a: { a: 0, k: [0, 0] }, ...nodeOf(m) };
    return k[0] && { d: { k }, p: nodeOf(p), m: grouping, a: nodesOf(a) };
  }

  function assetNamed({ refId, ty }: Node, depth: number): { id?: string; weight?: number } {
    const asset = given.get(refId);
    if (!asset || Array.isArray(asset.layers) !== (ty === LAYER_TYPES.composition)) return {};
    const known = kept.get(asset);
    if (known && known.weight === undefined) throw new BadLottie('a composition lies inside itself');
    if (known) return known;
    kept.set(asset, {});
    const inner = ty === LAYER_TYPES.composition ? composition(asset.layers, depth + 1) : undefined;
    const made: Node | string = inner ? { layers: inner.layers } : inlined(asset, found);
    // Any number of assets can name one picture of a zip.
    if (isNode(made) && typeof made.p === 'string' && (pictureBytes += made.p.length) > limits.uploadBytes)
      throw tooLarge();
    const entry = {
      weight: inner?.weight ?? 0,
      ...(typeof made !== 'string' && { id: `a${assets.length}` }),
    };
    if (typeof made === 'string') warnings.add(made);
    else assets.push({ id: entry.id, ...made });
    kept.set(asset, entry);
    return entry;
  }

  /** A layer that cannot be drawn stays as an empty one, since others may hang from it. */
  function layerOf(layer: Node, depth: number): { made: Node; weight: number } {
    const isSeen = layer.hd !== true;
    if (isSeen) for (const loss of lossesOf(layer)) warnings.add(loss);
    scrubbing.onExpression = (owner, key) => warnings.add(expressionLoss(layer, owner, key));
    const { t, sy: _styles, ...made } = scrubbed(layer, scrubbing);
    const empty = { made: { ...made, ty: LAYER_TYPES.empty, ks: nodeOf(made.ks) }, weight: 1 };
    if (!isDrawnType(layer)) return empty;
    if (layer.ty === LAYER_TYPES.text) {
      if (isOld)
        throw new BadLottie(`its text is from Bodymovin ${version}; export it again with a newer one`);
      const text = textOf(layer, nodeOf(t));
      return text
        ? { made: { ...made, nm: nameOf(layer.nm), t: text }, weight: 1 + JSON.stringify(text.d).length / 20 }
        : empty;
    }
    if (layer.ty !== LAYER_TYPES.composition && layer.ty !== LAYER_TYPES.picture)
      return { made, weight: 1 + weightOf(nodesOf(made.shapes)) };
    const { id, weight } = assetNamed(layer, depth);
    if (weight === undefined)
      warnings.add(`What the layer "${nameOf(layer.nm)}" shows is not in the file, and is left out`);
    return id ? { made: { ...made, refId: id }, weight: 1 + (weight ?? 0) } : empty;
  }

  function composition(layers: unknown, depth: number): { layers: Node[]; weight: number } {
    if (depth > DEEPEST_COMPOSITION)
      throw new BadLottie(`its compositions lie more than ${DEEPEST_COMPOSITION} deep`);
    const read = nodesOf(layers).map((layer) => layerOf(layer, depth));
    const weight = read.reduce((sum, one) => sum + one.weight, 0);
    if (!(weight <= limits.lottieShapes))
      throw new BadLottie(`it would draw more than ${grouped(limits.lottieShapes)} shapes`);
    return { layers: read.map(({ made }) => made), weight };
  }

  /** One that is a whole composition is left to a font. */
  function glyphOf({ ch, fFamily, style, w, data, t }: Node): Node[] {
    if (typeof ch !== 'string' || ch.length > 16 || t === 1) return [];
    const shapes = scrubbed(nodeOf(data), scrubbing);
    if (weightOf(nodesOf(shapes.shapes)) > 100) return [];
    const drawn = nodesOf(shapes.shapes).length > 0 ? shapes : {};
    return [{ ch, fFamily: nameOf(fFamily), style: nameOf(style), w: numberOf(w, 0), data: drawn }];
  }

  const ip = within('first frame', json.ip ?? 0, -LAST_FRAME, LAST_FRAME - 1);
  const head = {
    v: version,
    w: within('width', json.w, 1, limits.boxPixels),
    h: within('height', json.h, 1, limits.boxPixels),
    fr: within('frame rate', json.fr, 1, 1_000),
    ip,
    op: within('last frame', json.op, ip + 1, LAST_FRAME),
  };
  const { layers } = composition(json.layers, 0);
  if (layers.length === 0) throw new BadLottie('it has no layers');
  scrubbing.onExpression = () => undefined;
  const file = {
    ...head,
    layers,
    assets,
    fonts: { list: [...usedFonts.values()] },
    chars: nodesOf(json.chars).slice(0, MOST_GLYPHS).flatMap(glyphOf),
    markers: nodesOf(json.markers).slice(0, 200).map(markerOf),
  };
  return { file: file as unknown as LottieFile, warnings };
}
