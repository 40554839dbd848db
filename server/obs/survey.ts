/** Reads what OBS holds: its scenes, what is in them, and its browser sources. */
import { Declined } from './faults';
import type { Session } from './session';

export const BROWSER = 'browser_source';

export interface Size {
  width: number;
  height: number;
}

export interface Item {
  /** The scene or group that it is in. */
  holder: string;
  id: number;
  source: string;
  enabled: boolean;
  transform: Record<string, unknown>;
}

export interface BrowserInput extends Size {
  name: string;
  url: string;
  /** Whether it is in the program. */
  active: boolean;
}

export interface Survey {
  scenes: string[];
  program: string | null;
  preview: string | null;
  items: Item[];
  /** Of every source, scene and group, since they share one set of names. */
  names: string[];
  /** Those that were wanted. */
  browsers: BrowserInput[];
}

const NOT_FOUND = 600;

/** What is removed or renamed during a survey brings an event, and so another survey. */
function unlessGone(error: unknown): never[] {
  if (error instanceof Declined && error.code === NOT_FOUND) return [];
  throw error;
}

async function itemsOf({ ask }: Session, holder: string, isGroup: boolean): Promise<Item[]> {
  const { sceneItems } = await ask(isGroup ? 'GetGroupSceneItemList' : 'GetSceneItemList', {
    sceneName: holder,
  });
  return sceneItems.map((item) => ({
    holder,
    id: item.sceneItemId as number,
    source: item.sourceName as string,
    enabled: item.sceneItemEnabled === true,
    transform: item.sceneItemTransform as Item['transform'],
  }));
}

async function browserOf({ ask }: Session, name: string, wants: (url: string) => boolean) {
  const { inputSettings } = await ask('GetInputSettings', { inputName: name });
  // OBS leaves out what has its default.
  const { url, width = 800, height = 600, is_local_file: isFile } = inputSettings;
  if (isFile || typeof url !== 'string' || !wants(url)) return [];
  const { videoActive } = await ask('GetSourceActive', { sourceName: name });
  return [{ name, url, width: Number(width), height: Number(height), active: videoActive }];
}

export async function survey(session: Session, wants: (url: string) => boolean): Promise<Survey> {
  const { ask } = session;
  const [list, { groups }, { inputs }] = await Promise.all([
    ask('GetSceneList'),
    ask('GetGroupList'),
    ask('GetInputList'),
  ]);
  // OBS counts from the bottom of its list.
  const scenes = list.scenes
    .sort((a, b) => Number(b.sceneIndex) - Number(a.sceneIndex))
    .map(({ sceneName }) => sceneName as string);
  const [items, browsers] = await Promise.all([
    Promise.all(
      [...scenes, ...groups].map((name) => itemsOf(session, name, groups.includes(name)).catch(unlessGone)),
    ),
    Promise.all(
      inputs
        .filter(({ inputKind }) => inputKind === BROWSER)
        .map(({ inputName }) => browserOf(session, inputName as string, wants).catch(unlessGone)),
    ),
  ]);
  return {
    scenes,
    program: list.currentProgramSceneName ?? null,
    preview: list.currentPreviewSceneName ?? null,
    items: items.flat(),
    names: [...scenes, ...groups, ...inputs.map(({ inputName }) => inputName as string)],
    browsers: browsers.flat(),
  };
}

/** The scenes and groups that hold a source by way of these items, at any depth. */
export function holdersOf(source: string, items: Item[]): Set<string> {
  const found = new Set([source]);
  for (const name of found) for (const item of items) if (item.source === name) found.add(item.holder);
  found.delete(source);
  return found;
}
