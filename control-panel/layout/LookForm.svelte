<script lang="ts">
  import { themes } from '../../core/look/themes';
  import { check } from '../../schemas/explain';
  import type { ThemeName } from '../../schemas/plain/names';
  import DraftForm from '../forms/DraftForm.svelte';
  import Form from '../forms/Form.svelte';
  import { pick, specsOf, type Values } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import { lookCommands, lookDraft, lookSettings } from './look';

  const CANVASES = {
    '720p': [1_280, 720],
    '1080p': [1_920, 1_080],
    '4K': [3_840, 2_160],
    Vertical: [1_080, 1_920],
  };

  const desk = getDesk();
  const draft = lookDraft(desk);
  const specs = specsOf(lookSettings);
  const { fault } = $derived(check(lookSettings, draft.value));
  const tokens = $derived(themes[(draft.value.theme as { name: ThemeName }).name]);
  const placeholders = $derived({
    accent: tokens.accent,
    surface: tokens.surface,
    radius: String(tokens.radius),
    scale: String(tokens.scale),
  });

  const save = () => desk.sendAs('change the look', ...lookCommands(draft));
</script>

{#snippet fields(keys: string[])}
  <Form
    specs={pick(specs, keys)}
    value={draft.value}
    {fault}
    {placeholders}
    onchange={(next) => (draft.value = next)}
  />
{/snippet}

<div class="look">
  <DraftForm {draft} {fault} button="Apply the look" {save}>
    <p class="soft">Changes show on this page at once, and on air when you apply them.</p>
    {@render fields(['theme', 'language'])}
    <h3>{desk.show.layouts.length > 0 ? 'Canvas of the main layout' : 'Canvas'}</h3>
    <div class="cluster">
      {#each Object.entries(CANVASES) as [name, [width, height]] (name)}
        {@const canvas = draft.value.canvas as Values}
        <Button
          aria-pressed={canvas.width === width && canvas.height === height}
          onclick={() => (draft.value = { ...draft.value, canvas: { width, height } })}
        >
          {name}
        </Button>
      {/each}
    </div>
    {@render fields(['canvas', 'background', 'css'])}
  </DraftForm>
</div>

<style>
  .look {
    --narrowest-field: 150px;
  }
</style>
