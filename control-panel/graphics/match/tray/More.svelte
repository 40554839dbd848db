<!-- Sets outright what has drifted from the official's board. -->
<script lang="ts">
  import { toSeconds } from '../../../../schemas/plain/duration';
  import type { TimeReader } from '../../../forms/spec';
  import { readingOf } from '../../../forms/typed-text';
  import { durationText } from '../../../state/words';
  import Button from '../../../ui/Button.svelte';
  import Warning from '../../../ui/Warning.svelte';
  import { getScoring, sidesOnScreen } from '../scoring.svelte';
  import { clockReader, shotClockReader } from '../typed-time';
  import Asking from './Asking.svelte';

  const scoring = getScoring();
  const { rules, view, match } = $derived(scoring);
  const typed = $state<Record<string, string>>({});

  const withTyped =
    (use: (text: string) => unknown) => (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
      event.preventDefault();
      use(event.currentTarget.querySelector('input')?.value.trim() ?? '');
    };

  function setTime(type: 'match.set' | 'match.shot-clock', what: string, ms: number | undefined) {
    if (ms !== undefined) scoring.answer(`${what} to ${durationText(ms)}`, { type, value: toSeconds(ms) });
  }
</script>

{#snippet setter(label: string, now: string | number, use: (text: string) => unknown, time?: TimeReader)}
  {@const reading = time && typed[label]?.trim() ? readingOf(time, typed[label]) : undefined}
  {@const isWhole = typeof now === 'number'}
  <form class="line" onsubmit={withTyped(use)}>
    <label class="line grow">
      <span class="grow clipped">{label}</span>
      <input
        required
        autocomplete="off"
        inputmode={isWhole ? 'numeric' : 'text'}
        pattern={isWhole ? '[0-9]+' : undefined}
        placeholder={String(now)}
        oninput={({ currentTarget }) => (typed[label] = currentTarget.value)}
      />
    </label>
    <Button type="submit" label="Set {label}">Set</Button>
  </form>
  {#if reading?.isRead}
    <p class="soft" role="status">{reading.words}</p>
  {:else if reading}
    <Warning>{reading.words}</Warning>
  {/if}
{/snippet}

<Asking title="Correct the board">
  {#if rules.clock !== 'none'}
    {@const time = clockReader(rules, view.period)}
    {@render setter('Clock', view.clock.text, (text) => setTime('match.set', 'clock', time.read(text)), time)}
  {/if}
  {#if view.shotClock}
    {@render setter(
      'Shot clock',
      view.shotClock.text,
      (text) => setTime('match.shot-clock', 'shot clock', shotClockReader.read(text)),
      shotClockReader,
    )}
  {/if}
  {#each sidesOnScreen(match) as side (side)}
    {@const label = `${scoring.nameOf(side)} score`}
    {@render setter(label, view[side].score, (text) =>
      scoring.answer(`${label} to ${text}`, { type: 'match.set-score', [side]: Number(text) }),
    )}
  {/each}
  {@render setter(rules.setPoints === null ? 'Period' : 'Set number', view.period, (text) =>
    scoring.answer(`go to period ${text}`, { type: 'match.period', value: Number(text) }),
  )}
</Asking>

<style>
  label,
  p {
    padding-left: 6px;
  }

  p {
    padding-right: 6px;
    text-align: end;
  }

  input {
    width: 84px;
  }
</style>
