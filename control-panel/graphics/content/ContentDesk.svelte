<!-- Edits are prepared here and seen in preview. Nothing reaches the air before Take. -->
<script lang="ts">
  import ListPlus from '@lucide/svelte/icons/list-plus';
  import Plus from '@lucide/svelte/icons/plus';
  import { equal } from '../../../core/equal';
  import { isScoreboard } from '../../../core/graphics/content/scores';
  import { scoredContent, viewContent } from '../../../core/graphics/content/view';
  import { graphicName } from '../../../core/show/graphics';
  import { timed } from '../../../overlay/timed.svelte';
  import { checkContent, contentSchemaOf } from '../../../schemas/content';
  import type { ContentGraphic } from '../../../schemas/graphics/content/state';
  import { templatesOf } from '../../../templates/catalogue';
  import type { Content } from '../../../templates/declaration';
  import { withoutLiveFields } from '../../../templates/fields';
  import { templateOf } from '../../../templates/registry';
  import { titleOf } from '../../../templates/title';
  import EditDesign from '../../designer/EditDesign.svelte';
  import Conflict from '../../forms/Conflict.svelte';
  import ContentForm from '../../forms/ContentForm.svelte';
  import Form from '../../forms/Form.svelte';
  import type { Values } from '../../forms/spec';
  import ImportButton from '../../import/ImportButton.svelte';
  import { listsOf } from '../../import/lists';
  import { faultsOf } from '../../packages/faults';
  import { getDesk } from '../../state/desk.svelte';
  import { idFor } from '../../state/ids';
  import { getPreview } from '../../state/preview.svelte';
  import { excerpt } from '../../state/words';
  import Button from '../../ui/Button.svelte';
  import Warning from '../../ui/Warning.svelte';
  import { boxFollowing, contentDraft, liveFieldsOf, prepared } from './draft';
  import { entryName } from './entry-words';
  import PackageControls from './PackageControls.svelte';
  import Playlist from './Playlist.svelte';
  import PlaylistBar from './PlaylistBar.svelte';
  import Scores from './Scores.svelte';
  import { sideOf, turnTo } from './stepping';

  const { graphic }: { graphic: ContentGraphic } = $props();
  const desk = getDesk();
  const preview = getPreview();
  const draft = contentDraft(desk, () => graphic);
  const scored = timed(desk.link.clock, (now) => [
    scoredContent(graphic, now),
    viewContent(graphic, now).nextChangeAt,
  ]);
  const hasPlaylist = $derived(graphic.entryIds.length > 0);
  const mayTake = $derived(graphic.onAir || desk.can('graphic.show'));
  const mayReplay = $derived(graphic.onAir && preview.mayShow(graphic) && desk.can('graphic.show'));
  const templates = $derived(templatesOf(desk.show));
  const checked = $derived(checkContent(prepared(draft.value, graphic), templates));
  const valid = $derived(checked.fault ? undefined : checked.value);
  // A content for a cue or the playlist leaves out the live fields, so it airs with the scores that stand by then.
  const forLater = $derived(
    valid && (contentSchemaOf(templateOf(draft.value, templates)).parse(draft.value) as Content),
  );

  const theirs = $derived.by(() => {
    const changed = Object.entries(draft.theirs).filter(([key, value]) => !equal(value, draft.base[key]));
    return changed
      .flatMap(([, value]) => (typeof value === 'string' && value ? excerpt(value) : []))
      .join(', ');
  });

  function edit(value: Values) {
    if (hasPlaylist) turnTo(desk, graphic, 'form');
    draft.value = value;
    desk.armed = graphic.id;
  }

  function take() {
    desk.armed = graphic.id;
    if (preview.next?.graphic?.id === graphic.id) void preview.take();
  }

  function discard() {
    draft.discard();
    desk.armed = undefined;
  }

  async function keep(next: Content) {
    const problem = await draft.send(() =>
      desk.act(
        { type: 'content.set', graphic: graphic.id, content: next },
        ...boxFollowing(next, graphic, desk),
      ),
    );
    if (!problem && !draft.dirty) desk.armed = undefined;
  }

  async function addToPlaylist(next: Content) {
    turnTo(desk, graphic, 'form');
    if (!(await desk.act({ type: 'playlist.add', graphic: graphic.id, entries: [next] })))
      desk.say(`Added to the playlist: ${entryName(next, templates)}`, 'done');
  }

  async function saveAsCue(next: Content) {
    const name = (titleOf(next, templates) || graphicName(graphic)).slice(0, 80);
    const commands = [
      { type: 'content.set', graphic: graphic.id, content: next },
      { type: 'graphic.show', graphic: graphic.id },
    ];
    if (await desk.act({ type: 'cue.put', cue: idFor(name, desk.show.cues, 'cue'), name, commands })) return;
    desk.say(`Added to the rundown: ${name}`, 'done');
    discard();
  }
</script>

{#if hasPlaylist}<PlaylistBar {graphic} />{/if}

<PackageControls {graphic} />
{#each faultsOf(graphic, desk) as { text } (text)}<Warning>{text}</Warning>{/each}

{#if isScoreboard(scored.current)}
  <Scores graphic={graphic.id} content={scored.current} />
{/if}

{#if sideOf(desk, graphic) === 'playlist'}
  <Playlist {graphic} onload={(entry) => edit(withoutLiveFields(entry))} />
{:else}
  <div
    class="stack"
    onkeydowncapture={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && take()}
  >
    <ContentForm
      value={draft.value}
      fault={checked.fault}
      without={liveFieldsOf(draft.value)}
      onchange={edit}
    >
      {#snippet form(props)}<Form {...props} />{/snippet}
      {#snippet beside()}{#if draft.value.template === graphic.settings.content.template}<EditDesign
            content={graphic.settings.content}
            graphic={graphic.id}
          />{/if}{/snippet}
    </ContentForm>
    <div class="cluster kept-in-view">
      <Conflict {draft} {theirs} />
      {#if mayTake}
        <Button tone="next" disabled={!valid || (graphic.onAir && !draft.dirty && !mayReplay)} onclick={take}>
          Take this <kbd class="wide-only">Ctrl Enter</kbd>
        </Button>
      {/if}
      {#if desk.can('cue.put')}
        <Button icon={ListPlus} disabled={!valid} onclick={() => forLater && saveAsCue(forLater)}>
          Save as cue
        </Button>
      {/if}
      <Button icon={Plus} disabled={!valid} onclick={() => forLater && addToPlaylist(forLater)}>
        Add to playlist
      </Button>
      <ImportButton list={listsOf(desk, graphic)[0] ?? { kind: 'playlist', graphic: graphic.id }}>
        Import
      </ImportButton>
      {#if mayReplay}
        <Button onclick={() => desk.act({ type: 'graphic.hide', graphic: graphic.id })}>Cut it off</Button>
      {/if}

      {#if draft.dirty}
        {#if !graphic.onAir}
          <Button disabled={!valid} onclick={() => valid && keep(valid)}>Save off air</Button>
        {/if}
        <Button tone="quiet" onclick={discard}>Discard</Button>
        <span class="soft">Only you see this until {mayTake ? 'Take' : 'you save it'}.</span>
      {/if}
    </div>
  </div>
{/if}
