<!-- On a graphic's desk: the way to its design, or to its package's settings. -->
<script lang="ts">
  import PenTool from '@lucide/svelte/icons/pen-tool';
  import Settings from '@lucide/svelte/icons/settings-2';
  import type { Content } from '../../templates/declaration';
  import { templatesOf } from '../../templates/catalogue';
  import { templateOf } from '../../templates/registry';
  import { openSettings } from '../packages/opening.svelte';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import { openDesigner } from './opening';

  const { content, graphic }: { content: Content; graphic: string } = $props();
  const desk = getDesk();
  const template = $derived(templateOf(content, templatesOf(desk.show)));
  const isOwn = $derived(desk.show.templates.some(({ id }) => id === content.template));
</script>

{#if template.drawing === 'design' && desk.views.includes('designs')}
  {@const design = template}
  <Button icon={PenTool} onclick={() => openDesigner(desk, { template: design, graphic })}>
    {isOwn ? 'Edit the design' : 'Edit a copy'}
  </Button>
{:else if template.drawing === 'package' && desk.can('template.put')}
  <Button icon={Settings} onclick={() => openSettings(template.id)}>Template settings</Button>
{/if}
