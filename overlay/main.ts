import { mount } from 'svelte';
import { readAddress } from './address';
import { boot } from './link/boot';
import type { Delayed } from './link/delay.svelte';
import { Link } from './link/link.svelte';
import Output from './Output.svelte';
import { importPatiently } from './patient-import';

const address = readAddress(new URL(location.href));
const { delayMs, channel } = boot.output ?? {};
// The server has made the page black. A background inside it would be part of the key.
if (channel) address.background = 'transparent';
if (channel === 'key') address.sound = false;

function start(Delay?: typeof Delayed): void {
  const link = new Link(address.show, { token: address.token, delayMs });
  mount(Output, { target: document.body, props: { address, link, delayed: Delay && new Delay(link) } });
}

if (delayMs)
  void importPatiently(() => import('./link/delay.svelte')).then((loaded) => start(loaded.Delayed));
else start();
