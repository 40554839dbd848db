<!-- The settings that the generic form cannot draw: the teams, the sport with its rules and words, and the designs. -->
<script lang="ts">
  import { sides, type Match } from '../../../schemas/graphics/match/state';
  import GraphicSettings from '../../desk/GraphicSettings.svelte';
  import { capitalised } from '../../state/words';
  import Designs from './Designs.svelte';
  import RulesForm from './RulesForm.svelte';
  import { matchSettingsForm } from './settings-form';
  import Squad from './Squad.svelte';

  const { graphic }: { graphic: Match } = $props();
</script>

{#each sides as side (side)}
  <fieldset class="stack section">
    <legend>{capitalised(side)} team</legend>
    <GraphicSettings {graphic} form={null} keys={[side]} />
    <Squad {graphic} {side} />
  </fieldset>
{/each}
<fieldset class="stack section">
  <legend>Sport</legend>
  <GraphicSettings {graphic} form={matchSettingsForm} keys={['sport']} />
  <details>
    <summary>Rules</summary>
    <RulesForm {graphic} />
  </details>
  <details>
    <summary>Words on screen</summary>
    <div class="stack">
      <p class="soft">Periods, scores, counters and timed penalties are named under Rules.</p>
      <GraphicSettings {graphic} form={null} keys={['words']} />
    </div>
  </details>
</fieldset>
<fieldset class="section">
  <legend>Designs</legend>
  <Designs {graphic} />
</fieldset>
