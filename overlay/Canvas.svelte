<!-- A show's picture at the size of its canvas. -->
<script lang="ts">
  import { createSubscriber } from 'svelte/reactivity';
  import { untrack } from 'svelte';
  import { tokensOf } from '../core/look/tokens';
  import { SECOND } from '../schemas/plain/duration';
  import type { Show } from '../schemas/state';
  import { setStage } from './context';
  import Graphic from './graphics/Graphic.svelte';
  import Sound from './graphics/timer/Sound.svelte';
  import { fileUrl } from './images';
  import { keyOf, withLingering } from './lingering.svelte';
  import type { Clock } from './link/clock.svelte';
  import './themes/base.css';
  import './themes/news.css';
  import './themes/sport.css';
  import './themes/minimal.css';

  interface Props {
    show: Show;
    clock: Clock;
    only: string[] | undefined;
    sound: boolean;
  }

  const props: Props = $props();
  const clock = untrack(() => props.clock);
  const show = $derived(props.show);

  const eachSecond = createSubscriber((update) => {
    let cancel: () => void;
    const wait = () => {
      cancel = clock.at((Math.floor(clock.now() / SECOND) + 1) * SECOND, () => {
        update();
        wait();
      });
    };
    wait();
    return () => cancel();
  });

  setStage({
    clock,
    openedAt: clock.now(),
    get show() {
      return show;
    },
    get tick() {
      eachSecond();
      void clock.epoch;
      return Math.floor(clock.now() / SECOND) * SECOND;
    },
  });

  const graphics = withLingering(clock, () =>
    show.graphics.filter(({ id }) => props.only?.includes(id) ?? true),
  );
  const tokens = $derived(
    Object.entries(tokensOf(show))
      .map(([name, value]) => `${name}: ${value}`)
      .join('; '),
  );
</script>

<div class="sl-canvas" data-theme={show.settings.theme.name} style={tokens}>
  {#each graphics.current as graphic (keyOf(graphic))}
    <Graphic {graphic} />
    {#if props.sound && graphic.kind === 'timer'}
      {@const url = fileUrl(show, graphic.settings.sound)}
      {#if url}<Sound timer={graphic} {url} />{/if}
    {/if}
  {/each}
</div>
