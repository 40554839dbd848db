<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { missingPart } from '../../core/automation/rules';
  import type { Rule } from '../../schemas/state';
  import ZoneWarning from '../forms/ZoneWarning.svelte';
  import { sceneLackedBy } from '../obs/scenes';
  import { getDesk } from '../state/desk.svelte';
  import Menu from '../ui/Menu.svelte';
  import Toggle from '../ui/Toggle.svelte';
  import Warning from '../ui/Warning.svelte';
  import { factsOf, sentenceOf } from './rule-words';

  const { rule, onedit }: { rule: Rule; onedit: () => void } = $props();
  const desk = getDesk();
  const id = $props.id();
  const sentence = $derived(sentenceOf(rule, desk.show));
  const missing = $derived(missingPart(rule, desk.show));
  const lackedScene = $derived(sceneLackedBy(rule, desk.obs));

  function enable(enabled: boolean) {
    if (enabled && missing) onedit();
    else void desk.act({ type: 'rule.update', rule: rule.id, enabled });
  }

  const choices = [
    { label: 'Edit…', choose: () => onedit() },
    {
      label: 'Remove',
      hint: 'Undo brings it back',
      choose: () => desk.act({ type: 'rule.remove', rule: rule.id }),
    },
  ];
</script>

<div class="line">
  <label class="unseen" for={id}>Enabled: {sentence}</label>
  <Toggle {id} checked={rule.enabled} onchange={enable} />
  <button type="button" class="grow" class:off={!rule.enabled} title="Edit" onclick={onedit}>
    <strong>{sentence}</strong>
    <span class="soft figures">{factsOf(rule)}</span>
  </button>
  <Menu icon={Ellipsis} tone="quiet" label="More for {sentence}" {choices} />
</div>
{#if missing}
  <Warning>Its {missing.kind} “{missing.id}” is gone. Edit the rule and choose another.</Warning>
{:else if lackedScene !== undefined}
  <Warning>OBS has no scene “{lackedScene}”. Edit the rule and choose another.</Warning>
{:else if rule.fault}
  <Warning>{rule.fault}</Warning>
{/if}
<ZoneWarning part="rule" id={rule.id} />

<style>
  button {
    display: grid;
    margin-left: 6px;
  }

  .off {
    color: var(--ink-soft);
  }
</style>
