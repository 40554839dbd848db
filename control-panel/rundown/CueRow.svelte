<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { describeAll } from '../../core/history/describe';
  import { nameOf } from '../../core/lists';
  import { warningAbout } from '../../core/show/time-zones';
  import { toMs } from '../../schemas/plain/duration';
  import type { Cue } from '../../schemas/state';
  import { copyAsCurl, copyAsUrl } from '../buttons/copy-action';
  import { getDesk } from '../state/desk.svelte';
  import { idFor } from '../state/ids';
  import { copyName } from '../state/names';
  import { capitalised, durationText } from '../state/words';
  import Badge from '../ui/Badge.svelte';
  import Menu from '../ui/Menu.svelte';
  import { lacksGraphic } from './lacks-graphic';

  const {
    cue,
    number,
    mark,
    onedit,
  }: { cue: Cue; number: number; mark: 'current' | 'next' | undefined; onedit: () => void } = $props();
  const desk = getDesk();
  const runs = desk.can('cue.take');
  const take = $derived({ type: 'cue.take' as const, cue: cue.id });
  const name = $derived(nameOf(cue));
  const summary = $derived(capitalised(describeAll(cue.commands, desk.show)) || 'No steps yet');

  function pick() {
    desk.armed = undefined;
    void desk.act({ type: 'rundown.pick', cue: cue.id });
  }

  function duplicate() {
    const copy = idFor(cue.id, desk.show.cues, 'cue');
    const before = desk.show.cues[number]?.id ?? null;
    void desk.act(
      { type: 'cue.put', ...cue, cue: copy, name: copyName(name) },
      { type: 'cue.move', cue: copy, before },
    );
  }

  const choices = [
    { label: 'Edit…', choose: () => onedit() },
    { label: 'Take now', choose: () => desk.act(take) },
    { label: 'Duplicate', choose: duplicate },
    { label: 'Copy as URL', hint: 'For a button that takes it', choose: () => copyAsUrl(desk, take) },
    { label: 'Copy as curl', choose: () => copyAsCurl(desk, take) },
    { label: 'Remove', choose: () => desk.act({ type: 'cue.remove', cue: cue.id }) },
  ];
</script>

<button
  type="button"
  class="grow"
  title={runs ? 'Make it next' : undefined}
  disabled={!runs}
  aria-current={mark === 'current' && 'step'}
  onclick={pick}
  ondblclick={onedit}
>
  <span class="clipped"><span class="soft figures">{number}</span> <strong>{name}</strong></span>
  <span class="soft clipped">
    {cue.followAfter === null ? '' : `Follows on in ${durationText(toMs(cue.followAfter))} · `}{summary}
  </span>
</button>
{#if lacksGraphic(cue, desk.show)}<Badge tone="warn">Graphic missing</Badge>{/if}
{#if warningAbout(desk.show, 'cue', cue.id)}<Badge tone="warn">Time zone unclear</Badge>{/if}
{#if mark}<Badge tone={mark === 'next' ? 'next' : 'plain'}>{capitalised(mark)}</Badge>{/if}
{#if runs}
  <Menu icon={Ellipsis} tone="quiet" label="More for {name}" {choices} />
{/if}

<style>
  button {
    display: grid;
    align-content: center;
    align-self: stretch;
    outline-offset: -2px;
  }

  button:disabled {
    cursor: default;
  }
</style>
