<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import Smartphone from '@lucide/svelte/icons/smartphone';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { appearanceOf } from '../../core/graphics/appearances';
  import { graphicName } from '../../core/show/graphics';
  import type { Graphic } from '../../schemas/graphics/registry';
  import GraphicButtons from '../buttons/GraphicButtons.svelte';
  import ZoneWarning from '../forms/ZoneWarning.svelte';
  import { panelOf } from '../graphics/registry';
  import ShareDialog from '../phone/ShareDialog.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Confirm, { type Question } from '../ui/Confirm.svelte';
  import Pane from '../ui/Pane.svelte';
  import Segments from '../ui/Segments.svelte';
  import Warning from '../ui/Warning.svelte';
  import { graphicFontCaution } from './graphic-fonts';
  import GraphicSettings from './GraphicSettings.svelte';
  import { groupsOf } from './setting-groups';

  const { graphic }: { graphic: Graphic } = $props();
  const desk = getDesk();
  const panel = $derived(panelOf(graphic));
  const name = $derived(graphicName(graphic));
  const others = $derived(desk.others.filter((operator) => operator.graphic === graphic.id));
  const caution = $derived(graphicFontCaution(graphic, desk));
  const armed = $derived(desk.armed === graphic.id);

  let sharing = $state(false);
  let question = $state.raw<Question>();

  function askToRemove() {
    question = {
      title: `Remove ${name}?`,
      text: 'It is on air, and viewers will see it go.',
      button: 'Remove it',
      act: remove,
    };
  }

  async function remove() {
    const removed = name;
    if (!(await desk.act({ type: 'graphic.remove', graphic: graphic.id })))
      desk.say(`Removed ${removed}. Undo brings it back.`, 'done');
  }
</script>

<Pane title={name}>
  {#snippet tools()}
    {#each others as { id, name: operator } (id)}<Badge>{operator} is here</Badge>{/each}
    {#if !graphic.onAir}
      <Button
        icon={Eye}
        label="Preview"
        aria-pressed={armed}
        onclick={() => (desk.armed = armed ? undefined : graphic.id)}
      >
        <span class="wide-only">Preview</span>
      </Button>
    {/if}
    {#if desk.is('admin')}
      <Button icon={Smartphone} label="Run it from a phone" onclick={() => (sharing = true)}>
        <span class="wide-only">Phone</span>
      </Button>
    {/if}
    {#if desk.is('operator')}
      <Segments
        label="Part"
        options={{ control: 'Control', settings: 'Settings', buttons: 'Buttons' }}
        bind:value={desk.part}
      />
    {/if}
  {/snippet}

  {#if desk.part === 'settings'}
    {#if graphic.onAir}
      <p class="soft">It is on air, so what you type applies only when you press Enter.</p>
    {/if}
    {#if panel.Settings}<panel.Settings {graphic} />{/if}
    {#each groupsOf(graphic) as [title, keys] (title)}
      <fieldset class="section">
        <legend>{title}</legend>
        <GraphicSettings {graphic} form={panel.settingsForm} {keys} />
      </fieldset>
    {/each}
    <div class="cluster">
      <p class="soft grow">
        Scripts and <code>?only=</code> know it as
        <code>{graphic.id}</code>{#if appearanceOf(graphic).reading}, and any text as <code>
            {`{{${graphic.kind}.${graphic.id}}}`}
          </code>{/if}.
      </p>
      <Button icon={Trash} onclick={graphic.onAir ? askToRemove : remove}>Remove graphic</Button>
    </div>
  {:else if desk.part === 'buttons'}
    <GraphicButtons {graphic} />
  {:else}
    <ZoneWarning part="graphic" id={graphic.id} />
    <panel.Controls {graphic} />
    <!-- Last, so that no button moves under a finger when a source brings such a text. -->
    {#if caution}<Warning>{caution}</Warning>{/if}
  {/if}
</Pane>

<Confirm bind:question />
{#if sharing}<ShareDialog {graphic} onclose={() => (sharing = false)} />{/if}
