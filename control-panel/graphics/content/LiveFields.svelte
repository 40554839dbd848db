<!-- A content's live fields, which its form leaves out because they change at once. A scoreboard has Scores instead. -->
<script lang="ts">
  import { contentSchemaOf } from '../../../schemas/content';
  import type { Content } from '../../../templates/declaration';
  import { templateOf } from '../../../templates/registry';
  import Setting from '../../forms/Setting.svelte';
  import { pick, specsOf } from '../../forms/spec';
  import { getDesk } from '../../state/desk.svelte';
  import { liveFieldsOf } from './draft';

  const { graphic, content }: { graphic: string; content: Content } = $props();
  const desk = getDesk();
  const specs = $derived(pick(specsOf(contentSchemaOf(templateOf(content))), liveFieldsOf(content)));
</script>

{#if specs.length > 0}
  <fieldset class="field-grid">
    <legend class="soft">These change at once</legend>
    {#each specs as spec (spec.key)}
      <Setting
        owner={graphic}
        {spec}
        value={content[spec.key]}
        onAir
        save={(value) =>
          desk.send({ type: 'content.set', graphic, content: { ...content, [spec.key]: value } })}
      />
    {/each}
  </fieldset>
{/if}
