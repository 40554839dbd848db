<!-- A squad to pick from, with the likely players first, or for a team without one a field. -->
<script lang="ts">
  import type { Side } from '../../../../schemas/graphics/match/state';
  import Button from '../../../ui/Button.svelte';
  import { LIKELY, rankOf, type Group } from '../player-order';
  import { getScoring } from '../scoring.svelte';
  import { playerWords, surname } from '../words';

  interface Props {
    side: Side;
    first?: Group;
    /** The id of the player who is chosen now. */
    chosen?: string | null;
    /** Keeps the chosen player where they stood with those playing first, which is under the finger that chose them. */
    pinned?: boolean;
    /** Both are undefined for nobody. */
    onpick: (player: string | undefined, words: string | undefined) => void;
  }

  const { side, first = 'playing', chosen, pinned = false, onpick }: Props = $props();
  const scoring = getScoring();
  const ranks = $derived.by(() => {
    const { squad } = scoring.match.settings[side];
    const among = (group: Group) =>
      new Map(squad.map(({ id }) => [id, rankOf(scoring.view, side, group, id)]));
    return { playing: among('playing'), bench: among('bench') };
  });
  const rank = (group: Group, { id }: { id: string }) => ranks[group].get(id) ?? LIKELY;
  const beginningWith = (group: Group) =>
    [...scoring.match.settings[side].squad].sort((one, other) => rank(group, one) - rank(group, other));
  const players = $derived.by(() => {
    const list = beginningWith(first);
    const isChosen = ({ id }: { id: string }) => id === chosen;
    const from = pinned ? list.findIndex(isChosen) : -1;
    if (from >= 0) list.splice(beginningWith('playing').findIndex(isChosen), 0, ...list.splice(from, 1));
    return list;
  });
  let typed = $state('');
  let lastPicked: string | undefined | null = null;

  /** A browser counts a quick tap on a neighbour as a double one too, so only the same answer is passed over. */
  function pick({ detail }: MouseEvent, player?: string, words?: string) {
    const isRepeat = detail > 1 && player === lastPicked;
    lastPicked = player;
    if (!isRepeat) onpick(player, words);
  }

  function submit(event: SubmitEvent) {
    event.preventDefault();
    const given = typed.trim() || undefined;
    typed = '';
    onpick(given, given);
  }
</script>

{#if players.length > 0}
  <div class="players">
    {#each players as player (player.id)}
      <Button
        class={[rank(first, player) > LIKELY && 'unlikely']}
        title={playerWords(player)}
        aria-pressed={chosen === undefined ? undefined : chosen === player.id}
        onclick={(event) => pick(event, player.id, playerWords(player))}
      >
        <strong class="figures">{player.number}</strong>
        <!-- Beside a number there is room only for the name on the shirt. -->
        <span class="name" dir="auto">{player.number ? surname(player.name) : player.name}</span>
      </Button>
    {/each}
    <Button class="unlikely" onclick={pick}><span>No name</span></Button>
  </div>
{:else}
  <form class="line" onsubmit={submit}>
    <input
      aria-label="Number or name"
      placeholder="Number or name"
      maxlength="60"
      autocomplete="off"
      bind:value={typed}
    />
    <Button type="submit">{typed.trim() ? 'Use it' : 'No name'}</Button>
  </form>
{/if}

<style>
  .players {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(calc(var(--control) * 2.2), 1fr));
    gap: 4px;
  }

  .players :global(.button) {
    justify-content: flex-start;
    gap: 5px;
    padding: 0 6px;
  }

  .players :global(.unlikely:not([aria-pressed='true'])) {
    background: none;
    box-shadow: inset 0 0 0 1px var(--edge);
    color: var(--ink-soft);
  }

  span {
    font-size: 0.88em;
  }

  .name {
    max-height: 2.3em;
    overflow: hidden;
    line-height: 1.15;
    text-align: start;
    text-overflow: ellipsis;
    white-space: normal;
  }
</style>
