<!-- One live setting. A choice applies at once; typing applies on Enter, and Escape drops it. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Snippet } from 'svelte';
  import type { Problem } from '../../schemas/events';
  import { getDesk } from '../state/desk.svelte';
  import Button from '../ui/Button.svelte';
  import Conflict from './Conflict.svelte';
  import Control from './Control.svelte';
  import { reworded } from './faults';
  import { isDiscrete, type Spec } from './spec';
  import { toText } from './typed-text';

  interface Props {
    /** What the setting belongs to. This and the spec's key are the name under which its draft is stored. */
    owner: string;
    spec: Spec;
    value: unknown;
    /** Whether viewers would see a change. Leaving the field then applies nothing, as it may be half typed. */
    onAir?: boolean;
    /** Whether even a choice waits for Apply, where it would otherwise be sent at once. */
    needsApply?: boolean;
    placeholder?: string;
    save: (value: unknown) => Promise<Problem | undefined>;
    beside?: Snippet;
  }

  const {
    owner,
    spec,
    value,
    onAir = false,
    needsApply = false,
    placeholder,
    save,
    beside: extra,
  }: Props = $props();
  // An emptied field has no JSON value of its own, so the draft holds it in a list.
  const draft = getDesk().draft(
    () => `${owner} ${spec.key}`,
    (): unknown[] => (value === undefined ? [] : [value]),
  );
  const atOnce = $derived(isDiscrete(spec) && !needsApply);
  let fault = $state<string>();

  async function apply() {
    if (!draft.dirty || draft.conflict) return;
    const problem = await draft.send(([next]) => save(next));
    fault = problem && reworded(problem.detail, spec.title);
    if (problem && atOnce) draft.discard();
  }

  function change(next: unknown) {
    fault = undefined;
    draft.value = next === undefined ? [] : [next];
    if (atOnce) void apply();
  }

  function leave({ currentTarget, relatedTarget }: FocusEvent & { currentTarget: HTMLElement }) {
    if (
      !onAir &&
      !needsApply &&
      document.hasFocus() &&
      currentTarget.isConnected &&
      !currentTarget.contains(relatedTarget as Node | null)
    )
      void apply();
  }

  function escape({ key }: KeyboardEvent) {
    if (key !== 'Escape') return;
    fault = undefined;
    draft.discard();
  }
</script>

<form
  class="stack"
  onsubmit={(event) => {
    event.preventDefault();
    void apply();
  }}
  onfocusout={leave}
  onkeydowncapture={escape}
>
  <Control {spec} value={draft.value[0]} {fault} {placeholder} onchange={change}>
    {#snippet beside()}
      {#if draft.dirty && !atOnce}
        <Button
          type="submit"
          tone="primary"
          icon={Check}
          label="Apply {spec.title.toLowerCase()}"
          disabled={draft.conflict}
        />
      {/if}
      {@render extra?.()}
    {/snippet}
  </Control>
  <Conflict {draft} theirs={toText(spec, value)} />
</form>

<style>
  form {
    gap: 4px;
  }
</style>
