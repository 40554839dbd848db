<!-- Words for the speaker alone, on the timer's stage page. -->
<script lang="ts">
  import Bookmark from '@lucide/svelte/icons/bookmark';
  import { MOST_SAVED_MESSAGES } from '../../../schemas/graphics/timer/settings';
  import type { Timer } from '../../../schemas/graphics/timer/state';
  import Field from '../../forms/Field.svelte';
  import { getDesk } from '../../state/desk.svelte';
  import { excerpt } from '../../state/words';
  import Button from '../../ui/Button.svelte';
  import Menu from '../../ui/Menu.svelte';
  import MessageUp from './MessageUp.svelte';
  import { hasStagePage } from './stage-pages';

  const { timer }: { timer: Timer } = $props();
  const desk = getDesk();
  const graphic = $derived(timer.id);
  const saved = $derived([...new Set(timer.settings.savedMessages)].filter((text) => text.trim()));
  const typed = desk.draft(
    () => `${graphic} message`,
    () => '',
  );
  const words = $derived(typed.value.trim());
  let refusal = $state<string>();
  let flashesNext = $state(false);
  const flash = $derived(timer.message?.flash ?? flashesNext);

  function setFlash(on: boolean) {
    flashesNext = on;
    if (timer.message) void desk.act({ type: 'timer.message', graphic, text: timer.message.text, flash: on });
  }

  async function send(event: SubmitEvent) {
    event.preventDefault();
    if (!words) return;
    refusal = (await typed.send((text) => desk.send({ type: 'timer.message', graphic, text, flash })))
      ?.detail;
  }

  const save = (savedMessages: string[]) => desk.act({ type: 'timer.update', graphic, savedMessages });
  const choices = $derived([
    ...(words && !saved.includes(words) && saved.length < MOST_SAVED_MESSAGES
      ? [{ label: `Save “${excerpt(words)}”`, choose: () => save([...saved, words]) }]
      : []),
    ...saved.map((text) => ({
      label: `Forget “${text}”`,
      choose: () => save(saved.filter((other) => other !== text)),
    })),
  ]);
</script>

<form class="stack" onsubmit={send}>
  <Field
    title="Message for the speaker"
    description={hasStagePage(desk, timer)
      ? 'Only this timer’s stage page shows it'
      : 'This timer’s stage page is not open anywhere; its address is under Outputs'}
    fault={refusal}
  >
    {#snippet children(field)}
      <input
        {...field}
        dir="auto"
        autocomplete="off"
        bind:value={typed.value}
        oninput={() => (refusal = undefined)}
      />
      <Button type="submit" disabled={!words}>Send</Button>
      <Menu icon={Bookmark} label="Save or forget a message" disabled={choices.length === 0} {choices} />
    {/snippet}
  </Field>
  <div class="cluster">
    {#each saved as text (text)}
      <Button
        aria-pressed={text === timer.message?.text}
        onclick={() => desk.act({ type: 'timer.message', graphic, text, flash })}
      >
        <span class="clipped">{text}</span>
      </Button>
    {/each}
    <label class="check"><input type="checkbox" bind:checked={() => flash, setFlash} /> Flash</label>
  </div>
  {#if timer.message}<div class="line"><MessageUp {timer} /></div>{/if}
</form>

<style>
  form {
    gap: 6px;
  }
</style>
