<!-- A zip of several graphics. Each has become a template, and only those that are ticked become graphics. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { PackageTemplate } from '../../templates/declaration';
  import { MOST_FRAMES, Turns } from '../add/turns';
  import { getDesk } from '../state/desk.svelte';
  import { counted } from '../state/words';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Warning from '../ui/Warning.svelte';
  import PackageTile from './PackageTile.svelte';
  import SampleFault from './SampleFault.svelte';
  import { addPicked } from './show-packages';
  import Warnings from './Warnings.svelte';

  interface Props {
    title: string;
    templates: PackageTemplate[];
    /** False if it took another file's place, whose templates may be in use. */
    isNew: boolean;
    onclose: () => void;
  }

  const { title, templates, isNew, onclose }: Props = $props();
  const desk = getDesk();
  const show = untrack(() => desk.show);
  const turns = new Turns();
  let ticked = $state<string[]>([]);
  let keepsOthers = $state(true);
  let refusal = $state<string>();
  let isSending = $state(false);

  /** Each is said once, with the graphics that it is about. Those that tell of a file which was left out are the zip's own. */
  const warnings = $derived(
    [...new Set(templates.flatMap((own) => own.package.warnings))].map((warning) => {
      const names = templates.filter((own) => own.package.warnings.includes(warning)).map(({ name }) => name);
      return names.length === templates.length || warning.startsWith('Left out')
        ? warning
        : `${names.join(', ')}: ${warning}`;
    }),
  );

  async function add() {
    const picked = templates.filter(({ id }) => ticked.includes(id));
    const dropped = keepsOthers ? [] : templates.filter((own) => !picked.includes(own));
    const close = onclose;
    isSending = true;
    refusal = (await addPicked(desk, picked, dropped))?.detail;
    isSending = false;
    if (!refusal) close();
  }
</script>

<Dialog title="{title}: {counted(templates.length, 'graphic')}" wide {onclose}>
  <p>{isNew ? '' : 'The file is replaced.'} Tick those that you want in the show now.</p>
  <Warnings {warnings} />
  <ul>
    {#each templates as template, index (template.id)}
      <li>
        <label onpointerenter={({ currentTarget }) => turns.give(currentTarget)}>
          <PackageTile {template} {show} {turns} eager={index < MOST_FRAMES} />
          <span class="check">
            <input type="checkbox" value={template.id} bind:group={ticked} /><strong>{template.name}</strong>
          </span>
        </label>
        <SampleFault id={template.id} />
      </li>
    {/each}
  </ul>
  {#snippet footer()}
    {#if refusal}<Warning>{refusal}</Warning>{/if}
    <div class="cluster">
      <Button tone="primary" disabled={ticked.length === 0 || isSending} onclick={add}>
        Add {ticked.length || ''} to the show
      </Button>
      <Button tone="quiet" onclick={onclose}>Keep all for later</Button>
      {#if isNew}
        <label class="check others">
          <input type="checkbox" bind:checked={keepsOthers} />Keep the others under Add
        </label>
      {/if}
    </div>
  {/snippet}
</Dialog>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(45%, 220px), 1fr));
    gap: var(--gap);
  }

  li {
    position: relative;
    overflow-wrap: anywhere;
  }

  li label {
    cursor: pointer;
  }

  .others {
    margin-left: auto;
  }
</style>
