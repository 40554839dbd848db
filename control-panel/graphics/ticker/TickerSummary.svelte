<script lang="ts">
  import type { Ticker } from '../../../schemas/graphics/ticker/state';
  import { counted } from '../../state/words';

  const { graphic }: { graphic: Ticker } = $props();
</script>

{graphic.emptied
  ? 'Out of the picture until it has an item'
  : `${counted(graphic.items.length, 'item')} · ${graphic.status}`}
