<!-- The steps and the actions of the package that is up. They act at once, with no Take. -->
<script lang="ts">
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import type { ContentGraphic } from '../../../schemas/graphics/content/state';
  import { UNKNOWN_STEPS } from '../../../schemas/plain/package';
  import { actionsOf, hasSteps } from '../../../templates/packages';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';
  import PackageAction from './PackageAction.svelte';
  import { followSteps, isControlled } from './package-steps';

  const { graphic, large = false }: { graphic: ContentGraphic; large?: boolean } = $props();
  const desk = getDesk();
  const steps = followSteps(desk, () => graphic);
  const { template, index, count, words } = $derived(steps.current);
  const { onAir } = $derived(graphic);
  const step = (by?: number) => desk.act({ type: 'content.step', graphic: graphic.id, by });
</script>

{#if isControlled(template)}
  <div class={['controls cluster', large && 'large']} role="group" aria-label="Steps and actions">
    {#if hasSteps(template)}
      <div class="steps line">
        {#if desk.can('content.step')}
          <Button
            icon={StepBack}
            label="Step back"
            disabled={!onAir || index === 0}
            onclick={() => step(-1)}
          />
          <Button class="step" icon={StepForward} tone="primary" disabled={!onAir} onclick={() => step()}>
            {onAir && index + 1 === count ? 'Step out' : 'Step'}
            {#if !large}<kbd class="wide-only" aria-hidden="true">.</kbd>{/if}
          </Button>
        {/if}
        <p class="figures" aria-live="polite">
          {#if onAir}{words}{:else}{count === UNKNOWN_STEPS ? 'Has' : count} steps{/if}
        </p>
      </div>
    {/if}
    {#each actionsOf(template) as action, place (`${template.id} ${place} ${action.id}`)}
      <PackageAction {graphic} {action} />
    {/each}
  </div>
{/if}

<style>
  .controls {
    padding-bottom: var(--gap);
    border-bottom: 1px solid var(--edge);
  }

  /* The widths are fixed, so that no button moves under a finger when the words change. */
  .steps :global(.step) {
    width: 128px;
  }

  p {
    min-width: 96px;
    font-weight: 700;
    white-space: nowrap;
  }

  .large {
    --control: 56px;
  }

  .large .steps {
    --control: 72px;
    width: 100%;
    font-size: 18px;
  }

  .large .steps :global(.step) {
    flex: 1;
  }

  .large p {
    min-width: 112px;
    text-align: center;
  }
</style>
