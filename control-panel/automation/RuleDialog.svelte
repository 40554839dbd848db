<script lang="ts">
  import { missingPart } from '../../core/automation/rules';
  import { nameOf } from '../../core/lists';
  import type { CommandInput } from '../../schemas/commands/table';
  import { check } from '../../schemas/explain';
  import { ruleSettings } from '../../schemas/rules';
  import DraftForm from '../forms/DraftForm.svelte';
  import { faultUnder } from '../forms/faults';
  import Form from '../forms/Form.svelte';
  import Pick from '../forms/Pick.svelte';
  import { pick, specsOf, type Values } from '../forms/spec';
  import { getDesk } from '../state/desk.svelte';
  import { idFor } from '../state/ids';
  import Dialog from '../ui/Dialog.svelte';
  import OccasionForm from './OccasionForm.svelte';
  import { firstOccasion } from './occasions';
  import { sentenceOf } from './rule-words';

  /** Without an id, it makes a new rule. */
  const { id, onclose }: { id: string | undefined; onclose: () => void } = $props();
  const desk = getDesk();
  const { show } = $derived(desk);

  const draft = desk.draft(
    () => `rule ${id ?? ''}`,
    (): Values => {
      const {
        name = '',
        when = firstOccasion(show),
        cue = show.cues[0]?.id ?? '',
        keepPlace = false,
        enabled = true,
      } = show.rules.find((rule) => rule.id === id) ?? {};
      return { name, when, cue, keepPlace, enabled };
    },
  );
  const checked = $derived(check(ruleSettings, draft.value));
  const fault = $derived.by(() => {
    if (checked.fault) return checked.fault;
    const missing = checked.value.enabled ? missingPart(checked.value, show) : undefined;
    return missing && { field: missing.field, detail: `This ${missing.kind} is gone. Choose another.` };
  });
  const set = (change: Values) => (draft.value = { ...draft.value, ...change });

  const save = (rule: Values) =>
    desk.send({
      type: 'rule.put',
      ...rule,
      rule: id ?? idFor(String(rule.name || rule.cue), show.rules, 'rule'),
    } as CommandInput);
</script>

<Dialog title={id ? 'Edit rule' : 'New rule'} {onclose}>
  <DraftForm {draft} {fault} button="Save rule" always {save} ondone={onclose}>
    <OccasionForm
      value={draft.value.when as Values}
      fault={faultUnder(fault, 'when')}
      onchange={(when) => set({ when })}
    />
    <Pick
      title="Take the cue"
      options={show.cues.map((cue) => [cue.id, nameOf(cue)])}
      fault={faultUnder(fault, 'cue') && 'Choose one of the cues of this show.'}
      bind:value={() => String(draft.value.cue), (cue) => set({ cue })}
    />
    <Form
      specs={pick(specsOf(ruleSettings), ['name', 'keepPlace', ...(id ? ['enabled'] : [])])}
      value={draft.value}
      {fault}
      placeholders={{ name: 'Optional, for the log' }}
      onchange={set}
    />
    {#if !checked.fault}<p class="sentence">{sentenceOf(checked.value, show)}.</p>{/if}
  </DraftForm>
</Dialog>

<style>
  .sentence {
    padding: 10px 12px;
    border-radius: 6px;
    background: var(--action-wash);
    overflow-wrap: anywhere;
  }
</style>
