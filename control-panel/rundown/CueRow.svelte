<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { nameOf } from '../../core/lists';
  import { warningAbout } from '../../core/show/time-zones';
  import type { Cue } from '../../schemas/state';
  import { copyAsCurl, copyAsUrl } from '../buttons/copy-action';
  import { cueLacksScene } from '../obs/scenes';
  import { getDesk } from '../state/desk.svelte';
  import { idFor } from '../state/ids';
  import { copyName } from '../state/names';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { summaryOf } from './cue-words';
  import { lacksGraphic } from './lacks-graphic';

  interface Props {
    cue: Cue;
    number: number;
    /** Of all the cues, folded. */
    names: Set<string>;
    onpick: () => void;
    onedit: () => void;
    /** Set while the row is a search's match. */
    ontake: (() => void) | undefined;
  }

  const { cue, number, names, onpick, onedit, ontake }: Props = $props();
  const desk = getDesk();
  const runs = desk.can('cue.take');
  const take = $derived({ type: 'cue.take' as const, cue: cue.id });
  const name = $derived(nameOf(cue));
  const summary = $derived(summaryOf(cue, desk.show, names));

  function duplicate() {
    const copy = idFor(cue.id, desk.show.cues, 'cue');
    const before = desk.show.cues[number]?.id ?? null;
    void desk.act(
      { type: 'cue.put', ...cue, cue: copy, name: copyName(name), source: undefined },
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
  onclick={onpick}
  ondblclick={onedit}
>
  <strong class="clipped">{name}</strong>
  <span class="soft clipped figures">{summary}</span>
</button>
{#if lacksGraphic(cue, desk.show)}<Badge tone="warn">Graphic missing</Badge>{/if}
{#if cueLacksScene(cue, desk.obs)}<Badge tone="warn">Scene missing</Badge>{/if}
{#if warningAbout(desk.show, 'cue', cue.id)}<Badge tone="warn">Time zone unclear</Badge>{/if}
{#if ontake}
  <div class="take"><Button tone="next" label="Take {name} now" onclick={ontake}>Take</Button></div>
{/if}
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

  .take {
    order: 1;
  }

  button:disabled {
    cursor: default;
  }
</style>
