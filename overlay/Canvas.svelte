<!-- A show's picture at the size of its canvas. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { tokensOf } from '../core/look/tokens';
  import { selects } from '../schemas/plain/selection';
  import type { Show } from '../schemas/state';
  import { isFramed } from '../templates/framed';
  import { setStage, type Purpose } from './context';
  import { designs } from './designs.svelte';
  import { eachSecond } from './each-second';

  import Graphic from './graphics/Graphic.svelte';
  import { componentsOf } from './graphics/registry';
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
    except?: string[];
    sound: boolean;
    purpose: Purpose | undefined;
  }

  const props: Props = $props();
  const clock = untrack(() => props.clock);
  const show = $derived(props.show);
  let hadFrames = false;
  // For good, so that a package which is removed can still leave.
  const framed = $derived.by(() => (hadFrames ||= show.templates.some(isFramed)));
  const second = eachSecond(clock);

  setStage({
    clock,
    openedAt: clock.now(),
    // Packages' frames come last in the page, so the order within one layer has to be spelt out.
    depthOf: ({ id, settings: { layer } }) =>
      framed ? layer * 1_000 + graphics.current.findIndex((one) => one.id === id) : layer,
    readingOf: (read) => designs.current?.readingOf(read),
    get show() {
      return show;
    },
    get purpose() {
      return props.purpose;
    },
    get sound() {
      return props.sound;
    },
    get tick() {
      return second();
    },
  });

  const graphics = withLingering(clock, () => show.graphics.filter(({ id }) => selects(props, id)));
  const tokens = $derived(
    Object.entries(tokensOf(show))
      .map(([name, value]) => `${name}: ${value}`)
      .join('; '),
  );
</script>

<div class="sl-canvas" lang={show.settings.language} data-theme={show.settings.theme.name} style={tokens}>
  {#each graphics.current as graphic (keyOf(graphic))}
    {@const { Beside, Sound } = componentsOf(graphic)}
    <Graphic {graphic} />
    <Beside {graphic} />
    {#if props.sound && Sound}<Sound {graphic} />{/if}
  {/each}
  {#if framed}
    {@const Frames = designs.current?.Frames}
    <Frames graphics={graphics.current} sound={props.sound} purpose={props.purpose} />
  {/if}
</div>
