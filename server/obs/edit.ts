/** Add to OBS, and mending a source. */
import { Refusal } from '../../core/refusal';
import { sourceName, type NewObsSource, type ObsSourceAnswer } from '../../schemas/obs';
import type { Show } from '../../schemas/state';
import { Declined } from './faults';
import type { Live } from './link';
import { overlayAddress, readPageAddress, withToken } from './page-address';
import { canvasOf, examine, type Examined, type Standard } from './sources';
import { howItSpoils } from './spoiling';
import { BROWSER, holdersOf, type Item, type Size } from './survey';
import { noSuchScene } from './switch-scene';

const NO_SUCH_KIND = 605;

function requireOrigin({ way }: Standard): string {
  if (way.best) return way.best;
  throw new Refusal(
    'conflict',
    'OBS is on another computer, which cannot reach Strapline. Under Access, turn on "Let phones and other computers in"',
  );
}

const withTokenIfNeeded = async (url: URL, { way, overlayLink }: Standard): Promise<string> =>
  withToken(url, way.needsToken(url) ? await overlayLink() : undefined).href;

async function stageOf({ session }: Live): Promise<Size> {
  const { baseWidth, baseHeight } = await session.ask('GetVideoSettings');
  return { width: baseWidth, height: baseHeight };
}

/** An item keeps its width on screen when its source's size changes. One that nobody has scaled or shaped is fitted. */
function rescaled({ transform }: Item, from: Size, to: Size, stage: Size): Record<string, number> {
  const value = (key: string) => Number(transform[key] ?? 0);
  const growth = to.width / from.width;
  const crops = ['cropLeft', 'cropRight', 'cropTop', 'cropBottom'].filter((key) => value(key) > 0);
  const crop = Object.fromEntries(crops.map((key) => [key, Math.round(value(key) * growth)]));
  if (transform.boundsType !== 'OBS_BOUNDS_NONE') return crop;
  const isSameShape = Math.abs(from.height * growth - to.height) < 2;
  if (isSameShape || value('scaleX') !== 1 || crops.length > 0)
    return { ...crop, scaleX: value('scaleX') / growth, scaleY: value('scaleY') / growth };
  const scale = Math.min(stage.width / to.width, stage.height / to.height);
  return { scaleX: scale, scaleY: scale };
}

/** False if nothing was wrong. */
async function putRight(live: Live, found: Examined, standard: Standard): Promise<boolean> {
  const { input, address, size, stale } = found;
  if (!size && !stale) return false;
  const { ask } = live.session;
  const settings: Record<string, string | number> = size ? { width: size.width, height: size.height } : {};
  if (stale) {
    const { origin, pathname, search, hash } = address.url;
    const mended = standard.way.leadsHere(address.url) ? origin : requireOrigin(standard);
    const url = new URL(pathname + search + hash, mended);
    const keepsToken = address.token !== undefined && (await standard.opens(address.token));
    settings.url = keepsToken ? url.href : await withTokenIfNeeded(url, standard);
  }
  const stage = await stageOf(live);
  const items = live.survey.items.filter(({ source }) => source === input.name);
  await ask('SetInputSettings', { inputName: input.name, inputSettings: settings });
  for (const item of items) {
    const sceneItemTransform = size ? rescaled(item, input, size, stage) : {};
    if (Object.keys(sceneItemTransform).length > 0)
      await ask('SetSceneItemTransform', {
        sceneName: item.holder,
        sceneItemId: item.id,
        sceneItemTransform,
      });
  }
  return true;
}

export async function mendSource(live: Live, source: string, standard: Standard): Promise<ObsSourceAnswer> {
  const found = (await examine(live.survey, standard)).find(({ input }) => input.name === source);
  if (!found) throw new Refusal('missing', `OBS has no source "${source}" that shows this show`, 'source');
  const isMended = await putRight(live, found, standard);
  // Only its user knows what it should draw instead.
  if (!isMended && found.missing)
    throw new Refusal(
      'conflict',
      `${found.missing}. Add that to the show, or change the source's address in OBS`,
    );
  return { source, scene: null, outcome: isMended ? 'mended' : 'unchanged' };
}

function freeName(asked: NewObsSource, show: Show, taken: string[]): string {
  // A page reports at most 80 characters of its name.
  const wanted =
    asked.name?.trim() ||
    sourceName(show, asked)
      .slice(0, 76)
      .replace(/\p{Surrogate}$/u, '');
  let free = wanted;
  for (let count = 2; taken.includes(free); count++) free = `${wanted} ${count}`;
  return free;
}

async function fit(live: Live, sceneName: string, sceneItemId: number, canvas: Size): Promise<void> {
  const { width, height } = await stageOf(live);
  if (width === canvas.width && height === canvas.height) return;
  await live.session.ask('SetSceneItemTransform', {
    sceneName,
    sceneItemId,
    sceneItemTransform: { boundsType: 'OBS_BOUNDS_SCALE_INNER', boundsWidth: width, boundsHeight: height },
  });
}

function withoutBrowser(error: unknown): never {
  if (!(error instanceof Declined && error.code === NO_SUCH_KIND)) throw error;
  throw new Refusal(
    'conflict',
    "This OBS has no Browser source, as in some Linux distributions' builds. Install the one from obsproject.com",
  );
}

/** One source serves every scene, so that OBS runs one page and plays its sounds once. */
export async function addSource(
  live: Live,
  wanted: NewObsSource,
  standard: Standard,
): Promise<ObsSourceAnswer> {
  const { session, survey } = live;
  const { show } = standard;
  const scene = wanted.scene ?? survey.preview ?? survey.program ?? '';
  if (!survey.scenes.includes(scene)) throw noSuchScene(scene);
  const canvas = canvasOf(show, wanted.layout);
  if (!canvas) throw new Refusal('missing', `The show has no layout "${wanted.layout}"`, 'layout');
  for (const field of ['only', 'except'] as const) {
    const absent = wanted[field]?.find((id) => !show.graphics.some((graphic) => graphic.id === id));
    if (absent) throw new Refusal('missing', `The show has no graphic "${absent}"`, field);
  }

  const origin = requireOrigin(standard);
  const picture = readPageAddress(overlayAddress(origin, show.id, wanted).href)?.picture;
  const examined = await examine(survey, standard);
  const switchedOn = survey.items.filter(({ enabled }) => enabled);
  const shown = examined.filter(({ input }) => holdersOf(input.name, switchedOn).has(scene));
  const switchedOff = howItSpoils(wanted, { show, canvas, stage: await stageOf(live), shown });
  const alike = examined
    .filter(({ address }) => address.picture === picture && (!wanted.name || address.name === wanted.name))
    .sort((a, b) => Number(a.stale !== undefined) - Number(b.stale !== undefined));
  const present = alike.find(({ input }) => holdersOf(input.name, survey.items).has(scene));
  if (present) {
    const outcome = (await putRight(live, present, standard)) ? 'mended' : 'unchanged';
    const answer = { source: present.input.name, scene, outcome } as const;
    return shown.includes(present)
      ? answer
      : { ...answer, switchedOff: switchedOff ?? 'It was left so in OBS' };
  }
  const item = { sceneName: scene, sceneItemEnabled: switchedOff === undefined };

  // One that is wrong is not changed behind the back of the scenes that have it.
  const source = alike.find(({ size, stale }) => !size && !stale)?.input.name;
  if (source !== undefined) {
    const { sceneItemId } = await session.ask('CreateSceneItem', { ...item, sourceName: source });
    await fit(live, scene, sceneItemId, canvas);
    return { source, scene, outcome: 'placed', switchedOff };
  }

  const inputName = freeName(wanted, show, survey.names);
  const url = overlayAddress(origin, show.id, { ...wanted, name: wanted.name || inputName });
  const inputSettings = {
    url: await withTokenIfNeeded(url, standard),
    width: canvas.width,
    height: canvas.height,
    reroute_audio: true,
    // Either would load the page again at a scene change, and it would come on air empty.
    shutdown: false,
    restart_when_active: false,
  };
  const { sceneItemId } = await session
    .ask('CreateInput', { ...item, inputName, inputKind: BROWSER, inputSettings })
    .catch(withoutBrowser);
  await fit(live, scene, sceneItemId, canvas);
  return { source: inputName, scene, outcome: 'created', switchedOff };
}
