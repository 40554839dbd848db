<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { graphicName } from '../../core/show/graphics';
  import { boot } from '../../overlay/link/boot';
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

  const { link }: { link: OverlayLink } = $props();
  const desk = getDesk();
  let name = $state('');
  let background = $state('');
  let only = $state<string[]>([]);
  let failOver = $state(false);

  const query = $derived({ only, background, name: name.trim(), nodes: failOver ? boot.nodes.join() : '' });
  const launcher = $derived(link.path(`/launcher/${desk.id}`, query));
</script>

<Pane title="Another output">
  <div class="field-grid">
    <Field title="Name" description="How this list will know it">
      {#snippet children(field)}<input {...field} maxlength="80" bind:value={name} />{/snippet}
    </Field>
    <Pick
      title="Background"
      description="For a hardware mixer"
      options={BACKGROUNDS}
      bind:value={background}
    />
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
  <Address name="output" address={link.address(`/overlay/${desk.id}`, query)} />
  <div class="cluster">
    <Button icon={Download} href={launcher} disabled={launcher ? undefined : true}>Download launcher</Button>
    <p class="soft">
      If OBS may start before Strapline, give it this file as the source's Local file. It waits for the
      server.
    </p>
  </div>
</Pane>
