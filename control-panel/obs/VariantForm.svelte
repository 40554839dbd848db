<!-- Chooses the layout, delay, channel and graphics of what goes to OBS. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { toSeconds } from '../../schemas/plain/duration';
  import { channels } from '../../schemas/plain/output-query';
  import Pick from '../forms/Pick.svelte';
  import { Picture } from '../outputs/picture.svelte';
  import PictureFields from '../outputs/PictureFields.svelte';
  import { getDesk } from '../state/desk.svelte';
  import type { Variant } from './variant';

  const CHANNELS: [string, string][] = [
    ['', 'One picture'],
    ['fill', 'Fill'],
    ['key', 'Key'],
  ];

  /** `children` is given undefined while the delay cannot be read. */
  const { children }: { children: Snippet<[Variant | undefined]> } = $props();
  let channel = $state('');
  const picture = new Picture(getDesk(), () => channel !== '');

  const variant = $derived.by((): Variant | undefined => {
    const { layout, only, except, delay } = picture;
    if (delay.fault) return undefined;
    return {
      layout: layout || undefined,
      delay: delay.delayMs ? toSeconds(delay.delayMs) : undefined,
      channel: channels.find((one) => one === channel),
      only: only.length > 0 ? only : undefined,
      except: except.length > 0 ? except : undefined,
    };
  });
</script>

<PictureFields {picture}>
  {#snippet more()}<Pick title="Drawn as" options={CHANNELS} bind:value={channel} />{/snippet}
</PictureFields>
{@render children(variant)}
