<!-- What the operator must know whichever view is open. -->
<script lang="ts">
  import { nameOf } from '../../core/lists';
  import { nextCue } from '../../core/rundown/cues';
  import { graphicName } from '../../core/show/graphics';
  import { timed } from '../../overlay/timed.svelte';
  import { selects } from '../../schemas/plain/selection';
  import { getDesk } from '../state/desk.svelte';
  import { waitText } from '../state/words';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';

  const desk = getDesk();
  const show = $derived(desk.loaded);
  const unseen = $derived(
    desk.attendance && desk.overlays.length === 0 && show?.graphics.some(({ onAir }) => onAir),
  );
  const undrawn = $derived(
    desk.overlays.length > 0 &&
      show?.graphics.find(({ id, onAir }) => onAir && !desk.overlays.some((output) => selects(output, id))),
  );
  const failing = $derived(
    !unseen && !undrawn && show?.sources.some(({ failure, settings }) => failure && !settings.paused),
  );
  const following = timed(desk.link.clock, (now) => {
    const at = show?.rundown.followAt;
    const cue = show && nextCue(show);
    return at && cue ? [`${nameOf(cue)} follows in ${waitText(at - now)}`, now + 250] : [undefined, null];
  });
</script>

<div class="alerts">
  {#if desk.notice}
    <p class={['notice', desk.notice.tone]} role={desk.notice.tone === 'warning' ? 'alert' : 'status'}>
      {desk.notice.text}
    </p>
  {/if}
  {#if following.current}
    <div class="notice following cluster">
      <span class="figures">{following.current}</span>
      {#if desk.can('rundown.hold')}
        <Button onclick={() => desk.act({ type: 'rundown.hold' })}>Hold</Button>
      {/if}
    </div>
  {/if}
</div>

<!-- Laid over the header, so that no button moves under a finger when a warning comes or goes. -->
<div class="standing">
  {#if !desk.link.online}
    <Warning><strong>Offline.</strong> Nothing is sent, and your drafts are kept.</Warning>
  {:else if failing}
    <Warning><a href="#sources">A source is failing</a>; its last items stay.</Warning>
  {:else if unseen}
    <Warning>On air, but <a href="#outputs">no output is connected</a>.</Warning>
  {:else if undrawn}
    {@const name = graphicName(undrawn)}
    <Warning>
      On air, but <a href="#outputs">no output draws</a> <span class="name" title={name}>{name}</span>.
    </Warning>
  {/if}
</div>

<style>
  .alerts {
    position: fixed;
    z-index: 13;
    left: 8px;
    right: 8px;
    bottom: 72px;
    display: grid;
    justify-items: center;
    gap: 6px;
    pointer-events: none;
  }

  .notice {
    max-width: 640px;
    padding: 10px 14px;
    border: 1px solid var(--edge-strong);
    border-radius: var(--corner);
    background: var(--hover);
    overflow-wrap: anywhere;
  }

  .warning {
    border-color: var(--warn);
    background: var(--warn-wash);
    color: var(--warn);
  }

  .following {
    gap: 12px;
    min-height: calc(var(--control) + 10px);
    padding: 4px 4px 4px 14px;
    border-color: var(--next);
    background: var(--pane);
    pointer-events: auto;
  }

  .standing {
    position: fixed;
    top: 8px;
    right: 220px;
    z-index: 13;
  }

  /* A long one would cover the header's links. */
  .name {
    display: inline-block;
    max-width: 11ch;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    vertical-align: bottom;
  }

  @media (max-width: 899px) {
    .standing {
      top: 3px;
      left: 38px;
      right: 56px;
    }

    .standing :global(.warning) {
      min-height: 32px;
      padding: 0 6px;
      font-size: var(--small);
      line-height: 1.2;
    }
  }
</style>
