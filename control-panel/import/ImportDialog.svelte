<!-- The one way into any list. It shows how the rows read and air, and lets their columns be corrected, before anything changes. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { PreviewRow } from '../../schemas/plain/import-preview';
  import { grouped } from '../../schemas/plain/limits';
  import { readOptions } from '../../schemas/sources';
  import FileButton from '../forms/FileButton.svelte';
  import Form from '../forms/Form.svelte';
  import { pick, specsOf, type Values } from '../forms/spec';
  import { takeFromTop } from '../graphics/content/stepping';
  import Monitor from '../monitors/Monitor.svelte';
  import Choices from '../sources/Choices.svelte';
  import Report from '../sources/Report.svelte';
  import { getDesk } from '../state/desk.svelte';
  import { sourceName } from '../state/names';
  import { getPreview } from '../state/preview.svelte';
  import { FILE_ENDINGS } from '../state/upload';
  import { counted } from '../state/words';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Warning from '../ui/Warning.svelte';
  import { isPicture, sheetAmong } from './dropped-files';
  import { Importing } from './importing.svelte';
  import { isSquad, keyOfList, titledLists } from './lists';
  import type { Opening } from './opening.svelte';
  import OriginPicker from './OriginPicker.svelte';
  import { PictureUploads } from './picture-uploads.svelte';
  import { rehearseRow } from './rehearse-row';
  import Sheet from './Sheet.svelte';

  const TYPING_MS = 150;
  const COMMON = ['header', 'delimiter', 'encoding', 'sheet', 'path', 'hidden', 'totals'];
  const KINDS = {
    items: { nouns: ['item', 'items'], options: ['dateOrder', 'timeZone'] },
    playlist: { nouns: ['entry', 'entries'], options: ['verses'] },
    rows: { nouns: ['row', 'rows'], options: [] },
    'home-squad': { nouns: ['player', 'players'], options: [] },
    'away-squad': { nouns: ['player', 'players'], options: [] },
    cues: { nouns: ['cue', 'cues'], options: ['lengths', 'dateOrder', 'timeZone'] },
  };
  const placeholders = Object.fromEntries(Object.keys(readOptions.shape).map((key) => [key, 'Automatic']));

  const { opening, onclose }: { opening: Opening; onclose: () => void } = $props();
  const desk = getDesk();
  const next = getPreview();
  const given = untrack(() => opening);
  const uploads = new PictureUploads(desk);
  const importing = new Importing(desk, given.list, uploads.headers);
  const { list, origin, preview, fault, linked } = $derived(importing);
  const isLink = $derived(origin !== undefined && 'link' in origin);
  const lists = $derived(titledLists(desk).filter((own) => !isLink || !isSquad(own.list)));
  const inTheWay = $derived(isLink && preview ? importing.cuesInTheWay.length : 0);

  let unused = $state.raw<string[]>([]);
  /** Why the last import failed. It disables no button, since the other one, or another try, may still succeed. */
  let refusal = $state<string>();
  let sending = $state(false);
  let markedOnly = $state(false);
  let picked = $state(-1);

  export function take(files: File[]): void {
    const file = sheetAmong(files);
    if (file) importing.take({ file });
    unused = files.flatMap((other) => (other === file || isPicture(other) ? [] : other.name));
    void uploads.add(files.filter(isPicture));
  }

  export const paste = (text: string): void => importing.take({ text });

  if (given.files) take(given.files);
  else if (given.text) paste(given.text);
  else if (given.link) importing.take({ link: given.link });

  // It is read again when the pictures are all there, and not after each.
  const uploaded = $derived(uploads.waiting > 0 ? undefined : desk.show.assets);
  $effect(() => {
    void [list, origin, importing.options, importing.columns, uploaded];
    importing.outdate();
    refusal = undefined;
    const timer = setTimeout(() => importing.read(), origin && 'text' in origin ? TYPING_MS : 0);
    return () => clearTimeout(timer);
  });

  const isMarked = ({ fault: own, warnings }: PreviewRow) => !!own || !!warnings?.length;
  const all = $derived(preview?.checked ?? []);
  const marked = $derived(all.filter(isMarked));
  const chosen = $derived(all[picked] ?? all.find(({ value }) => value));
  const rehearsal = $derived(
    chosen?.value &&
      !isSquad(list) &&
      rehearseRow(desk.show, chosen.value as Values, importing, desk.link.clock.now()),
  );
  const count = $derived(preview?.count ?? 0);
  const amount = $derived(`${grouped(count)} ${KINDS[list.kind].nouns[count === 1 ? 0 : 1]}`);
  const busy = $derived(importing.reading || sending || uploads.waiting > 0);
  const ready = $derived(!!preview && !fault && !busy);
  const replaced = $derived(uploads.held.filter(({ differs }) => differs).map(({ name }) => name));
  const named = (names: string[]) =>
    names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${grouped(names.length - 3)} more` : '');

  function aim(key: string) {
    const found = lists.find((own) => keyOfList(own.list) === key);
    if (found) importing.aim(found.list);
  }

  async function finish(mode: 'replace' | 'append', { air = false } = {}) {
    const done = isLink ? 'Linked' : list.kind === 'rows' ? 'Waiting in the form for Take:' : 'Imported';
    const said = `${done} ${amount}`;
    sending = true;
    refusal = (await uploads.replaceHeld()) ?? (await importing.finish(mode))?.detail;
    sending = false;
    if (refusal) return;
    const { kind, graphic } = list;
    if (kind === 'cues') next.returnToRundown();
    if (!air) desk.say(said, 'done');
    onclose();
    if (air && kind === 'playlist') await takeFromTop(desk, graphic);
    else if (air && next.next?.graphic?.id === graphic) await next.take();
  }
</script>

<Dialog title="Import" wide={!!origin} {onclose}>
  <div class="import" class:filled={origin}>
    <div class="rows stack">
      <OriginPicker {importing} onfiles={take} />
      {#if fault}
        <Warning>{fault.detail}</Warning>
        <Choices {fault} onpick={importing.settle} />
      {/if}
      {#if preview}
        <Sheet
          {importing}
          rows={markedOnly && marked.length > 0 ? marked : all}
          {chosen}
          onchoose={(row) => (picked = all.indexOf(row))}
        />
      {:else if origin && !fault}
        <p class="soft">Reading…</p>
      {/if}
    </div>
    <div class="aside stack">
      <label class="line into">
        Into
        <select bind:value={() => keyOfList(list), aim}>
          {#each lists as own (keyOfList(own.list))}<option value={keyOfList(own.list)}>
              {own.title}
            </option>{/each}
        </select>
      </label>
      {#if rehearsal}
        <figure>
          <Monitor name="row" show={rehearsal.show} />
          <figcaption class="soft">{chosen?.place}, as it will air</figcaption>
        </figure>
        {#if rehearsal.fault}<Warning>{rehearsal.fault}</Warning>{/if}
      {/if}
      {#if marked.length > 0}
        <div class="cluster">
          <Button aria-pressed={markedOnly} onclick={() => (markedOnly = !markedOnly)}>
            {counted(marked.length, 'row')} to look at
          </Button>
          {#if marked.some(({ warnings }) => warnings?.some((warning) => warning.includes('not uploaded')))}
            <FileButton multiple accept={FILE_ENDINGS.image} onfiles={take}>Add pictures</FileButton>
          {/if}
        </div>
      {/if}
      {#each uploads.faults as own, index (index)}<Warning>{own}</Warning>{/each}
      {#if unused.length > 0}<Warning>One sheet is read at a time. Not used: {named(unused)}</Warning>{/if}
      {#if replaced.length > 0}<Warning>This also replaces the uploaded {named(replaced)}</Warning>{/if}
      {#if linked && origin}
        <Warning>
          The source “{sourceName(linked)}” fills this list.
          {isLink ? 'This link takes its place.' : 'It may write over these rows when it next changes.'}
        </Warning>
      {/if}
      {#if preview}
        {#if inTheWay > 0}
          <p class="soft">Replacing removes {counted(inTheWay, 'cue')} that the sheet does not have.</p>
        {/if}
        {#if preview.verses}<p class="soft">Split into verses at the blank lines</p>{/if}
        <Report
          report={{
            ...preview.report,
            warnings: undefined,
            ...(origin && 'text' in origin && { encoding: undefined }),
          }}
          onpick={importing.settle}
          open={preview.report.leftOut.length <= 4}
        />
      {/if}
      {#if origin}
        <details open={!!fault && !fault.choices && fault.field !== 'url'}>
          <summary>How the file is read</summary>
          <Form
            specs={pick(specsOf(readOptions), [...KINDS[list.kind].options, ...COMMON])}
            value={importing.options}
            {placeholders}
            onchange={(next) => importing.configure(next)}
          />
        </details>
      {/if}
    </div>
  </div>
  {#snippet footer()}
    {#if refusal}<Warning>{refusal}</Warning>{/if}
    <div class="cluster">
      {#if inTheWay > 0}
        <Button tone="primary" disabled={!ready} onclick={() => finish('replace')}>
          Link and replace with {amount}
        </Button>
        <Button disabled={!ready} onclick={() => finish('append')}>Link and add</Button>
      {:else if isLink}
        <Button tone="primary" disabled={!ready} onclick={() => finish('replace')}>Link {amount}</Button>
      {:else if origin}
        <Button tone="primary" disabled={!ready} onclick={() => finish('replace')}>
          Replace with {amount}
        </Button>
        <Button disabled={!ready} onclick={() => finish('append')}>Add to the end</Button>
        {#if (list.kind === 'rows' || list.kind === 'playlist') && desk.can('graphic.show')}
          <Button tone="next" disabled={!ready} onclick={() => finish('replace', { air: true })}>
            Replace and take
          </Button>
        {/if}
      {/if}
      <Button tone="quiet" class={origin && 'wide-only'} onclick={onclose}>Cancel</Button>
      <span class="soft figures" role="status">
        {#if uploads.waiting > 0}
          Uploading, {counted(uploads.waiting, 'picture')} to go
        {:else if uploads.added > 0}
          {counted(uploads.added, 'picture')} uploaded
        {/if}
      </span>
    </div>
  {/snippet}
</Dialog>

<style>
  .import {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--gap);
    --tallest: 220px;
  }

  .rows,
  .aside {
    gap: 8px;
  }

  figure {
    margin: 0;
  }

  @media (min-width: 900px) {
    .filled {
      flex: 0 1 100vh;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) 360px;
      min-height: 0;
    }

    .filled .aside {
      overflow: auto;
    }

    .aside > :global(*) {
      flex: none;
    }
  }

  /* Where the rows go, and how the chosen one looks, come first, so that both are in sight above the rows. */
  @media (max-width: 899px) {
    .filled {
      --tallest: 130px;
      gap: 8px;
    }

    .filled :is(.rows, .aside) {
      display: contents;
    }

    .filled :is(.into, figure) {
      order: -1;
    }

    figcaption {
      text-align: center;
    }

    .filled .rows > :global([role='region']) {
      max-height: 50vh;
    }
  }
</style>
