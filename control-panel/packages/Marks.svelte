<!-- A Lottie's marks, set against a picture of any one of its frames. -->
<script lang="ts">
  import Crosshair from '@lucide/svelte/icons/crosshair';
  import { untrack } from 'svelte';
  import { equal } from '../../core/equal';
  import { check } from '../../schemas/explain';
  import { lottieMarks } from '../../schemas/lottie';
  import type { LottieMarks } from '../../schemas/plain/package';
  import NumberInput from '../designer/inspector/NumberInput.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Warning from '../ui/Warning.svelte';
  import LottieFrame from './LottieFrame.svelte';

  const LABELS = {
    in: 'In begins',
    hold: 'Holds at',
    loop: 'Loops until',
    out: 'Out begins',
    end: 'Out ends',
  };
  type Mark = keyof typeof LABELS;
  const FAULTS: Record<string, string> = {
    hold: 'It cannot hold before its way in begins',
    loop: 'A loop must end after the frame at which it holds',
    end: 'Its way out cannot end before it begins',
  };

  let { upload, marks = $bindable() }: { upload: string; marks: LottieMarks } = $props();
  const desk = getDesk();
  const asset = $derived(desk.show.assets.find(({ id }) => id === upload));
  const facts = $derived(asset?.lottie);
  const [first, end] = $derived(facts?.frames ?? [0, 0]);
  let frame = $state(untrack(() => marks.hold));
  const { fault } = $derived(check(lottieMarks, marks));
  const spans = $derived([
    { name: 'In', from: marks.in, to: marks.hold },
    { name: 'Loop', from: marks.hold, to: marks.loop ?? marks.hold },
    { name: 'Out', from: marks.out, to: marks.end },
  ]);
  const share = (frames: number) => `${(100 * frames) / (end - first || 1)}%`;

  function set(mark: Mark, to: number | undefined) {
    if (to === undefined && mark !== 'loop') return;
    const within = to === undefined ? to : Math.max(first, Math.min(end, to));
    const { loop, ...others } = { ...marks, [mark]: within };
    marks = loop === undefined ? others : { ...others, loop };
    frame = within ?? frame;
  }
</script>

{#if asset && facts}
  <div class="stack marks">
    <LottieFrame {asset} {frame} />
    <div>
      <input
        type="range"
        aria-label="Frame"
        min={Math.floor(first)}
        max={Math.ceil(end)}
        bind:value={frame}
      />
      <div class="spans" aria-hidden="true">
        {#each spans.filter(({ from, to }) => to > from) as { name, from, to } (name)}
          <span class={['clipped', name]} style:left={share(from - first)} style:width={share(to - from)}>
            {name}
          </span>
        {/each}
      </div>
    </div>
    <div class="line">
      <p class="grow figures">Frame {frame}, at {((frame - first) / facts.frameRate).toFixed(2)} s</p>
      <Button tone="quiet" disabled={equal(marks, facts.marks)} onclick={() => (marks = { ...facts.marks })}>
        Use the file’s marks
      </Button>
    </div>
    <div class="field-grid">
      {#each Object.entries(LABELS) as [Mark, string][] as [mark, label] (mark)}
        <div class="line mark">
          <label class="grow">
            {label}
            <NumberInput
              value={marks[mark]}
              placeholder={mark === 'loop' ? 'No loop' : ''}
              aria-invalid={fault?.field === mark}
              onfocus={() => (frame = marks[mark] ?? frame)}
              onchange={(to) => set(mark, to)}
            />
          </label>
          <Button icon={Crosshair} label="{label}: this frame" onclick={() => set(mark, frame)} />
        </div>
      {/each}
    </div>
    {#if fault}<Warning>{FAULTS[fault.field] ?? fault.detail}</Warning>{/if}
  </div>
{/if}

<style>
  .marks {
    --narrowest-field: 112px;
    gap: 4px;
  }

  input[type='range'] {
    display: block;
    min-height: 24px;
    margin: 0;
    padding: 0;
    border: 0;
    accent-color: var(--action);
  }

  /* As far in as the middle of the slider's thumb goes. */
  .spans {
    position: relative;
    height: 18px;
    margin: 0 8px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--well);
  }

  .spans span {
    position: absolute;
    height: 100%;
    background: var(--action);
    color: var(--on-bright);
    font-size: var(--small);
    font-weight: 700;
    text-align: center;
    box-shadow: 0 0 0 1px var(--well);
  }

  .spans .Loop {
    background: var(--ink-soft);
  }

  .mark {
    align-items: flex-end;
    gap: 2px;
    font-size: 13px;
    white-space: nowrap;
  }

  .mark :global(input) {
    display: block;
  }
</style>
