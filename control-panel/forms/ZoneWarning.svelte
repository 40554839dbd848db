<!-- What is wrong with a time zone that a graphic, a source or a rule holds. -->
<script lang="ts">
  import { warningAbout, type Warning as Held } from '../../core/show/time-zones';
  import { getDesk } from '../state/desk.svelte';
  import Warning from '../ui/Warning.svelte';

  const { part, id }: Pick<Held, 'part' | 'id'> = $props();
  const desk = getDesk();
  const detail = $derived(warningAbout(desk.show, part, id));
</script>

{#if detail}<Warning>{detail}.</Warning>{/if}
