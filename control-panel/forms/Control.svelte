<!-- The labelled control for one plain value. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { equal } from '../../core/equal';
  import { sixDigits } from '../../core/look/contrast';
  import { directionOf } from '../../core/text/direction';
  import { isMisleading, zonesMeantBy } from '../../schemas/plain/zone-abbreviations';
  import SceneControl from '../obs/SceneControl.svelte';
  import { lacksScene } from '../obs/scenes';
  import { getDesk } from '../state/desk.svelte';
  import { capitalised } from '../state/words';
  import Toggle from '../ui/Toggle.svelte';
  import AssetControl from './AssetControl.svelte';
  import { codeCaution, textCaution, valueCaution } from './cautions';
  import Field from './Field.svelte';
  import { languageList } from './language-list';
  import SearchControl from './SearchControl.svelte';
  import type { Spec } from './spec';
  import { timeZoneList } from './time-zone-list';
  import { fromText, readingOf, toText } from './typed-text';
  import { cautionForMatch } from './unknown-names';

  /** Values are spelled as CSS spells them, and labels in British English. */
  const SPELLINGS: Record<string, string> = { center: 'Centre' };

  interface Props {
    spec: Spec;
    value: unknown;
    fault?: string;
    /** What the field stands for while it is empty. */
    placeholder?: string;
    /** A number comes with the text that it was read from. */
    onchange: (value: unknown, typed?: string) => void;
    beside?: Snippet;
  }

  const { spec, value, fault, placeholder, onchange, beside }: Props = $props();
  const desk = getDesk();
  const control = $derived(spec.control);
  /** Only a rule's scene may be left empty. */
  const sceneUser = $derived(spec.empty === null ? 'rule' : 'step');
  const caution = $derived.by(() => {
    if (control === 'timeZone' && isMisleading(String(value)))
      return `It may mean ${zonesMeantBy(String(value))}`;
    if (control === 'obsScene' && lacksScene(desk.obs, toText(spec, value), sceneUser))
      return 'OBS has no scene of this name.';
    if (spec.namesMatch) return cautionForMatch(String(value ?? ''), desk.show);
    if (!spec.airs || typeof value !== 'string') return undefined;
    if (spec.airs === 'as written') return valueCaution(value, desk);
    return control === 'code' ? codeCaution(value, desk) : textCaution(value, desk)?.detail;
  });
  const suggestions = $derived(spec.options);
  const list = $derived(
    control === 'timeZone' ? timeZoneList : control === 'language' ? languageList : undefined,
  );
  const description = $derived.by(() => {
    const chosen = typeof value === 'string' && list?.entryFor(value);
    if (!chosen || chosen.value === 'UTC') return spec.description;
    const name = control === 'timeZone' ? `${chosen.title}: now ${list?.detail(chosen)}` : chosen.title;
    return spec.description ? `${name}. ${spec.description}` : name;
  });
  let uploadFault = $state<string>();

  const read = (text: string) => fromText(spec, text, desk.loaded?.settings.language ?? 'en');

  // "1." reads as 1, and must not turn into "1" under the cursor.
  let typed = $state('');
  const text = () => (typed !== '' && equal(read(typed), value) ? typed : toText(spec, value));
  const reading = $derived(
    spec.time && typed.trim() !== '' && text() === typed ? readingOf(spec.time, typed) : undefined,
  );

  function type(next: string) {
    typed = next;
    if (control === 'number') onchange(read(next), next);
    else onchange(read(next));
  }
</script>

<Field
  title={spec.title}
  description={reading?.words ?? description}
  fault={reading?.isRead === false ? reading.words : (uploadFault ?? fault)}
  {caution}
>
  {#snippet children(field)}
    {#if control === 'flag'}
      <Toggle id={field.id} checked={value === true} {onchange} />
    {:else if control === 'choice'}
      <select {...field} bind:value={() => value ?? '', (next) => onchange(next || spec.empty)}>
        {#if value === undefined || placeholder}<option value="">{placeholder ?? 'Choose…'}</option>{/if}
        {#each spec.options as option (option)}
          <option value={option}>
            {spec.optionLabels?.[option] ??
              SPELLINGS[option] ??
              capitalised(option.replace(/(?<=[a-z])-/, ' '))}
          </option>
        {/each}
      </select>
    {:else if control === 'image' || control === 'font' || control === 'sound'}
      <AssetControl {...field} kind={control} {value} {onchange} onfault={(next) => (uploadFault = next)} />
    {:else if control === 'obsScene'}
      <SceneControl {...field} name={text()} user={sceneUser} onchange={type} />
    {:else if list}
      <SearchControl
        {...field}
        {list}
        title={spec.title}
        text={toText(spec, value)}
        {placeholder}
        onchange={(next) => onchange(read(next))}
      />
    {:else if control === 'lines' || control === 'code'}
      <textarea
        {...field}
        class={control}
        rows={control === 'code' ? 6 : 2}
        spellcheck={control === 'lines'}
        dir={control === 'code' ? 'ltr' : directionOf(text())}
        bind:value={text, type}></textarea>
    {:else}
      {#if control === 'colour'}
        {@const shown = [value, placeholder, '#808080']
          .map((colour) => sixDigits(String(colour)))
          .find((colour) => /^#[\da-f]{6}$/i.test(colour))}
        <input
          type="color"
          aria-label="Pick {spec.title.toLowerCase()}"
          bind:value={() => String(shown), type}
        />
      {/if}
      <input
        {...field}
        type={control === 'instant' ? 'datetime-local' : 'text'}
        list={suggestions.length > 0 ? `${field.id}-list` : undefined}
        autocomplete="off"
        dir={directionOf(text())}
        {placeholder}
        bind:value={text, type}
      />
      {#if suggestions.length > 0}
        <datalist id="{field.id}-list">
          {#each suggestions as option (option)}<option value={option}></option>{/each}
        </datalist>
      {/if}
    {/if}
    {@render beside?.()}
  {/snippet}
</Field>

<style>
  input[type='color'] {
    flex: none;
    width: var(--control);
    height: var(--control);
    padding: 2px;
  }

  .code {
    font-family: ui-monospace, Consolas, monospace;
    font-size: 13px;
  }
</style>
