<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { innerHeight } from 'svelte/reactivity/window';
  import { namesCovered } from '../../core/layouts/covering';
  import { inLayout, layoutOf } from '../../core/layouts/view';
  import { graphicName } from '../../core/show/graphics';
  import { inPicture } from '../../core/show/presence';
  import { timed } from '../../overlay/timed.svelte';
  import { SECOND } from '../../schemas/plain/duration';
  import LayoutPick from '../layout/LayoutPick.svelte';
  import MonitorTally from '../obs/MonitorTally.svelte';
  import { panelOf } from '../graphics/registry';
  import { getDesk } from '../state/desk.svelte';
  import { getPreview } from '../state/preview.svelte';
  import { stored } from '../state/stored';
  import Monitor from './Monitor.svelte';
  import { rehearse } from './rehearse';
  import Resizer from './Resizer.svelte';

  /** In pixels: the least height that can be chosen, and that a short window brings about by itself. */
  const [LEAST, SMALL] = [72, 110];
  /** In pixels: the height that the rest of the desk needs, and the width of a tally beside its picture. */
  const [DESK, TALLY] = [570, 120];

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
  let watched = $state(stored.get<string>(`${desk.id} monitors`));
  const layout = $derived(layoutOf(desk.show, watched));
  const program = $derived(inLayout(desk.show, layout));
  const previewed = $derived(inLayout(rehearsal.show, layoutOf(rehearsal.show, watched)));
  const covered = $derived(namesCovered(desk.show, rehearsal.show, desk.link.clock.now()));
  const onAir = $derived(
    desk.show.graphics.filter((graphic) => inPicture(graphic, desk.link.clock.now())).length,
  );
  const failed = $derived(
    desk.show.graphics
      .filter((graphic) => graphic.onAir && panelOf(graphic).faults?.(graphic, desk)[0]?.stopped)
      .map(graphicName),
  );
  const narrow = new MediaQuery('max-width: 899px');
  let chosen = $state(stored.get<number>('monitor height'));
  let width = $state(0);
  const { canvas } = $derived(program.settings);
  const aspect = $derived(canvas.width / canvas.height);
  const windowHeight = $derived(innerHeight.current ?? 0);
  const most = $derived(Math.max(LEAST, Math.min(windowHeight * 0.45, width / 2 / aspect)));
  const height = $derived(
    narrow.current
      ? windowHeight * 0.34
      : Math.max(
          LEAST,
          Math.min(most, chosen ?? Math.min(windowHeight * 0.34, Math.max(SMALL, windowHeight - DESK))),
        ),
  );
  const beside = $derived(!narrow.current && height * aspect + TALLY < width / 2);

  function watch(id: string | undefined) {
    watched = id;
    stored.set(`${desk.id} monitors`, id);
  }

  function resize(to: number | undefined) {
    chosen = to;
    stored.set('monitor height', to);
  }
</script>

<div
  class="monitors"
  class:beside
  style:--tallest="{height}px"
  style:--picture="{height * aspect}px"
  bind:clientWidth={width}
>
  <section class:ready={next && !fault} aria-label="Preview">
    <div class="tally">
      <h2>Preview</h2>
      <span class="clipped">{next?.name ?? 'Nothing is next'}</span>
    </div>
    {#key layout?.id}<Monitor name="preview" show={previewed}>
        {#if fault}<p class="fault" role="alert">{fault}</p>
        {:else if covered.length > 0}<p class="fault">
            In the same place as {covered.join(', ')}
          </p>{/if}
      </Monitor>{/key}
  </section>
  <section class:live={onAir > 0} aria-label="Program">
    <div class="tally">
      <h2>Program</h2>
      <span class="clipped">
        {desk.link.online ? (onAir > 0 ? `${onAir} on air` : 'Clear') : 'As last heard'}
      </span>
      {#if !narrow.current}<MonitorTally />{/if}
      <LayoutPick label="Layout on the monitors" value={watched} onchange={watch} />
      {#if failed.length > 0}
        <strong class="failed clipped" role="alert">Failed: {failed.join(', ')}</strong>
      {/if}
    </div>
    {#key layout?.id}<Monitor name="program" show={program} />{/key}
    {#if narrow.current}<MonitorTally />{/if}
  </section>
  <Resizer {height} least={LEAST} {most} onresize={resize} />
</div>

<style>
  .monitors {
    position: relative;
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

  .tally :global(.layout-pick) {
    min-width: 0;
    height: 22px;
    min-height: 0;
    margin: 0 0 -2px auto;
    padding-block: 0;
    font-size: var(--small);
  }

  .beside .tally :global(.layout-pick) {
    max-width: calc(100% - 12px);
    margin: auto auto 6px 6px;
  }

  /* A small picture leaves room at its side, so the tally takes none of the height. */
  .beside section {
    display: grid;
    grid-template-columns: minmax(0, 1fr) var(--picture);
  }

  .beside .tally {
    flex-direction: column;
    gap: 4px;
    height: var(--tallest);
    padding: 0;
    overflow: hidden;
    background: none;
    color: var(--ink);
  }

  .beside h2 {
    padding: 2px 8px 4px;
    background: var(--tally);
    color: var(--on-tally, var(--ink));
  }

  .beside .clipped {
    padding: 0 8px;
    overflow-wrap: anywhere;
    white-space: normal;
  }

  .beside .tally :global(.lamp) {
    align-self: start;
    margin: 0 3px;
  }

  h2 {
    flex: none;
  }

  .failed {
    padding: 0 6px;
    border-radius: 4px;
    background: var(--warn);
    color: var(--on-bright);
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

    .tally :global(.layout-pick) {
      flex: none;
      max-width: 84px;
      height: 18px;
      padding-inline: 2px 0;
      font-size: 11px;
    }
  }
</style>
