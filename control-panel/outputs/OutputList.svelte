<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { layoutOf } from '../../core/layouts/view';
  import TallyBadge from '../obs/TallyBadge.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Pane from '../ui/Pane.svelte';
  import Rows from '../ui/Rows.svelte';
  import Warning from '../ui/Warning.svelte';
  import LayoutWarning from './LayoutWarning.svelte';

  const desk = getDesk();
  const outputs = $derived(desk.attendance?.outputs ?? []);
  const reload = (id: string) => desk.call('POST', `/shows/${desk.id}/outputs/${id}/reload`);

  const factsOf = (output: (typeof outputs)[number]) => ({
    Host: `${output.host} at ${output.address}`,
    Engine: output.engine,
    ...(output.layout && { Layout: layoutOf(desk.show, output.layout)?.name || output.layout }),
    Size: `${output.width} × ${output.height}`,
    'Round trip': `${output.roundTripMs} ms`,
    'Clock error': `within ${output.clockErrorMs} ms`,
  });
</script>

<Pane title="Connected outputs" flush>
  <Rows rows={outputs}>
    {#snippet children(output)}
      {@const name = output.name || (output.page === 'stage' ? 'Stage timer' : 'Overlay')}
      <div class="cluster">
        <strong class="clipped">{name}</strong>
        {#if output.channel}<Badge>{output.channel === 'key' ? 'Key' : 'Fill'}</Badge>{/if}
        {#if output.delayMs}<Badge>{output.delayMs / 1_000} s late</Badge>{/if}
        {#if output.tally || output.active}
          <TallyBadge tally={output.tally ?? 'program'} />
        {:else if output.active === false || !output.visible}
          <Badge>{output.visible ? 'Not in the program' : 'Hidden'}</Badge>
        {:else if output.host.startsWith('OBS')}
          <span class="soft">OBS says whether it is live at the next scene change</span>
        {/if}
        <span class="grow"></span>
        {#if desk.is('operator')}
          <Button icon={RefreshCw} label="Reload {name}" onclick={() => reload(output.id)}>Reload</Button>
        {/if}
      </div>
      <dl class="field-grid figures">
        {#each Object.entries(factsOf(output)) as [title, fact] (title)}
          <div>
            <dt class="soft">{title}</dt>
            <dd>{fact}</dd>
          </div>
        {/each}
      </dl>
      {#each output.addressFaults ?? [] as fault, index (index)}<Warning>{fault}</Warning>{/each}
      {#if output.awaitsPast}
        <Warning>
          It draws nothing until its delay has caught up: the server does not know the show as it was that
          long ago.
        </Warning>
      {/if}
      {#if output.page === 'overlay'}<LayoutWarning {output} />{/if}
    {/snippet}
  </Rows>
  {#if outputs.length === 0}
    <Empty title="Nothing is showing this show">
      Add it to OBS, and it is listed here as soon as it loads.
    </Empty>
  {/if}
</Pane>

<style>
  dl {
    --narrowest-field: 110px;
  }
</style>
