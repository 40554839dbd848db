<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { boot } from '../../overlay/link/boot';
  import { channels } from '../../schemas/plain/output-query';
  import Field from '../forms/Field.svelte';
  import Pick from '../forms/Pick.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Pane from '../ui/Pane.svelte';
  import Address from './Address.svelte';
  import type { OverlayLink } from './overlay-link';
  import { Picture } from './picture.svelte';
  import PictureFields from './PictureFields.svelte';

  const BACKGROUNDS: [string, string][] = [
    ['', 'The show’s own'],
    ['transparent', 'Transparent'],
    ['green', 'Green'],
    ['blue', 'Blue'],
    ['black', 'Black'],
  ];

  const SIGNALS: [string, string][] = [
    ['', 'One picture'],
    ['pair', 'Key and fill'],
  ];

  const { link }: { link: OverlayLink } = $props();
  const desk = getDesk();
  let name = $state('');
  let background = $state('');
  let signal = $state('');
  let failOver = $state(false);

  const picture = new Picture(desk, () => signal !== '');
  const { delay } = $derived(picture);
  const query = $derived({
    layout: picture.layout,
    only: picture.only,
    except: picture.except,
    delay: delay.delayMs && `${delay.delayMs / 1_000}s`,
    background: signal ? '' : background,
    name: name.trim(),
    nodes: failOver ? boot.nodes.join() : '',
  });
  const outputs = $derived(
    (signal ? channels : [undefined]).map((channel) => ({
      channel,
      address: delay.fault ? undefined : link.address(`/overlay/${desk.id}`, { ...query, channel }),
      launcher: delay.fault ? undefined : link.path(`/launcher/${desk.id}`, { ...query, channel }),
    })),
  );
</script>

<Pane title="Another output">
  <PictureFields {picture}>
    {#snippet more()}
      <Pick title="Signals" description="For a hardware mixer" options={SIGNALS} bind:value={signal} />
      {#if !signal}
        <Pick
          title="Background"
          description="For a chroma or luma key"
          options={BACKGROUNDS}
          bind:value={background}
        />
      {/if}
      <Field title="Name" description="How this list will know it">
        {#snippet children(field)}<input {...field} maxlength="80" bind:value={name} />{/snippet}
      </Field>
    {/snippet}
  </PictureFields>
  <!-- Nodes speak plain HTTP, which a page served over HTTPS may not call. There, the proxy moves it to another node. -->
  {#if boot.nodes.length > 1 && !boot.publicOrigin?.startsWith('https:')}
    <label class="check">
      <input type="checkbox" bind:checked={failOver} /> Move to another of the {boot.nodes.length} nodes if one
      fails
    </label>
  {/if}
  {#each outputs as { channel, address } (channel)}
    <Address name={channel ?? 'output'} {address} />
  {/each}
  {#if signal}
    <p class="soft">The fill is premultiplied: give the mixer a linear key, with Pre Multiplied Key on.</p>
  {/if}
  <div class="cluster">
    {#each outputs as { channel, launcher } (channel)}
      <Button icon={Download} href={launcher} disabled={launcher ? undefined : true}>
        {channel ? `Download ${channel} launcher` : 'Download launcher'}
      </Button>
    {/each}
    <p class="soft">
      If OBS may start before Strapline, give it this file as the source's Local file. It waits for the
      server.
    </p>
  </div>
</Pane>
