<!-- What can be done to many items at once. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import { grouped } from '../../../schemas/plain/limits';
  import { getDesk } from '../../state/desk.svelte';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';

  const { graphic, ids }: { graphic: string; ids: string[] } = $props();
  const desk = getDesk();
  const update = (change: { breaking?: boolean; disabled?: boolean }) => () =>
    desk.act({ type: 'items.update', graphic, ids, ...change });
  const choices = [
    { label: 'Mark as breaking', choose: update({ breaking: true }) },
    { label: 'No longer breaking', choose: update({ breaking: false }) },
    { label: 'Disable', choose: update({ disabled: true }) },
    { label: 'Enable', choose: update({ disabled: false }) },
  ];
</script>

<Menu icon={ChevronDown} {choices}>{grouped(ids.length)} selected</Menu>
<Button onclick={() => desk.act({ type: 'items.remove', graphic, ids })}>Remove them</Button>
