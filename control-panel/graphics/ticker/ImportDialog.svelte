<!-- Shows how a file reads, and lets its columns be corrected, before anything changes. -->
<script lang="ts">
  import { meansEnabled } from '../../../core/sources/column-names';
  import { directionOf } from '../../../core/text/direction';
  import type { ImportPreview } from '../../../schemas/plain/import-preview';
  import { itemSettings } from '../../../schemas/graphics/ticker/item';
  import type { ReadFault } from '../../../schemas/plain/read-report';
  import { itemColumns, readOptions } from '../../../schemas/sources';
  import Form from '../../forms/Form.svelte';
  import { pick, specsOf, type Values } from '../../forms/spec';
  import Choices from '../../sources/Choices.svelte';
  import Report from '../../sources/Report.svelte';
  import { getDesk } from '../../state/desk.svelte';
  import { counted } from '../../state/words';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Warning from '../../ui/Warning.svelte';

  const { graphic, file, onclose }: { graphic: string; file: File; onclose: () => void } = $props();
  const desk = getDesk();
  const specs = pick(specsOf(readOptions), [
    'header',
    'delimiter',
    'dateOrder',
    'timeZone',
    'encoding',
    'sheet',
    'path',
    'hidden',
    'totals',
  ]);
  const placeholders = {
    ...Object.fromEntries(specs.map(({ key }) => [key, 'Automatic'])),
    hidden: 'Skip',
    totals: 'Skip',
  };
  const titleOf = (field: string, column: string) =>
    field === 'disabled' && meansEnabled(column)
      ? 'Enabled'
      : (specsOf(itemSettings).find(({ key }) => key === field)?.title ?? 'Id');

  let options = $state.raw<Values>({});
  /** Null until a column is corrected; from then on it holds the whole mapping, and the server guesses none. */
  let mapping = $state.raw<ImportPreview['mapping'] | null>(null);
  let preview = $state.raw<ImportPreview>();
  let unread = $state.raw<ReadFault>();
  /** Why the last import failed. It disables no button, since the other one, or another try, may still succeed. */
  let refusal = $state<string>();
  let busy = $state(true);
  const fault = $derived(unread ?? preview?.fault);
  const mapped = $derived(mapping ?? preview?.mapping ?? {});

  function send<Answer>(mode: string) {
    const columns = mapping ? itemColumns.map((field) => [`columns.${field}`, mapping?.[field] ?? '']) : [];
    const given = Object.entries(options).flatMap(([key, value]) => (value ? [[key, String(value)]] : []));
    const query = new URLSearchParams({
      mode,
      name: file.name,
      ...Object.fromEntries([...given, ...columns]),
    }).toString();
    return desk.ask<Answer>('POST', `/shows/${desk.id}/graphics/${graphic}/items/import?${query}`, file);
  }

  $effect(() => {
    let current = true;
    busy = true;
    void send<ImportPreview>('preview').then(({ answer, problem }) => {
      if (current) [preview, unread, refusal, busy] = [answer, problem, undefined, false];
    });
    return () => (current = false);
  });

  function assign(column: string, field: string) {
    const others = Object.entries(mapped).filter(([, name]) => name !== column);
    mapping = Object.fromEntries(field ? [...others, [field, column]] : others);
  }

  function settle(option: string, value: string) {
    [options, mapping] = [{ ...options, [option]: value }, null];
  }

  async function finish(mode: 'replace' | 'append') {
    busy = true;
    refusal = (await send(mode)).problem?.detail;
    busy = false;
    if (!refusal) onclose();
  }
</script>

<Dialog title="Import {file.name}" {onclose}>
  {#if preview}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (so that the keyboard can scroll it) -->
    <div class="sheet" role="region" aria-label="The first rows" tabindex="0">
      <table>
        <thead>
          <tr>
            {#each preview.columns as column, index (index)}
              <th>
                <div class="soft clipped">{column}</div>
                <select
                  aria-label="Column {column} is"
                  bind:value={
                    () => itemColumns.find((field) => mapped[field] === column) ?? '',
                    (field) => assign(column, field)
                  }
                >
                  <option value="">Left out</option>
                  {#each itemColumns as field (field)}<option value={field}>
                      {titleOf(field, column)}
                    </option>{/each}
                </select>
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each preview.rows as cells, row (row)}
            <tr>
              {#each cells as cell, index (index)}<td class="clipped" dir={directionOf(cell)}>
                  {cell}
                </td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
  {#if preview}<Report
      report={preview.report}
      onpick={settle}
      open={preview.report.leftOut.length <= 6}
    />{/if}
  {#if fault ?? refusal}<Warning>{fault?.detail ?? refusal}</Warning>{/if}
  {#if fault}<Choices {fault} onpick={settle} />{/if}
  <details open={!!fault && !fault.choices}>
    <summary>How the file is read</summary>
    <Form {specs} value={options} {placeholders} onchange={(next) => ([options, mapping] = [next, null])} />
  </details>
  <div class="cluster">
    <Button tone="primary" disabled={busy || !!fault} onclick={() => finish('replace')}>
      Replace with {counted(preview?.count ?? 0, 'item')}
    </Button>
    <Button disabled={busy || !!fault} onclick={() => finish('append')}>Add to the end</Button>
    <Button tone="quiet" onclick={onclose}>Cancel</Button>
  </div>
</Dialog>

<style>
  .sheet {
    flex: none;
    overflow: auto;
  }

  table {
    border-collapse: collapse;
  }

  th,
  td {
    min-width: 130px;
    max-width: 300px;
    padding: 5px 8px 5px 0;
    border-bottom: 1px solid var(--edge);
    font-weight: inherit;
    text-align: start;
  }
</style>
