import { on } from 'svelte/events';
import { MOST_FAULTS } from '../../schemas/plain/package-page';
import { MOST_SELECTED } from '../../schemas/plain/selection';
import type { ObsReport } from '../../schemas/reports';
import type { Address } from '../address';
import { packageFaults } from '../package-faults.svelte';
import { boot } from './boot';
import type { Link } from './link.svelte';
import { reload } from './reload';

function hostProgram(): string {
  const obs = /OBS\/([\d.]+)/.exec(navigator.userAgent)?.[1];
  if (obs || 'obsstudio' in window) return obs ? `OBS ${obs}` : 'OBS';
  return 'caspar' in window ? 'CasparCG' : 'Browser';
}

function engine(): string {
  const [, name = '', version = ''] = /(Chrome|Firefox)\/(\d+)/.exec(navigator.userAgent) ?? [];
  return name ? `${name === 'Chrome' ? 'Chromium' : name} ${version}` : 'WebKit';
}

/** A list that is too long is left out, since it would cost the page its whole report. */
const reported = (ids: string[] = []) =>
  ids.length > 0 && ids.length <= MOST_SELECTED ? ids.map((id) => id.slice(0, 64)) : undefined;

/** Keeps the server told of this page and of what OBS says to it, and lets the desk reload it. */
export function reportOutput(
  link: () => Link,
  page: () => { address: Address; width: number; height: number; awaitsPast?: boolean },
): void {
  let active = $state<boolean | null>(null);

  /** While the page is offline an event is dropped, since a rule must not fire long after its moment. */
  function tell(event: ObsReport['event'], name = ''): void {
    const { socket, clock } = link();
    if (socket.connected)
      socket.emit('obs', {
        event,
        name: name.slice(0, 200),
        at: clock.known ? clock.now() + clock.delay : undefined,
      });
  }
  const onObs = (type: string, heard: (detail: { active?: boolean; name?: string }) => void) => {
    $effect(() => on(window, type, (event) => heard((event as CustomEvent<object | null>).detail ?? {})));
  };

  onObs('obsSourceActiveChanged', (detail) => {
    active = detail.active === true;
    if (active) tell('obs.active', page().address.name);
  });
  onObs('obsSceneChanged', ({ name }) => tell('obs.scene', name));
  onObs('obsStreamingStarted', () => tell('obs.streaming'));
  $effect(() => void link().socket.on('reload', reload));

  const visible = $derived.by(() => {
    void link().clock.epoch;
    return link().clock.watched;
  });
  $effect(() => {
    const { online, socket, clock } = link();
    const { address, width, height, awaitsPast } = page();
    if (!online || !clock.accuracy) return;
    socket.emit('output', {
      name: address.name,
      page: address.stageTimer === undefined ? 'overlay' : 'stage',
      timer: address.stageTimer?.slice(0, 64),
      layout: address.layout,
      only: reported(address.only),
      except: reported(address.except),
      host: hostProgram(),
      engine: engine(),
      width,
      height,
      ...boot.output,
      awaitsPast,
      active,
      visible,
      packageFaults: packageFaults.current.slice(0, MOST_FAULTS),
      roundTripMs: Math.round(clock.accuracy.roundTrip * 10) / 10,
      clockErrorMs: Math.round(clock.accuracy.error * 10) / 10,
    });
  });
}
