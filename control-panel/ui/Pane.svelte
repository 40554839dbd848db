<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Whether the content runs to the pane's edges, as a list does. */
    flush?: boolean;
    tools?: Snippet;
    children: Snippet;
  }

  const { title, flush = false, tools, children }: Props = $props();
  const id = $props.id();
</script>

<section aria-labelledby={id}>
  <div class="head cluster">
    <h2 {id} class="grow clipped">{title}</h2>
    {@render tools?.()}
  </div>
  <div class="body stack" class:flush>{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    border-radius: var(--corner);
    background: var(--pane);
  }

  .head {
    min-height: calc(var(--control) + 12px);
    padding: 6px 6px 6px var(--gap);
    border-bottom: 1px solid var(--edge);
  }

  h2 {
    min-width: 64px;
  }

  .body {
    position: relative;
    flex: 1;
    min-height: 0;
    padding: var(--gap);
    overflow: auto;
    /* A field that takes the focus must not be left behind the controls that are kept in view. */
    scroll-padding-bottom: 110px;
  }

  .flush {
    gap: 0;
    scroll-padding: 0;
    padding: 0;
  }
</style>
