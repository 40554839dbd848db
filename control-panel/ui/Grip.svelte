<!-- The handle by which a row of a list is dragged, with a mouse or a finger, or moved with the arrow keys. -->
<script lang="ts">
  import GripVertical from '@lucide/svelte/icons/grip-vertical';

  interface Props {
    label: string;
    index: number;
    count: number;
    /** The gap between rows that the row would drop into, from 0 to `count`; null once the drag is over. */
    onhover: (gap: number | null) => void;
    onmove: (gap: number) => unknown;
  }

  /** Within this many pixels of the list's edge, a drag scrolls it. */
  const EDGE = 32;

  const { label, index, count, onhover, onmove }: Props = $props();

  const move = (gap: number) => gap >= 0 && gap <= count && gap !== index && gap !== index + 1 && onmove(gap);

  /** The gap under the pointer. All rows are equally high, so it follows from the pointer's distance to this row. */
  function drag(start: PointerEvent & { currentTarget: HTMLElement }) {
    const handle = start.currentTarget;
    const row = handle.closest('li');
    const list = handle.closest('[data-scrolls]');
    if (start.button !== 0 || !row || !list) return;
    let y = start.clientY;
    const gap = () => {
      const { top, height } = row.getBoundingClientRect();
      return Math.min(count, Math.max(0, index + Math.round((y - top) / height)));
    };
    const timer = setInterval(() => {
      const { top, bottom } = list.getBoundingClientRect();
      if (y !== start.clientY)
        list.scrollTop += (Math.min(0, y - top - EDGE) + Math.max(0, y - bottom + EDGE)) / 3;
      onhover(gap());
    }, 25);
    handle.setPointerCapture(start.pointerId);
    const follow = new AbortController();
    const finish = (event: PointerEvent) => {
      follow.abort();
      clearInterval(timer);
      onhover(null);
      if (event.type === 'pointerup' && row.isConnected) move(gap());
    };
    window.addEventListener('pointermove', (event) => (y = event.clientY), follow);
    window.addEventListener('pointerup', finish, follow);
    window.addEventListener('pointercancel', finish, follow);
  }

  async function step(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const handle = event.currentTarget;
    await move(event.key === 'ArrowUp' ? index - 1 : index + 2);
    // Moving an element in the page takes the focus from it.
    requestAnimationFrame(() => document.activeElement === document.body && handle.focus());
  }
</script>

<button
  type="button"
  aria-label="Move {label}"
  title="Drag, or use the arrow keys"
  onpointerdown={drag}
  onkeydown={step}
>
  <GripVertical size={16} />
</button>

<style>
  button {
    flex: none;
    align-self: stretch;
    display: grid;
    place-items: center;
    width: 26px;
    color: var(--ink-soft);
    cursor: grab;
    touch-action: none;
    outline-offset: -2px;
  }
</style>
