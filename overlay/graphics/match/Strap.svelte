<!-- The strap of a match's latest event, in a box of its own. -->
<script lang="ts">
  import { designFor, strapBox } from '../../../core/graphics/match/designs';
  import { strapOf } from '../../../core/graphics/match/strap';
  import type { Match } from '../../../schemas/graphics/match/state';
  import type { Instant } from '../../../schemas/plain/duration';
  import { getStage } from '../../context';
  import { setLook } from '../../text/fit-marks.svelte';
  import { timed } from '../../timed.svelte';
  import type SwitcherComponent from '../../transitions/Switcher.svelte';
  import Filled from './Filled.svelte';

  /** A change whose own time is older than this has come from an undo or a setting, and happens as it is seen. */
  const FRESH_MS = 750;

  /** The switcher loads the script that this is part of, and so is handed in. */
  const { graphic, Switcher }: { graphic: Match; Switcher: typeof SwitcherComponent } = $props();
  const match = $derived(graphic);
  const stage = getStage();
  const template = $derived(designFor(match, 'strap', stage.show));
  const box = $derived(strapBox(match, template, stage.show.settings.canvas));
  const { settings, assets } = $derived(stage.show);
  setLook(() => [settings, assets]);

  const airing = $derived(strapOf(match));
  let last: { event: number | null; at: Instant } | undefined;
  const shown = timed(stage.clock, (now) => {
    const up = airing && now < airing.until ? airing : null;
    const event = up?.event ?? null;
    const due = up?.from ?? airing?.until ?? 0;
    if (last?.event !== event) last = { event, at: last && now - due > FRESH_MS ? now : due };
    return [last, up && up.until];
  });
  const { event, at } = $derived(shown.current);
</script>

<!-- Each strap keeps the match as it last was with its event, so one that is undone leaves with its words. -->
<Switcher
  value={event === null ? null : { match, template, box, since: at }}
  identity={[event, template.id]}
  {at}
  transition={match.settings.airTransition}
  appear
  freeze
  box={{ graphic: `${match.id}.strap`, kind: 'match-strap', layer: stage.depthOf(match) }}
  boxOf={(strap) => strap.box}
>
  {#snippet children({ match, template, box, since })}<Filled {template} {match} {box} {since} />{/snippet}
</Switcher>
