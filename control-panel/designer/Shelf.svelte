<!-- The show's designs, this browser's drafts, and the library to copy from. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import { check } from '../../schemas/explain';
  import { templateInput } from '../../schemas/template';
  import type { DesignTemplate } from '../../templates/declaration';
  import { library } from '../../templates/library';
  import { Turns } from '../add/turns';
  import FileButton from '../forms/FileButton.svelte';
  import { filesIn, holdsFiles } from '../import/dropped-files';
  import { takeChosen } from '../packages/arrivals.svelte';
  import PackageShelf from '../packages/PackageShelf.svelte';
  import { getDesk } from '../state/desk.svelte';
  import { counted } from '../state/words';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Confirm, { type Question } from '../ui/Confirm.svelte';
  import Empty from '../ui/Empty.svelte';
  import Menu from '../ui/Menu.svelte';
  import Pane from '../ui/Pane.svelte';
  import { DESIGN_ENDINGS, exportDesign } from './design-files';
  import type { Drafts } from './drafts.svelte';
  import type { DesignDraft } from './editor.svelte';
  import { blankDesign, BLANKS } from './edits/new-layers';
  import { addToShow, graphicsOf, savedDesign } from './show-designs';
  import Thumbnail from './Thumbnail.svelte';

  const { drafts }: { drafts: Drafts } = $props();
  const desk = getDesk();
  const own = $derived(desk.show.templates.flatMap(({ id }) => savedDesign(desk.show, id) ?? []));
  const unsaved = $derived(
    drafts.all.filter(({ base, edited }) => edited && !savedDesign(desk.show, base?.id)),
  );
  const turns = new Turns();
  const NOTHING = blankDesign('strap');
  const isSound = (template: DesignTemplate) =>
    library.includes(template) || !check(templateInput, template).fault;
  let question = $state.raw<Question>();

  const blanks = (Object.keys(BLANKS) as (keyof typeof BLANKS)[]).map((kind) => ({
    label: BLANKS[kind].name,
    hint: BLANKS[kind].hint,
    choose: () => drafts.create(blankDesign(kind)),
  }));

  function askToDiscard({ key, template }: DesignDraft) {
    question = {
      title: `Discard the draft of ${template.name}?`,
      text: 'What was not saved will be lost.',
      button: 'Discard it',
      act: () => drafts.discard(key),
    };
  }

  async function remove({ id, name }: DesignTemplate) {
    if (!(await desk.act({ type: 'template.remove', template: id })))
      desk.say(`Removed ${name}. Undo brings it back.`, 'done');
  }

  async function ondrop(event: DragEvent) {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    await takeChosen(desk, (await filesIn(event)) ?? []);
  }
</script>

<svelte:body {ondrop} />

{#snippet card(template: DesignTemplate, note: string, actions: Snippet)}
  <li class="stack" onpointerenter={({ currentTarget }) => turns.give(currentTarget)}>
    <Thumbnail template={isSound(template) ? template : NOTHING} {turns} />
    <div>
      <h3 class="clipped">{template.name}</h3>
      <p class="soft clipped" title={note}>{note}</p>
    </div>
    <div class="line">{@render actions()}</div>
  </li>
{/snippet}

<div class="stack">
  <Pane title="This show’s designs">
    {#snippet tools()}
      <FileButton
        label="Import a design"
        accept={DESIGN_ENDINGS}
        multiple
        onfiles={(files) => takeChosen(desk, files)}
      >
        <span class="wide-only">Import</span>
      </FileButton>
      <Menu icon={Plus} tone="primary" choices={blanks}>New</Menu>
    {/snippet}
    {#if own.length + unsaved.length === 0}
      <Empty title="No designs of its own yet">Edit a copy from the library, or begin with New.</Empty>
    {:else}
      <ul class="shelf">
        {#each unsaved as draft (draft.key)}
          {#snippet actions()}
            <Button label="Go on with {draft.template.name}" onclick={() => drafts.resume(draft)}>
              Go on
            </Button>
            <Button tone="quiet" label="Discard {draft.template.name}" onclick={() => askToDiscard(draft)}>
              Discard
            </Button>
            <Badge tone="warn">Draft</Badge>
          {/snippet}
          {@render card(draft.template, 'Not saved, and only in this browser', actions)}
        {/each}
        {#each own as template (template.id)}
          {@const graphics = graphicsOf(desk.show, template.id)}
          {@const draft = drafts.all.find(({ base, edited }) => edited && base?.id === template.id)}
          {#snippet actions()}
            <Button label="Edit {template.name}" onclick={() => drafts.edit(template)}>Edit</Button>
            <Menu
              icon={Ellipsis}
              label="More for {template.name}"
              choices={[
                { label: 'Add to the show', choose: () => addToShow(desk, template) },
                { label: 'Edit a copy', choose: () => drafts.copy(template) },
                {
                  label: 'Export',
                  hint: 'One file, with its pictures and fonts',
                  choose: () => exportDesign(desk, template),
                },
                ...(draft ? [{ label: 'Discard the draft', choose: () => askToDiscard(draft) }] : []),
                { label: 'Remove', choose: () => remove(template) },
              ]}
            />
            {#if draft}<Badge tone="warn">Draft</Badge>{/if}
            {#if graphics.some(({ onAir }) => onAir)}<Badge tone="air">On air</Badge>{/if}
          {/snippet}
          {@render card(
            template,
            graphics.length > 0 ? `In ${counted(graphics.length, 'graphic')}` : 'In no graphic yet',
            actions,
          )}
        {/each}
      </ul>
    {/if}
  </Pane>
  <PackageShelf {turns} />
  <Pane title="Library">
    <ul class="shelf">
      {#each library as template (template.id)}
        {#snippet actions()}
          <Button label="Edit a copy of {template.name}" onclick={() => drafts.copy(template)}>
            Edit a copy
          </Button>
        {/snippet}
        {@render card(template, template.preset.hint, actions)}
      {/each}
    </ul>
  </Pane>
</div>

<Confirm bind:question />

<style>
  @media (max-width: 899px) {
    .line {
      flex-wrap: wrap;
    }
  }
</style>
