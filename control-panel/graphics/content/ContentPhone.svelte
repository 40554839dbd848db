<!-- A scoreboard's scores, a playlist's steps, or else the words of the one content. -->
<script lang="ts">
  import { entriesOf } from '../../../core/graphics/content/entries';
  import { placeOf, positionOf } from '../../../core/graphics/content/place';
  import { isScoreboard } from '../../../core/graphics/content/scores';
  import { scoredContent, viewContent } from '../../../core/graphics/content/view';
  import { timed } from '../../../overlay/timed.svelte';
  import { checkContent, contentSchemaOf } from '../../../schemas/content';
  import type { ContentGraphic } from '../../../schemas/graphics/content/state';
  import { templatesOf } from '../../../templates/catalogue';
  import { templateOf } from '../../../templates/registry';
  import DraftForm from '../../forms/DraftForm.svelte';
  import Form from '../../forms/Form.svelte';
  import { allAired, specsOf, type Values } from '../../forms/spec';
  import { faultsOf } from '../../packages/faults';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';
  import Warning from '../../ui/Warning.svelte';
  import { contentDraft, liveFieldsOf, prepared } from './draft';
  import { entryTitle } from './entry-words';
  import PackageControls from './PackageControls.svelte';
  import { isControlled } from './package-steps';

  /** Uploads, code and the template itself are the producer's. */
  const TYPED = ['text', 'lines', 'number', 'duration', 'flag', 'choice'];

  const { graphic }: { graphic: ContentGraphic } = $props();
  const desk = getDesk();
  const target = $derived({ graphic: graphic.id });
  const templates = $derived(templatesOf(desk.show));
  const live = timed(desk.link.clock, (now) => [
    { scored: scoredContent(graphic, now), position: positionOf(placeOf(graphic, now)) },
    viewContent(graphic, now).nextChangeAt,
  ]);
  const { scored, position } = $derived(live.current);

  const draft = contentDraft(desk, () => graphic);
  const specs = $derived(
    allAired(specsOf(contentSchemaOf(templateOf(draft.value, templates)))).filter(
      ({ key, control }) => TYPED.includes(control) && !liveFieldsOf(draft.value).includes(key),
    ),
  );
  const checked = $derived(checkContent(prepared(draft.value, graphic), templates));
  const save = async () =>
    checked.fault ? undefined : desk.send({ type: 'content.set', ...target, content: checked.value });
</script>

{#if isScoreboard(scored)}
  <div class="pair">
    {#each ['home', 'away'] as const as side (side)}
      {@const team = scored[side] || side}
      {@const add = (by: number) => desk.act({ type: 'content.score', ...target, side, by })}
      <div class="stack team">
        <h2 class="clipped">{team}</h2>
        <p class="score figures">{scored[`${side}Score`]}</p>
        <Button class="large" tone="primary" label="{team} +1" onclick={() => add(1)}>+1</Button>
        <Button label="{team} −1" onclick={() => add(-1)}>−1</Button>
      </div>
    {/each}
  </div>
{/if}

<PackageControls {graphic} large />
{#each faultsOf(graphic, desk).filter(({ stopped }) => stopped) as { text } (text)}<Warning>
    {text}
  </Warning>{/each}

{#if graphic.entryIds.length > 0}
  <div class="pair">
    <Button class="large" onclick={() => desk.act({ type: 'content.previous', ...target })}>Previous</Button>
    <Button class="large" tone="primary" onclick={() => desk.act({ type: 'content.next', ...target })}>
      Next
    </Button>
  </div>
  <ol>
    {#each entriesOf(graphic) as { id, content }, index (id)}
      <li {@attach (row) => void (index === position && row.scrollIntoView({ block: 'nearest' }))}>
        <Button
          aria-pressed={index === position}
          onclick={() => desk.act({ type: 'content.go', ...target, entry: id })}
        >
          <span class="grow clipped" dir="auto">{entryTitle(content, templates)}</span>
        </Button>
      </li>
    {/each}
  </ol>
{:else if specs.length > 0}
  <DraftForm {draft} fault={checked.fault} button="Change it now" {save}>
    <Form
      {specs}
      value={draft.value}
      fault={checked.fault}
      onchange={(next: Values) => (draft.value = next)}
    />
  </DraftForm>
{:else if !isControlled(templateOf(scored, templates))}
  <p>This graphic has no words to change and no playlist to step through.</p>
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--gap);
  }

  .pair :global(.large) {
    --control: 96px;
    font-size: 24px;
  }

  .team {
    text-align: center;
  }

  h2 {
    font-size: 18px;
  }

  .score {
    font-size: 64px;
    font-weight: 700;
    line-height: 1;
  }

  ol {
    min-height: 120px;
    overflow: auto;
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    padding-bottom: 4px;
    scroll-margin: 104px;
  }
</style>
