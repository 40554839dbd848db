<!-- The edge under the monitors, which is dragged or moved with the arrow keys. -->
<script lang="ts">
  interface Props {
    height: number;
    least: number;
    most: number;
    /** Undefined hands the height back to the window. */
    onresize: (height: number | undefined) => void;
  }

  const STEPS: Partial<Record<string, number>> = {
    ArrowUp: -20,
    ArrowDown: 20,
    Home: -Infinity,
    End: Infinity,
  };

  const { height, least, most, onresize }: Props = $props();
  /** The height, less the pointer's place, when a drag began. */
  let grabbed: number | undefined;

  const resize = (to: number) => onresize(Math.round(Math.max(least, Math.min(most, to))));

  function grab(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (event.button !== 0) return;
    grabbed = height - event.clientY;
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onKey(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (event.key === 'Enter') onresize(undefined);
    if (step === undefined) return;
    event.preventDefault();
    resize(height + step);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions (A separator that moves is a control.) -->
<div
  class="resizer wide-only"
  role="separator"
  tabindex="0"
  aria-label="Height of the monitors"
  aria-valuenow={Math.round(height)}
  aria-valuemin={least}
  aria-valuemax={Math.round(most)}
  title="Drag to resize the monitors; double-click to fit the window"
  onpointerdown={grab}
  onpointermove={({ clientY }) => grabbed !== undefined && resize(grabbed + clientY)}
  onlostpointercapture={() => (grabbed = undefined)}
  ondblclick={() => onresize(undefined)}
  onkeydown={onKey}
></div>

<style>
  .resizer {
    position: absolute;
    inset: 100% 0 auto;
    height: var(--gap);
    background: linear-gradient(var(--grip, var(--edge-strong)) 0 0) center / 56px 4px no-repeat;
    cursor: row-resize;
    touch-action: none;
    user-select: none;
    outline-offset: -2px;
  }

  .resizer:hover {
    --grip: var(--action);
  }
</style>
