<!-- Chooses a template, and edits its fields. -->
<script lang="ts">
  import type { Fault } from '../../schemas/explain';
  import { templates } from '../../templates/registry';
  import { getDesk } from '../state/desk.svelte';
  import { customFields, withoutNullFields } from './custom-fields';
  import Form from './Form.svelte';
  import Pick from './Pick.svelte';
  import { aired, specsOf, type Spec, type Values } from './spec';

  interface Props {
    value: Values;
    fault?: Fault;
    /** Fields that are edited elsewhere. */
    without?: string[];
    onchange: (value: Values) => void;
  }

  const { value, fault, without = [], onchange }: Props = $props();
  const desk = getDesk();
  const schemaOf = (name: unknown) =>
    templates.find(({ shape }) => shape.template.value === name) ?? templates[0];

  const choices = templates.map((schema): [string, string] => [
    schema.shape.template.value,
    schema.meta()?.title ?? '',
  ]);

  const fields = $derived(customFields(value, desk.show));
  const specs = $derived(
    aired(
      specsOf(schemaOf(value.template))
        .filter(({ key }) => !without.includes(key) && (key !== 'fields' || fields.length > 0))
        .map((spec): Spec => (spec.key === 'fields' ? { ...spec, control: 'group', fields } : spec)),
    ),
  );

  /** What was typed into each template, so that looking at another loses nothing. */
  const visited: Record<string, Values> = {};

  function choose(template: string) {
    visited[String(value.template)] = value;
    onchange(visited[template] ?? schemaOf(template).parse({ template }));
  }
</script>

<div class="stack">
  <div class="template">
    <Pick title="Template" options={choices} bind:value={() => String(value.template), choose} />
  </div>
  <Form {specs} {value} {fault} onchange={(next) => onchange(withoutNullFields(next))} />
</div>

<style>
  .template {
    max-width: 240px;
  }
</style>
