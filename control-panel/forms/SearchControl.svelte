<!-- A field whose value is picked from a long list by typing a part of any of its names. -->
<script lang="ts">
  import type { Attachment } from 'svelte/attachments';
  import { search, type Entry, type SearchList } from './search-list';

  interface Props {
    id: string;
    list: SearchList;
    /** Of the field, for the list's label. */
    title: string;
    text: string;
    placeholder?: string;
    onchange: (text: string) => void;
  }

  const { list, title, text, placeholder, onchange, ...field }: Props = $props();
  let input = $state<HTMLInputElement>();
  /** Set while the list is being searched. The value follows only once it is a whole one. */
  let typed = $state<string>();
  let open = $state(false);
  let active = $state(0);
  const found = $derived.by(() => {
    if (!open) return [];
    const all = search(list, typed ?? '');
    const chosen = typed === undefined && list.entryFor(text);
    return chosen ? [chosen, ...all.filter(({ value }) => value !== chosen.value)] : all;
  });

  function type(next: string) {
    [typed, open, active] = [next, true, 0];
    if (next === '' || found[0]?.value === next) onchange(next);
  }

  function close(value?: string) {
    [typed, open, active] = [undefined, false, 0];
    if (value !== undefined && value !== text) onchange(value);
  }

  /** What fits no entry, or several, is handed on to be refused in words. */
  const leave = () => close(typed && found.length === 1 ? found[0]?.value : typed);

  function press(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      if (open && found.length > 0) active = (active + step + found.length) % found.length;
      open = true;
    } else if (open && event.key === 'Escape') {
      event.stopPropagation();
      close();
    } else if (open && event.key === 'Enter') {
      const value = typed === '' && active === 0 ? '' : (found[active]?.value ?? typed);
      // Enter on a value that was typed in full goes on to send its form.
      if (value !== typed) event.preventDefault();
      close(value);
    }
  }

  const [MARGIN, NARROWEST, TALLEST] = [6, 300, 264];

  /** The list is moved to the body, since a dialog or a pane would clip it. */
  const beside: Attachment<HTMLElement> = (element) => {
    document.body.append(element);
    let frame = 0;
    (function place() {
      frame = requestAnimationFrame(place);
      if (!input) return;
      const { left, top, bottom, width: own } = input.getBoundingClientRect();
      const width = Math.min(Math.max(own, NARROWEST), innerWidth - 2 * MARGIN);
      const below = (visualViewport?.height ?? innerHeight) - bottom;
      const upward = below < TALLEST && top > below;
      Object.assign(element.style, {
        width: `${width}px`,
        left: `${Math.min(left, innerWidth - MARGIN - width)}px`,
        top: upward ? '' : `${bottom + 4}px`,
        bottom: upward ? `${innerHeight - top + 4}px` : '',
        maxHeight: `${Math.min(TALLEST, (upward ? top : below) - 2 * MARGIN)}px`,
      });
    })();
    return () => {
      cancelAnimationFrame(frame);
      element.remove();
    };
  };

  const inView: Attachment<HTMLElement> = (element) => element.scrollIntoView({ block: 'nearest' });
  const idOf = ({ value }: Entry) => `${field.id}-${value}`;
</script>

<input
  {...field}
  bind:this={input}
  role="combobox"
  aria-autocomplete="list"
  aria-expanded={open}
  aria-controls={open ? `${field.id}-list` : undefined}
  aria-activedescendant={found[active] && idOf(found[active] as Entry)}
  autocomplete="off"
  autocapitalize="off"
  spellcheck="false"
  placeholder={open ? list.prompt : (placeholder ?? list.prompt)}
  bind:value={() => typed ?? text, type}
  onclick={() => {
    if (!open) input?.select();
    open = true;
  }}
  onkeydowncapture={press}
  onblur={leave}
/>
{#if open}
  <!-- Svelte finds its place by this element, which stays behind when the list is moved. -->
  <div hidden>
    <!-- The focus stays in the field, which has the keys. -->
    <ul
      id="{field.id}-list"
      role="listbox"
      aria-label="Choices for {title.toLowerCase()}"
      tabindex="-1"
      onmousedown={(event) => event.preventDefault()}
      {@attach beside}
    >
      {#each found as entry, index (entry.value)}
        <!-- svelte-ignore a11y_click_events_have_key_events -->
        <li
          id={idOf(entry)}
          role="option"
          aria-selected={index === active}
          onclick={() => close(entry.value)}
          {@attach index === active && inView}
        >
          <span class="grow">{entry.title}</span>
          <span class="soft figures">{list.detail(entry)}</span>
        </li>
      {:else}
        <li role="option" aria-selected="false" aria-disabled="true" class="soft">Nothing has that name</li>
      {/each}
    </ul>
  </div>
{/if}

<style>
  ul {
    position: fixed;
    z-index: 20;
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--edge-strong);
    border-radius: var(--corner);
    background: var(--raised);
  }

  li {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: var(--control);
    padding: 4px 10px;
    border-radius: 5px;
    cursor: pointer;
  }

  li:hover {
    background: var(--hover);
  }

  li[aria-selected='true'] {
    background: var(--action-wash);
    box-shadow: inset 0 0 0 1px var(--action);
  }
</style>
