<script lang="ts">
  import Picture from '../../overlay/Picture.svelte';
  import Line from '../../overlay/text/Line.svelte';
  import type { DrawingProps } from '../registry';
  import Score from './Score.svelte';

  const { content, box }: DrawingProps<'scoreboard'> = $props();
</script>

{#snippet team(side: 'home' | 'away')}
  {@const logo = content[`${side}Logo`]}
  <div class="sl-team" data-plate data-side={side} style:--team={content[`${side}Colour`]}>
    {#if logo}<Picture asset={logo} />{/if}
    <div class="name"><Line text={content[side]} /></div>
  </div>
{/snippet}

<div class="sl-scoreboard" style:font-size="{Math.min(box.height / 1.9, box.width / 21)}px">
  {@render team('home')}
  <Score side="home" score={content.homeScore ?? 0} />
  <Score side="away" score={content.awayScore ?? 0} />
  {@render team('away')}
  {#if content.status}
    <div class="sl-status" data-plate>
      <div class="status"><Line text={content.status} /></div>
    </div>
  {/if}
</div>

<style>
  @layer base {
    .sl-scoreboard {
      position: absolute;
      inset: 0;
      height: 1.9em;
      margin: auto;
      display: flex;
      overflow: hidden;
      font-weight: 700;
    }

    .sl-team {
      position: relative;
      flex: 1;
      min-width: 0;
      display: flex;
      align-items: center;
      justify-content: center;
      gap: 0.35em;
      padding: 0 0.6em;
    }

    .sl-team[data-side='away'] {
      flex-direction: row-reverse;
    }

    .sl-team::before {
      content: '';
      position: absolute;
      inset: 0 auto 0 0;
      width: 0.24em;
      background: var(--team, transparent);
    }

    .sl-team[data-side='away']::before {
      inset: 0 0 0 auto;
    }

    .sl-team :global(img) {
      flex: none;
      width: 1.3em;
      height: 1.3em;
      object-fit: contain;
    }

    .name {
      min-width: 0;
      font-size: calc(0.82em * var(--scale));
    }

    .sl-status {
      flex: none;
      width: 4.9em;
      padding: 0 0.45em;
      display: flex;
      align-items: center;
      justify-content: center;
    }

    .status {
      min-width: 0;
      font-size: calc(0.8em * var(--scale));
    }
  }
</style>
