<!-- A scene, picked from OBS's list or else typed. A dock draws no datalist, so the list is a select. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { getDesk } from '../state/desk.svelte';
  import { sceneAmong, scenesOf, type SceneUser } from './scenes';

  /** Longer than a scene's name may be. */
  const ANOTHER = '?'.repeat(201);

  interface Props {
    id: string;
    name: string;
    user: SceneUser;
    onchange: (name: string) => void;
  }

  const { name, user, onchange, ...field }: Props = $props();
  const desk = getDesk();
  const scenes = $derived(scenesOf(desk.obs));
  const listed = $derived(scenes && sceneAmong(scenes, name, user));
  const optional = $derived(user === 'rule');
  /** Once it has had the focus, the field stays, so that an OBS that connects takes no typing away. */
  let typing = $state(false);
  let input = $state<HTMLInputElement>();

  async function choose(chosen: string) {
    if (chosen !== ANOTHER) return onchange(chosen);
    typing = true;
    await tick();
    input?.select();
  }
</script>

{#if scenes && !typing}
  <select {...field} bind:value={() => listed ?? name, choose}>
    {#if optional || name === ''}<option value="">{optional ? 'Any scene' : 'Choose…'}</option>{/if}
    {#if name !== '' && listed === undefined}<option value={name}>{name} (not in OBS)</option>{/if}
    {#each scenes as scene (scene)}<option value={scene}>{scene}</option>{/each}
    <option value={ANOTHER}>Type another name…</option>
  </select>
{:else}
  <input
    {...field}
    bind:this={input}
    autocomplete="off"
    dir="auto"
    placeholder="As it is named in OBS"
    bind:value={() => name, onchange}
    onfocus={() => (typing = true)}
  />
{/if}
