import { MAIN_LAYOUT } from '../core/layouts/view';
import { backgroundColour } from '../core/look/tokens';
import { idsIn } from '../schemas/plain/selection';

export interface Address {
  show: string;
  token: string | undefined;
  /** What the panel calls this output. */
  name: string;
  /** For /stage/{show}/{timer}: the timer that fills the screen, or '' for the show's first. */
  stageTimer: string | undefined;
  /** Undefined for the main one. */
  layout: string | undefined;
  only: string[] | undefined;
  except: string[];
  background: string | undefined;
  sound: boolean;
}

export function readAddress({ pathname, searchParams }: URL): Address {
  const [, page, show = '', timer = ''] = pathname.split('/');
  const only = idsIn(searchParams, 'only');
  const named = (page !== 'stage' && searchParams.get('layout')) || MAIN_LAYOUT;
  const layout = named === MAIN_LAYOUT ? undefined : named.slice(0, 64);
  return {
    show: show || 'main',
    token: searchParams.get('token') ?? undefined,
    name: (searchParams.get('name') ?? only.join(', ')).slice(0, 80),
    stageTimer: page === 'stage' ? timer : undefined,
    layout,
    only: only.length > 0 ? only : undefined,
    except: idsIn(searchParams, 'except'),
    background: backgroundColour(searchParams.get('background') ?? ''),
    // The main layout's output is usually in the same mixer, which would play each sound twice.
    sound: page !== 'stage' && (searchParams.get('sound') ?? (layout ? 'off' : 'on')) !== 'off',
  };
}
