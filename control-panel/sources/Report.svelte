<!-- How a file was read: its tab and encoding, what was guessed, and each part of it that does not air. -->
<script lang="ts">
  import type { ReadReport } from '../../schemas/plain/read-report';
  import { counted } from '../state/words';
  import Choices from './Choices.svelte';
  import { leftOutLine, leftOutSummary } from './report-words';

  interface Props {
    report: ReadReport;
    /** Says which column fills each field, in a field's own word. */
    labelOf?: (field: string) => string;
    /** Left out for someone who may not change how the file is read. */
    onpick?: (field: string, value: string) => void;
    open?: boolean;
  }

  const { report, labelOf, onpick, open }: Props = $props();
  const {
    sheet,
    encoding,
    timeZone,
    mapping = {},
    leftOut,
    more,
    doubts = [],
    warnings = [],
    moreWarnings = 0,
  } = $derived(report);
  const facts = $derived(
    [
      sheet !== undefined && `Tab ${sheet}`,
      encoding !== undefined && `Encoding ${encoding}`,
      timeZone !== undefined && `Times in ${timeZone}`,
      ...(labelOf
        ? Object.entries(mapping).map(([field, column]) => `${labelOf(field)} from “${column}”`)
        : []),
    ].filter(Boolean),
  );
</script>

{#if facts.length > 0}<p class="soft">{facts.join(' · ')}</p>{/if}
{#if leftOut.length > 0}
  <details {open}>
    <summary>Left out: {leftOutSummary(report)}</summary>
    <ul class="soft">
      {#each leftOut as part, index (index)}
        <li>
          {leftOutLine(part)}{#if part.sample}<q><bdi>{part.sample}</bdi></q>{/if}
        </li>
      {/each}
      {#if more}<li>And {more.toLocaleString('en-US')} more</li>{/if}
    </ul>
  </details>
{/if}
{#if warnings.length > 0}
  <details open={warnings.length <= 3}>
    <summary class="warned">{counted(warnings.length + moreWarnings, 'warning')}</summary>
    <ul class="soft">
      {#each warnings as { place, detail }, index (index)}<li>{place}: {detail}</li>{/each}
      {#if moreWarnings}<li>And {moreWarnings.toLocaleString('en-US')} more</li>{/if}
    </ul>
  </details>
{/if}
{#each doubts as doubt, index (index)}
  <p>{doubt.detail}</p>
  {#if onpick}<Choices fault={doubt} {onpick} />{/if}
{/each}

<style>
  p,
  li {
    overflow-wrap: anywhere;
  }

  ul {
    margin: 0;
    padding-inline-start: 18px;
    list-style: disc;
  }

  .warned {
    color: var(--warn);
  }

  q {
    margin-inline-start: 0.5em;
    color: var(--ink);
  }
</style>
