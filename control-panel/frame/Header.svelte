<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import { getDesk, VIEWS, type View } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Operators from './Operators.svelte';

  const { view, onhelp }: { view: View; onhelp: () => void } = $props();
  const desk = getDesk();
  const name = $derived(desk.loaded?.settings.name || desk.loaded?.id || 'Strapline');
  const outputs = $derived(desk.attendance?.outputs.length ?? 0);
  const attention = $derived(
    (desk.loaded?.sources ?? []).reduce(
      (sum, { waiting, failure }) => sum + waiting.length + (failure ? 1 : 0),
      0,
    ),
  );
</script>

<svelte:head><title>{desk.loaded ? `${name} · ` : ''}Strapline</title></svelte:head>

<header>
  <img src="/icon.svg" alt="" width="26" height="26" />
  <h1 class="clipped">{name}</h1>
  <nav aria-label="Views">
    {#each Object.entries(VIEWS).filter(([key]) => desk.loaded || key === 'shows') as [key, title] (key)}
      <a href="#{key}" aria-current={key === view && 'page'}>
        {title}{#if key === 'outputs' && outputs > 0}<span class="count">
            {outputs}
          </span>{/if}{#if key === 'sources' && attention > 0}<span class="count attention">
            {attention}
          </span>{/if}
      </a>
    {/each}
  </nav>
  <span class="link soft" class:online={desk.link.online}>{desk.link.online ? 'Connected' : 'Offline'}</span>
  <Operators />
  <Button class="wide-only" icon={Keyboard} tone="quiet" label="Keyboard shortcuts" onclick={onhelp} />
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 0 10px;
    padding: 0 var(--gap);
    border-bottom: 1px solid var(--edge);
    background: var(--pane);
  }

  h1 {
    max-width: 30vw;
    font-size: 15px;
  }

  nav {
    flex: 1;
    display: flex;
    margin-left: 16px;
  }

  a {
    padding: 14px;
    color: var(--ink-soft);
    text-decoration: none;
    white-space: nowrap;
    outline-offset: -4px;
  }

  a[aria-current='page'] {
    color: var(--ink);
    box-shadow: inset 0 -2px var(--action);
  }

  .count {
    margin-left: 5px;
    color: var(--next);
  }

  .attention {
    color: var(--warn);
  }

  .link::before {
    content: '';
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 6px;
    border-radius: 50%;
    background: var(--warn);
  }

  .online::before {
    background: var(--next);
  }

  @media (max-width: 899px) {
    header {
      flex-wrap: wrap;
      gap: 0 6px;
    }

    h1 {
      flex: 1;
      max-width: none;
    }

    nav {
      order: 1;
      flex-basis: 100%;
      margin: 0;
    }

    a {
      flex: auto;
      padding: 8px 0 10px;
      font-size: min(14px, 4vw);
      text-align: center;
    }
  }
</style>
