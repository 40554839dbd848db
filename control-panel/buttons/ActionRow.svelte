<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import Terminal from '@lucide/svelte/icons/terminal';
  import { parseCommand, type CommandInput } from '../../schemas/commands/table';
  import { reworded } from '../forms/faults';
  import Form from '../forms/Form.svelte';
  import type { OfferedCommand } from '../forms/offered-commands';
  import type { Values } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';
  import { copyAsCurl, copyAsUrl } from './copy-action';

  const { action, ontrigger }: { action: OfferedCommand; ontrigger?: () => unknown } = $props();
  const desk = getDesk();
  const { type, label: title, hint, required = [] } = $derived(action);
  const specs = $derived(action.specs.map((spec) => ({ ...spec, description: undefined })));
  let edited = $state.raw<Values>();
  const values = $derived<Values>(edited ?? { type, ...action.values });
  const { fault } = $derived(parseCommand(values));
  const unfit = $derived(!!fault || required.some((key) => String(values[key] ?? '').trim() === ''));

  async function copyUrl() {
    await copyAsUrl(desk, values as CommandInput);
    ontrigger?.();
  }
</script>

<div class="action" class:whole-row={specs.length > 0 || hint} role="group" aria-label={title}>
  <div class="title">
    <p>{title}</p>
    {#if hint}<p class="soft clipped">{hint}</p>{/if}
  </div>
  {#if specs.length > 0}
    <div class="fields">
      <Form {specs} value={values} fault={edited && fault} onchange={(next) => (edited = next)} />
    </div>
  {:else if fault}
    <Warning>{reworded(fault.detail, 'A field of the form')}</Warning>
  {/if}
  <div class="line">
    <Button icon={Link} label="Copy as URL: {title}" disabled={unfit} onclick={copyUrl}>URL</Button>
    <Button
      icon={Terminal}
      label="Copy as curl: {title}"
      disabled={unfit}
      onclick={() => copyAsCurl(desk, values as CommandInput)}
    >
      curl
    </Button>
  </div>
</div>

<style>
  .action {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px var(--gap);
    padding: 5px 0;
    border-top: 1px solid var(--edge);
  }

  .title {
    flex: 1 1 90px;
    min-width: 0;
    overflow-wrap: anywhere;
  }

  .fields {
    --narrowest-field: 110px;
    flex: 3 1 250px;
    min-width: 0;
  }

  .line {
    margin-left: auto;
  }

  @media (max-width: 899px) {
    .fields {
      order: 1;
      flex-basis: 100%;
    }
  }
</style>
