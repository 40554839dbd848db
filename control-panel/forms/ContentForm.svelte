<!-- Chooses a template, and edits its fields. A custom template's fields are the placeholders in it. -->
<script lang="ts">
  import { namesIn, TIMER_PREFIX } from '../../core/text/placeholders';
  import type { Fault } from '../../schemas/explain';
  import { templates } from '../../schemas/templates';
  import { getDesk } from '../state/desk.svelte';
  import Field from './Field.svelte';
  import Form from './Form.svelte';
  import { specsOf, type Spec, type Values } from './spec';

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

  const ownFields = $derived.by((): Spec[] => {
    const source = `${String(value.html ?? '')} ${String(value.css ?? '')}`;
    const followed = (name: string) =>
      name.startsWith(TIMER_PREFIX) || desk.show.variables.some((variable) => variable.name === name);
    return [...new Set(namesIn(source))]
      .filter((name) => Object.hasOwn(value.fields ?? {}, name) || !followed(name))
      .map((key) => {
        const picture = source.includes(`asset:{{${key}}}`);
        return { key, title: key, control: picture ? 'image' : 'text', empty: '', options: [], fields: [] };
      });
  });
  const specs = $derived(
    specsOf(schemaOf(value.template))
      .filter(({ key }) => !without.includes(key) && (key !== 'fields' || ownFields.length > 0))
      .map((spec): Spec => (spec.key === 'fields' ? { ...spec, control: 'group', fields: ownFields } : spec)),
  );

  /** What was typed into each template, so that looking at another loses nothing. */
  const visited: Record<string, Values> = {};

  function choose(template: string) {
    visited[String(value.template)] = value;
    onchange(visited[template] ?? schemaOf(template).parse({ template }));
  }

  function change(next: Values) {
    const fields = next.fields as Values | undefined;
    onchange(
      fields
        ? {
            ...next,
            fields: Object.fromEntries(Object.entries(fields).filter(([, field]) => field !== null)),
          }
        : next,
    );
  }
</script>

<div class="stack">
  <div class="template">
    <Field title="Template">
      {#snippet children(field)}
        <select {...field} bind:value={() => String(value.template), choose}>
          {#each templates as schema (schema)}<option value={schema.shape.template.value}>
              {schema.meta()?.title}
            </option>{/each}
        </select>
      {/snippet}
    </Field>
  </div>
  <Form {specs} {value} {fault} onchange={change} />
</div>

<style>
  .template {
    max-width: 240px;
  }
</style>
