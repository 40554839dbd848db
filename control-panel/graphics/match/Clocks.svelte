<script lang="ts">
  import { toMs, SECOND } from '../../../schemas/plain/duration';
  import Button from '../../ui/Button.svelte';
  import { getScoring } from './scoring.svelte';
  import { periodWords } from './words';

  const scoring = getScoring();
  const { rules, view, match } = $derived(scoring);
  const running = $derived(view.clock.status === 'running');
  const disabled = $derived(!scoring.runs || match.game.stage !== 'play' || view.phase === 'final');
  const held = $derived(match.game.shot?.held ?? false);
  const resets = $derived(new Set([rules.shotClock, rules.shotClockShort].filter((value) => value !== null)));

  const nudge = (by: 1 | -1) => scoring.send(`clock ${by > 0 ? '+1' : '−1'} s`, { type: 'match.add', by });
</script>

{#if rules.clock === 'none'}
  <p class="only figures">{periodWords(match, view)}</p>
{:else}
  <div class="row game">
    <Button label="Clock −1 s" {disabled} onclick={() => nudge(-1)}>−1 s</Button>
    <div class="face" class:running>
      <div class="digits figures" role="timer" aria-label="Clock">{view.clock.text}</div>
      <div class="period clipped">{periodWords(match, view)}</div>
    </div>
    <Button label="Clock +1 s" {disabled} onclick={() => nudge(1)}>+1 s</Button>
    <Button
      class="run"
      tone={running ? 'primary' : 'next'}
      disabled={disabled || view.clock.status === 'complete'}
      onclick={() =>
        scoring.send(`${running ? 'stop' : 'start'} the clock`, {
          type: running ? 'match.pause' : 'match.start',
        })}
    >
      {running ? 'Stop' : 'Start'}
    </Button>
  </div>
{/if}

{#if view.shotClock}
  <div class="row shot">
    <div class="line reading">
      <span class="soft">Shot</span>
      <span class="figures" role="timer" aria-label="Shot clock">{view.shotClock.text || '–'}</span>
    </div>
    {#each resets as value (value)}
      {@const text = toMs(value) / SECOND}
      <Button
        label="Shot clock to {text}"
        {disabled}
        onclick={() => scoring.send(`shot clock to ${text}`, { type: 'match.shot-clock', value })}
      >
        <strong>{text}</strong>
      </Button>
    {/each}
    <Button
      label="Hold the shot clock"
      aria-pressed={held}
      {disabled}
      onclick={() =>
        scoring.send(`${held ? 'release' : 'hold'} the shot clock`, {
          type: 'match.shot-clock',
          hold: !held,
        })}
    >
      Hold
    </Button>
  </div>
{/if}

<style>
  .row {
    display: grid;
    gap: 4px;
  }

  .game {
    grid-template-columns: 48px minmax(0, 1fr) 48px 29%;
  }

  .game :global(.button) {
    height: calc(var(--control) * 1.4);
    padding: 0;
  }

  .game :global(.run) {
    font-size: 1.35em;
  }

  .face {
    align-self: center;
    text-align: center;
  }

  .digits,
  .only {
    font-size: calc(var(--control) * 0.82);
    font-weight: 700;
    line-height: 1.05;
    text-align: center;
  }

  .running .digits {
    color: var(--next);
  }

  .period {
    color: var(--ink-soft);
    line-height: 1.2;
  }

  .shot {
    grid-template-columns: 29%;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
  }

  .reading .figures {
    color: var(--warn);
    font-size: calc(var(--control) * 0.7);
    font-weight: 700;
    line-height: 1;
  }
</style>
