<!-- Takes what is dropped or pasted on the panel to the list that it is meant for, and holds the import dialog. -->
<script lang="ts">
  import { grouped, limits } from '../../schemas/plain/limits';
  import { templatesOf } from '../../templates/catalogue';
  import { templateOf } from '../../templates/registry';
  import { isUntouched } from '../frame/type-ahead';
  import { contentDraft } from '../graphics/content/draft';
  import { rolledField } from '../graphics/content/first-field';
  import { turnTo } from '../graphics/content/stepping';
  import { takeGraphics } from '../packages/arrivals.svelte';
  import { getDesk } from '../state/desk.svelte';
  import { counted } from '../state/words';
  import { filesIn, holdsFiles, isPicture, sheetAmong } from './dropped-files';
  import { listsOf, RUNDOWN, type List } from './lists';
  import { loadImportDialog } from './load-dialog';
  import { closeImport, openedImport, openImport } from './opening.svelte';
  import { PictureUploads } from './picture-uploads.svelte';

  const desk = getDesk();
  const opening = $derived(openedImport());
  let Dialog = $state.raw<Awaited<ReturnType<typeof loadImportDialog>>>();
  let dialog = $state.raw<{ take: (files: File[]) => void; paste: (text: string) => void }>();
  /** A paste has no place of its own, so it goes where the last click was. */
  let clickedRundown = false;

  const WHERE = $derived(
    `Drop a sheet on the desk, over a ticker, a content${desk.can('cue.put') ? ' or the rundown' : ''}.` +
      (desk.views.includes('layout')
        ? ' Drop pictures, fonts and sounds on Layout.'
        : ' Pictures can go with it.') +
      (desk.ownsServer ? ' A show goes in with Import a show, under Shows.' : ''),
  );

  $effect(() => {
    if (!opening || Dialog) return;
    loadImportDialog().then(
      (loaded) => (Dialog = loaded),
      () => {
        closeImport();
        desk.say('The import could not be opened, since the server did not answer', 'warning');
      },
    );
  });
  $effect(() => closeImport);

  const isInRundown = (target: EventTarget | null) =>
    target instanceof Element && target.closest('[data-rundown-side]') !== null;

  const isDeskFree = () =>
    !!desk.loaded && desk.view === 'desk' && !document.querySelector('[role="dialog"]');

  function listAt(inRundown: boolean): List | undefined {
    if (!isDeskFree()) return undefined;
    const showsRundownAlone = desk.side === 'rundown' && matchMedia('(max-width: 899px)').matches;
    if (inRundown || showsRundownAlone) return desk.can('cue.put') ? RUNDOWN : undefined;
    return desk.graphic && listsOf(desk, desk.graphic)[0];
  }

  async function uploadAlone(pictures: File[]) {
    const uploads = new PictureUploads(desk);
    await uploads.add(pictures);
    const kept = uploads.held.map(({ name }) => `"${name}" is uploaded already, and was left as it is`);
    const [fault] = [...uploads.faults, ...kept];
    const done = `Uploaded ${counted(uploads.added, 'picture')}`;
    desk.say(fault ? `${done}. ${fault}` : done, fault ? 'warning' : 'done');
  }

  /** A browser opens a file that is dropped where nothing takes it, and would leave the panel to do so. */
  async function ondrop(event: DragEvent) {
    if (!holdsFiles(event) || event.defaultPrevented) return;
    event.preventDefault();
    const list = listAt(isInRundown(event.target));
    const all = await filesIn(event);
    if (!all)
      return desk.say(`That folder cannot be read, or holds over ${grouped(limits.assets)} files`, 'warning');
    const files = await takeGraphics(desk, all);
    if (files.length === 0 && all.length > 0) return;
    if (dialog) dialog.take(files);
    else if (list && sheetAmong(files)) openImport({ list, files });
    else if (isDeskFree() && files.length > 0 && files.every(isPicture)) await uploadAlone(files);
    else desk.say(`Nothing here takes that file. ${WHERE}`, 'warning');
  }

  /** Lines that roll are one text, and never an entry each. Gives what adds to that text, if the open graphic has one. */
  function openRoll(): ((text: string) => void) | undefined {
    const { graphic } = desk;
    if (graphic?.kind !== 'content') return undefined;
    const draft = contentDraft(desk, () => graphic);
    const field = rolledField(templateOf(draft.value, templatesOf(desk.show)));
    if (!field) return undefined;
    return (text) => {
      const lines = [draft.value[field.name], text.replace(/\r\n?/g, '\n').trim()];
      draft.value = { ...draft.value, [field.name]: lines.filter(Boolean).join('\n') };
      turnTo(desk, graphic, 'form');
      desk.armed = graphic.id;
    };
  }

  /** Cells, verses, or more lines than the field holds. */
  const isList = (text: string, field: EventTarget | null) =>
    (field instanceof HTMLTextAreaElement ? /\S\t|\n\s*\n/ : /[\t\n]/).test(text.trim());

  function onpaste(event: ClipboardEvent) {
    const { target, clipboardData, defaultPrevented } = event;
    const field = 'textarea, [contenteditable], input:not([type="checkbox"], [type="radio"])';
    const isInField = target instanceof Element && target.closest(field) !== null;
    const text = clipboardData?.getData('text/plain') ?? '';
    if (defaultPrevented || text.trim() === '') return;
    // A new graphic's first field has the focus unasked, so a list that is pasted there is meant for the desk.
    if (isInField && !(isUntouched(target) && isList(text, target))) return;
    if (dialog) return dialog.paste(text);
    const list = listAt(clickedRundown && !isInField);
    const roll = list?.graphic ? openRoll() : undefined;
    if (!list || (roll && isInField)) return;
    event.preventDefault();
    if (roll) roll(text);
    else openImport({ list, text });
  }
</script>

<svelte:window
  ondragover={(event) => holdsFiles(event) && event.preventDefault()}
  onpointerdown={({ target }) => (clickedRundown = isInRundown(target))}
  {ondrop}
  {onpaste}
/>

{#each Dialog && opening && desk.loaded ? [opening] : [] as own (own)}
  <Dialog bind:this={dialog} opening={own} onclose={closeImport} />
{/each}
