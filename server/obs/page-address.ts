/** The address of a browser source, read and written. */
import { MAIN_LAYOUT } from '../../core/layouts/view';
import type { NewObsSource } from '../../schemas/obs';
import { toMs, type Milliseconds } from '../../schemas/plain/duration';
import { readOutputQuery } from '../../schemas/plain/output-query';
import { idsIn } from '../../schemas/plain/selection';

export interface PageAddress {
  url: URL;
  page: 'overlay' | 'stage';
  show: string;
  timer: string;
  /** What the page calls itself under Outputs. */
  name: string;
  layout: string | undefined;
  channel: string | undefined;
  delayMs: Milliseconds | undefined;
  /** Empty for every graphic. */
  only: string[];
  except: string[];
  token: string | undefined;
  /** Equal for two addresses that draw and play the same. */
  picture: string;
}

/** Undefined for what is no output's address. */
export function readPageAddress(address: string): PageAddress | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  const [, page, show, timer = ''] =
    /^\/(overlay|stage)(?:\/([\w-]*)(?:\/([\w-]*))?)?\/?$/.exec(url?.pathname ?? '') ?? [];
  if (!url || !/^https?:$/.test(url.protocol) || (page !== 'overlay' && page !== 'stage')) return undefined;
  const query = url.searchParams;
  const value = (key: string) => query.get(key) || undefined;
  const only = idsIn(query, 'only');
  const except = idsIn(query, 'except');
  const layout = page === 'stage' || value('layout') === MAIN_LAYOUT ? undefined : value('layout');
  const { channel, delayMs } = readOutputQuery(query);
  const isSilent = channel === 'key' || (query.get('sound') ?? (layout ? 'off' : 'on')) === 'off';
  return {
    url,
    page,
    show: show || 'main',
    timer,
    name: (query.get('name') ?? only.join(', ')).slice(0, 80),
    layout,
    channel,
    delayMs,
    only,
    except,
    token: value('token'),
    picture: JSON.stringify([
      page,
      layout,
      channel,
      delayMs,
      [...only].sort(),
      [...except].sort(),
      isSilent,
      value('background'),
    ]),
  };
}

/** The rest of the query stays as its user wrote it. */
export function withToken(url: URL, token: string | undefined): URL {
  const pairs = url.search.slice(1).split('&');
  const kept = pairs.filter((pair) => pair !== '' && !new URLSearchParams(pair).has('token'));
  const next = new URL(url);
  next.search = [...kept, ...(token ? [`token=${encodeURIComponent(token)}`] : [])].join('&');
  return next;
}

export function overlayAddress(origin: string, show: string, wanted: NewObsSource): URL {
  const { layout, delay, channel, only, except, name, sound } = wanted;
  const query = {
    layout,
    delay: delay && `${toMs(delay) / 1_000}s`,
    channel,
    only: only?.join(),
    except: except?.join(),
    sound: sound === false || channel === 'key' ? 'off' : sound && layout && 'on',
    name,
  };
  const url = new URL(`/overlay/${show}`, origin);
  for (const [key, value] of Object.entries(query)) if (value) url.searchParams.set(key, value);
  return url;
}
