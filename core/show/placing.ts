/** Where the panel puts a content or a match. Unlike the API's default, it knows which graphics take turns in one place. */
import type { Graphic, GraphicOf } from '../../schemas/graphics/registry';
import type { Box } from '../../schemas/plain/box';
import type { Canvas } from '../../schemas/show';
import type { Show } from '../../schemas/state';
import { templatesOf } from '../../templates/catalogue';
import type { Template } from '../../templates/declaration';
import { templateOf } from '../../templates/registry';
import { equal } from '../equal';
import { unitOf } from '../look/themes';
import { CLEARANCE, defaultBox, fillsWithRows, isBackdrop, overlap, titleSafe } from './boxes';

const NARROWEST_STRAP = 900;
/** Enough to stand on a goal bar. Any higher, a strap would cover a face. */
const HIGHEST_LIFT = 240;
/** Of its usual width, the least that a graphic gives up for one that is off air. */
const FAIR_SHARE = 0.75;

/** Wide, and at the foot of the picture. */
const isStrap = ({ box }: Template): boolean =>
  box.width >= NARROWEST_STRAP && box.y >= 500 && box.y + box.height >= 860;

/** Small, and at the top. */
const isCorner = ({ box }: Template): boolean => box.y + box.height <= 300;

const boxesOf = (graphics: Graphic[]): Box[] => graphics.map(({ settings }) => settings.box);

const isClear = (box: Box, others: Box[]): boolean => !others.some((other) => overlap(box, other));

function liftedOver(box: Box, others: Box[], gap: number): Box {
  const under = others.find((other) => overlap(box, other));
  return under ? liftedOver({ ...box, y: under.y - gap - box.height }, others, gap) : box;
}

/** Above the tickers. It makes a little room for a neighbour, and otherwise stays at home. */
function strapBox(home: Box, tickers: Box[], neighbours: Box[], canvas: Canvas): Box {
  const unit = unitOf(canvas);
  const gap = Math.round(CLEARANCE * unit);
  const raised = liftedOver(home, tickers, gap);
  const box = raised.y >= titleSafe(canvas).y ? raised : home;
  const edges = neighbours.filter((other) => overlap(box, other)).map(({ x }) => x - gap - box.x);
  const width = Math.min(box.width, ...edges);
  if (width === box.width || width >= NARROWEST_STRAP * unit) return { ...box, width };
  const lifted = liftedOver(box, [...tickers, ...neighbours], gap);
  return box.y - lifted.y <= HIGHEST_LIFT * unit ? lifted : box;
}

/** Straps share one home. Any other graphic looks for room, and gives up on those that are off air before it covers a strap. */
export function boxForTemplate(template: Template, show: Show): Box {
  const { canvas } = show.settings;
  const home = defaultBox(template.box, canvas, [], fillsWithRows(template));
  if (isBackdrop(home, canvas)) return home;
  const templates = templatesOf(show);
  const others = show.graphics.filter(({ settings }) => !isBackdrop(settings.box, canvas));
  const drawnBy = (fits: (own: Template) => boolean) =>
    others.filter((other) => other.kind === 'content' && fits(templateOf(other.settings.content, templates)));
  const straps = drawnBy(isStrap);
  const tickers = others.filter(({ kind }) => kind === 'ticker');
  const rest = others.filter((other) => !straps.includes(other) && !tickers.includes(other));
  if (isStrap(template)) return strapBox(home, boxesOf(tickers), boxesOf(rest), canvas);

  const placeAmong = (graphics: Graphic[], share = 0) => {
    const obstacles = boxesOf([...straps, ...tickers, ...graphics]);
    const box = defaultBox(template.box, canvas, obstacles, fillsWithRows(template));
    return isClear(box, obstacles) && box.width >= home.width * share ? box : undefined;
  };
  // A logo stays in its corner, whatever cards are waiting off air.
  const cards = isCorner(template) ? drawnBy((own) => !isCorner(own)) : [];
  const rivals = rest.filter((other) => other.onAir || !cards.includes(other));
  return (
    placeAmong(rivals, FAIR_SHARE) ??
    boxesOf(drawnBy(({ id }) => id === template.id)).find((box) => isClear(box, boxesOf(straps))) ??
    placeAmong(rest.filter(({ onAir }) => onAir)) ??
    placeAmong([]) ??
    home
  );
}

/** Matches that one design draws take turns in one place. */
export const boxForMatch = (template: Template, show: Show): Box =>
  show.graphics.find((other) => other.kind === 'match' && other.settings.template === template.id)?.settings
    .box ?? boxForTemplate(template, show);

/** Undefined where the box stays: someone has placed the graphic, or its template is the same. */
export function boxAfterSwitch(
  graphic: GraphicOf<'content'>,
  template: Template,
  show: Show,
): Box | undefined {
  const { box, content } = graphic.settings;
  const { canvas } = show.settings;
  const former = templateOf(content, templatesOf(show));
  if (former.id === template.id) return undefined;
  const earlier = show.graphics.slice(
    0,
    show.graphics.findIndex(({ id }) => id === graphic.id),
  );
  const defaults = [
    defaultBox(former.box, canvas, [], fillsWithRows(former)),
    defaultBox(former.box, canvas, boxesOf(earlier), fillsWithRows(former)),
    boxForTemplate(former, { ...show, graphics: earlier }),
  ];
  const without = { ...show, graphics: show.graphics.filter(({ id }) => id !== graphic.id) };
  const isUnplaced = [...defaults, boxForTemplate(former, without)].some((other) => equal(other, box));
  return isUnplaced ? boxForTemplate(template, without) : undefined;
}
