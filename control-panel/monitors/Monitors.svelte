<script lang="ts">
  import { inPicture } from '../../core/show/presence';
  import { timed } from '../../overlay/timed.svelte';
  import { SECOND } from '../../schemas/plain/duration';
  import { getDesk } from '../state/desk.svelte';
  import { getPreview } from '../state/preview.svelte';
  import Monitor from './Monitor.svelte';
  import { rehearse } from './rehearse';

  const desk = getDesk();
  const preview = getPreview();
  const { next } = $derived(preview);
  // Rehearsed again each second, since what a cue does can depend on when it is taken.
  const rehearsed = timed(desk.link.clock, (now) => [
    rehearse(desk.show, next?.commands ?? [], now),
    next ? now + SECOND : null,
  ]);
  const rehearsal = $derived(rehearsed.current);
  const fault = $derived(next?.fault ?? rehearsal.fault);
  const onAir = $derived(
    desk.show.graphics.filter((graphic) => inPicture(graphic, desk.link.clock.now())).length,
  );
</script>

<div class="monitors">
  <section class:ready={next && !fault} aria-label="Preview">
    <div class="tally">
      <h2>Preview</h2>
      <span class="clipped">{next?.name ?? 'Nothing is next'}</span>
    </div>
    <Monitor name="preview" show={rehearsal.show}>
      {#if fault}<p class="fault" role="alert">{fault}</p>{/if}
    </Monitor>
  </section>
  <section class:live={onAir > 0} aria-label="Program">
    <div class="tally">
      <h2>Program</h2>
      <span class="clipped">
        {desk.link.online ? (onAir > 0 ? `${onAir} on air` : 'Clear') : 'As last heard'}
      </span>
    </div>
    <Monitor name="program" show={desk.show} />
  </section>
</div>

<style>
  .monitors {
    --tallest: 34vh;
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--gap);
  }

  section {
    --tally: var(--hover);
    min-width: 0;
    overflow: hidden;
    border: 2px solid var(--tally);
    border-radius: var(--corner);
    background: var(--well);
  }

  .ready {
    --tally: var(--next);
    --on-tally: var(--on-bright);
  }

  .live {
    --tally: var(--air);
    --on-tally: #fff;
  }

  .tally {
    display: flex;
    gap: 8px;
    padding: 2px 8px 4px;
    background: var(--tally);
    color: var(--on-tally, var(--ink));
  }

  .fault {
    position: absolute;
    inset: 0 0 auto;
    max-height: 100%;
    padding: 4px 8px;
    overflow: hidden;
    background: var(--warn-wash);
    color: var(--warn);
    font-size: var(--small);
  }

  @media (max-width: 899px) {
    .tally,
    h2 {
      gap: 5px;
      font-size: 11px;
    }

    .tally {
      padding: 0 4px 2px;
    }
  }
</style>
