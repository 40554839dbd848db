<script lang="ts">
  import type { ContentOf } from '../../../templates/registry';
  import Setting from '../../forms/Setting.svelte';
  import { plainSpec } from '../../forms/spec';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';

  const { graphic, content }: { graphic: string; content: ContentOf<'scoreboard'> } = $props();
  const desk = getDesk();
</script>

<fieldset class="field-grid section">
  <legend class="soft">Scores change at once</legend>
  {#each ['home', 'away'] as const as side (side)}
    {@const key = `${side}Score` as const}
    {@const team = content[side] || side}
    {@const spec = { ...plainSpec(key, `${team} score`, 'number'), airs: true }}
    {@const add = (by: number) => desk.act({ type: 'content.score', graphic, side, by })}
    <Setting
      owner={graphic}
      {spec}
      value={content[key]}
      onAir
      save={(score) => desk.send({ type: 'content.set', graphic, content: { ...content, [key]: score } })}
    >
      {#snippet beside()}
        <Button label="{team} minus 1" onclick={() => add(-1)}>−1</Button>
        <Button label="{team} plus 1" tone="primary" onclick={() => add(1)}>+1</Button>
      {/snippet}
    </Setting>
  {/each}
</fieldset>
