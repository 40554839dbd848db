import { on } from 'svelte/events';
import type { Address } from '../address';
import type { Link } from './link.svelte';

function hostProgram(): string {
  const obs = /OBS\/([\d.]+)/.exec(navigator.userAgent)?.[1];
  if (obs || 'obsstudio' in window) return obs ? `OBS ${obs}` : 'OBS';
  return 'caspar' in window ? 'CasparCG' : 'Browser';
}

function engine(): string {
  const [, name = '', version = ''] = /(Chrome|Firefox)\/(\d+)/.exec(navigator.userAgent) ?? [];
  return name ? `${name === 'Chrome' ? 'Chromium' : name} ${version}` : 'WebKit';
}

/** Keeps the desk told of this page, and lets the desk reload it. */
export function reportOutput(
  link: () => Link,
  page: () => { address: Address; width: number; height: number },
): void {
  let active = $state<boolean | null>(null);
  $effect(() =>
    on(window, 'obsSourceActiveChanged', (event) => {
      active = (event as CustomEvent<{ active?: boolean } | null>).detail?.active === true;
    }),
  );
  $effect(() => void link().socket.on('reload', () => location.reload()));

  const visible = $derived.by(() => {
    void link().clock.epoch;
    return link().clock.watched;
  });
  $effect(() => {
    const { online, socket, clock } = link();
    const { address, width, height } = page();
    if (!online || !clock.accuracy) return;
    socket.emit('output', {
      name: address.name,
      page: address.stageTimer === undefined ? 'overlay' : 'stage',
      host: hostProgram(),
      engine: engine(),
      width,
      height,
      active,
      visible,
      roundTripMs: Math.round(clock.accuracy.roundTrip * 10) / 10,
      clockErrorMs: Math.round(clock.accuracy.error * 10) / 10,
    });
  });
}
