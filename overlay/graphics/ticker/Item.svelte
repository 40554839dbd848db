<!-- An item's picture, tag, text and age, in the proportions that the server measured. -->
<script lang="ts">
  import { ageText } from '../../../core/graphics/ticker/age';
  import { imageHeightOf, tagOf, weightOf } from '../../../core/graphics/ticker/layout';
  import { directionOf } from '../../../core/text/direction';
  import type { Item, Metrics } from '../../../schemas/graphics/ticker/state';
  import { oneLine } from '../../../schemas/plain/one-line';
  import { getStage } from '../../context';
  import { held } from '../../frozen';
  import Picture from '../../Picture.svelte';
  import Digits from '../../text/Digits.svelte';
  import { liveDirection } from '../../text/live-text.svelte';
  import Text from '../../text/Text.svelte';

  interface Props {
    item: Item;
    /** Where the item holds only one page of its text. */
    wholeText?: string;
    metrics: Metrics;
    ageFormat: string;
  }

  const { item, wholeText, metrics, ageFormat }: Props = $props();
  const stage = getStage();
  const text = $derived(oneLine(item.text));
  const tag = $derived(oneLine(tagOf(item, metrics.breakingTag)));
  const direction = liveDirection(() => wholeText ?? text);
  const height = $derived(imageHeightOf(item, metrics));
  const age = $derived.by(
    held(() => (item.showAge ? ageText(stage.tick - item.updatedAt, ageFormat, metrics.ages) : '')),
  );
</script>

<div
  class={['sl-item', item.breaking && 'sl-breaking']}
  dir={direction.current}
  style:font-weight={weightOf(item)}
>
  {#if item.image}
    <Picture
      asset={item.image}
      class="sl-item-image"
      style="height: {height}px; width: {height * (item.aspect ?? 1)}px"
    />
  {/if}
  {#if tag || text || age}
    <div class="words">
      {#if tag}<span class="sl-tag" data-plate="grows">
          <span class="tag"><Text text={tag} /></span>
        </span>{/if}
      {#if text}<span class="sl-item-text" data-plate={item.breaking && 'grows'}>
          <Text {text} direction={direction.current} />
        </span>{/if}
      {#if age}
        <span class="sl-age">
          {#if ageFormat === 'relative'}<bdi dir={directionOf(age)}>{age}</bdi>{:else}<Digits
              text={age}
            />{/if}
        </span>
      {/if}
    </div>
  {/if}
</div>

<style>
  @layer base {
    .sl-item,
    .words {
      display: flex;
      align-items: center;
      gap: var(--space);
    }

    .sl-item {
      align-items: var(--align);
    }

    .sl-item > :global(*) {
      flex: none;
    }

    .sl-tag {
      display: flex;
      align-items: center;
      height: 1.1em;
      padding: 0 var(--tag-padding);
    }

    .tag {
      font-size: var(--tag-size);
      font-weight: 700;
      text-transform: uppercase;
    }

    .sl-age {
      font-size: var(--age-size);
      font-weight: 500;
      opacity: 0.7;
    }
  }
</style>
