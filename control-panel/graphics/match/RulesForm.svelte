<!-- A sport's rules, which go out together since one often depends on another. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { check } from '../../../schemas/explain';
  import { rules } from '../../../schemas/graphics/match/rules';
  import type { Match } from '../../../schemas/graphics/match/state';
  import DraftForm from '../../forms/DraftForm.svelte';
  import { faultUnder } from '../../forms/faults';
  import Form from '../../forms/Form.svelte';
  import { specsOf, type Spec, type Values } from '../../forms/spec';
  import { getDesk } from '../../state/desk.svelte';
  import { idFor } from '../../state/ids';
  import Button from '../../ui/Button.svelte';
  import Warning from '../../ui/Warning.svelte';
  import { withScorersTimes } from './typed-time';

  const LISTS: Record<string, { noun: string; begins: Values }> = {
    scores: { noun: 'score button', begins: { label: '+1', points: 1, resetsShotClock: false } },
    counters: { noun: 'counter', begins: { label: 'Fouls', resets: 'never', allowed: [] } },
    penalties: { noun: 'penalty', begins: { label: 'Sin bin', length: 120, minors: 0, shortHanded: true } },
  };

  const { graphic }: { graphic: Match } = $props();
  const desk = getDesk();
  const draft = desk.draft<Values>(
    () => `${graphic.id} ${graphic.settings.sport} rules`,
    () => graphic.settings.rules,
  );
  const checked = $derived(check(rules, draft.value));
  const specs = specsOf(rules).map(withScorersTimes);
  const plain = specs.filter(({ key }) => !(key in LISTS));
  const lists = specs.filter(({ key }) => key in LISTS);

  /** A list of numbers is typed on one line, with commas. */
  const inRow = (spec: Spec): Spec => (spec.control === 'list' ? { ...spec, control: 'words' } : spec);
  const withNumbers = (row: Values): Values =>
    Array.isArray(row.allowed)
      ? { ...row, allowed: row.allowed.map((each) => (Number.isNaN(Number(each)) ? each : Number(each))) }
      : row;

  const rowsOf = (key: string) => draft.value[key] as Values[];
  const setRows = (key: string, rows: Values[]) => (draft.value = { ...draft.value, [key]: rows });

  function add({ key, fields }: Spec) {
    const { begins = {}, noun = '' } = LISTS[key] ?? {};
    const hasId = fields.some((field) => field.key === 'id');
    const id = hasId && idFor(String(begins.label), rowsOf(key) as { id: string }[], noun);
    setRows(key, [...rowsOf(key), { ...(id && { id }), ...begins }]);
  }

  const save = async () =>
    checked.fault
      ? undefined
      : desk.send({ type: 'match.update', graphic: graphic.id, rules: checked.value });
</script>

<DraftForm {draft} fault={checked.fault} button="Apply the rules" {save}>
  <div class="stack rules">
    <Form specs={plain} value={draft.value} fault={checked.fault} onchange={(next) => (draft.value = next)} />
    {#each lists as spec (spec.key)}
      {@const { key } = spec}
      {@const noun = LISTS[key]?.noun}
      {@const fault = faultUnder(checked.fault, key)}
      <h3>{spec.title}</h3>
      {#each rowsOf(key) as row, index (index)}
        <div class="row" role="group" aria-label="{noun} {index + 1}">
          <div class="grow">
            <Form
              specs={spec.fields.map(inRow)}
              value={row}
              fault={faultUnder(fault, index)}
              onchange={(next) =>
                setRows(
                  key,
                  rowsOf(key).map((old, at) => (at === index ? withNumbers(next) : old)),
                )}
            />
          </div>
          <Button
            icon={Trash}
            tone="quiet"
            label="Remove {noun} {index + 1}"
            onclick={() =>
              setRows(
                key,
                rowsOf(key).filter((_, at) => at !== index),
              )}
          />
        </div>
      {/each}
      {#if fault?.field === ''}<Warning>{fault.detail}</Warning>{/if}
      <div><Button icon={Plus} onclick={() => add(spec)}>Add a {noun}</Button></div>
    {/each}
  </div>
</DraftForm>

<style>
  .rules {
    --narrowest-field: 150px;
  }

  .row {
    display: flex;
    gap: 6px;
    padding: 8px;
    border: 1px solid var(--edge);
    border-radius: 6px;
  }
</style>
