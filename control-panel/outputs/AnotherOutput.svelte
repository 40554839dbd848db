<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { layoutOf } from '../../core/layouts/view';
  import { nameOf } from '../../core/lists';
  import { graphicName } from '../../core/show/graphics';
  import { boot } from '../../overlay/link/boot';
  import { channels, readDelay } from '../../schemas/plain/output-query';
  import Checks from '../forms/Checks.svelte';
  import Field from '../forms/Field.svelte';
  import Pick from '../forms/Pick.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Pane from '../ui/Pane.svelte';
  import Address from './Address.svelte';
  import type { OverlayLink } from './overlay-link';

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
  let layout = $state('');
  let background = $state('');
  let signal = $state('');
  let delayText = $state('');
  let only = $state<string[]>([]);
  let failOver = $state(false);

  const delay = $derived(readDelay(delayText));
  const query = $derived({
    layout: layoutOf(desk.show, layout)?.id,
    only,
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
  <div class="field-grid">
    <Field title="Name" description="How this list will know it">
      {#snippet children(field)}<input {...field} maxlength="80" bind:value={name} />{/snippet}
    </Field>
    {#if desk.show.layouts.length > 0}
      <Pick
        title="Layout"
        options={[
          ['', 'Main'],
          ...desk.show.layouts.map((each): [string, string] => [each.id, nameOf(each)]),
        ]}
        bind:value={() => layoutOf(desk.show, layout)?.id ?? '', (id) => (layout = id)}
      />
    {/if}
    <Field title="Runs behind by" description="To match cameras that arrive late" fault={delay.fault}>
      {#snippet children(field)}
        <input {...field} autocomplete="off" placeholder="No delay" bind:value={delayText} />
      {/snippet}
    </Field>
    <Pick title="Signals" description="For a hardware mixer" options={SIGNALS} bind:value={signal} />
    {#if !signal}
      <Pick
        title="Background"
        description="For a chroma or luma key"
        options={BACKGROUNDS}
        bind:value={background}
      />
    {/if}
  </div>
  {#if desk.show.graphics.length > 0}
    <Checks
      legend="Only these graphics"
      options={desk.show.graphics.map((graphic) => [graphic.id, graphicName(graphic)])}
      value={only}
      onchange={(next) => (only = next)}
    />
  {/if}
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
