<!-- The frame of a short list that is edited whole: each entry can be moved up, moved down or removed. -->
<script lang="ts" generics="Entry">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';

  interface Props {
    value: Entry[];
    /** What one entry is called. */
    noun: string;
    onchange: (value: Entry[]) => void;
    children: Snippet<[entry: Entry, index: number, change: (entry: Entry) => void]>;
  }

  const { value, noun, onchange, children }: Props = $props();

  const without = (index: number) => value.filter((_, place) => place !== index);

  function move(entry: Entry, from: number, to: number) {
    const next = without(from);
    next.splice(to, 0, entry);
    onchange(next);
  }
</script>

{#if value.length > 0}
  <ol class="stack">
    {#each value as entry, index (index)}
      <li>
        <div class="entry">
          {@render children(entry, index, (next) =>
            onchange(value.map((old, place) => (place === index ? next : old))),
          )}
        </div>
        <div class="tools">
          <Button
            icon={ArrowUp}
            tone="quiet"
            label="Move {noun} {index + 1} up"
            disabled={index === 0}
            onclick={() => move(entry, index, index - 1)}
          />
          <Button
            icon={ArrowDown}
            tone="quiet"
            label="Move {noun} {index + 1} down"
            disabled={index === value.length - 1}
            onclick={() => move(entry, index, index + 1)}
          />
          <Button
            icon={Trash}
            tone="quiet"
            label="Remove {noun} {index + 1}"
            onclick={() => onchange(without(index))}
          />
        </div>
      </li>
    {/each}
  </ol>
{/if}

<style>
  ol {
    gap: 6px;
  }

  li {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    justify-content: flex-end;
    gap: 2px 6px;
    padding: 8px;
    border: 1px solid var(--edge);
    border-radius: 6px;
  }

  .entry {
    flex: 1 1 320px;
    min-width: 0;
  }

  .tools {
    display: flex;
  }
</style>
