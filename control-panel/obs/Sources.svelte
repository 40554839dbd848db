<!-- The show's browser sources in OBS, and what is wrong with them. -->
<script lang="ts">
  import Wrench from '@lucide/svelte/icons/wrench';
  import type { ObsSource } from '../../schemas/obs';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Confirm, { type Question } from '../ui/Confirm.svelte';
  import Warning from '../ui/Warning.svelte';
  import TallyBadge from './TallyBadge.svelte';

  const { sources }: { sources: ObsSource[] } = $props();
  const desk = getDesk();
  let question = $state.raw<Question>();

  async function mend(source: string) {
    if (!(await desk.call('POST', `/shows/${desk.id}/obs/sources/mend`, { source })))
      desk.say(`“${source}” is mended`, 'done');
  }

  function offer({ name, tally }: ObsSource) {
    if (tally !== 'program') return void mend(name);
    question = {
      title: `Mend “${name}” while it is live?`,
      text: 'OBS may load the page again, and viewers would see its graphics go and come back.',
      button: 'Mend it now',
      act: () => mend(name),
    };
  }
</script>

<ul aria-label="Sources in OBS">
  {#each sources as source (source.name)}
    {@const { name, width, height, scenes, faults } = source}
    <li class="stack">
      <div class="cluster">
        <strong>{name}</strong>
        <TallyBadge tally={source.tally} />
        <span class="soft figures">{width} × {height} · {scenes.join(', ') || 'In no scene'}</span>
      </div>
      {#if faults.length > 0}
        <Warning>
          {faults.map(({ detail }) => detail.replace(/\.?$/, '.')).join(' ')}
          {#snippet actions()}
            {#if desk.is('admin') && faults.some(({ kind }) => kind !== 'missing')}
              <Button icon={Wrench} label="Mend {name}" onclick={() => offer(source)}>Mend</Button>
            {/if}
          {/snippet}
        </Warning>
      {/if}
    </li>
  {/each}
</ul>
<Confirm bind:question />

<style>
  li {
    gap: 6px;
    padding: 8px 0;
    border-top: 1px solid var(--edge);
    overflow-wrap: anywhere;
  }

  li:last-child {
    padding-bottom: 0;
  }
</style>
