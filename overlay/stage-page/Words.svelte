<!-- A text that fills its parent. -->
<script lang="ts">
  import { scriptFontsOf } from '../../core/look/script-fonts';
  import { directionOf } from '../../core/text/direction';
  import { fontsReady, loadFonts } from '../fonts.svelte';
  import { fitWords } from './fit-words';

  const { text }: { text: string } = $props();
  const fonts = $derived(scriptFontsOf(text));
  $effect(() => loadFonts(fonts));
</script>

{#key `${fontsReady(fonts)} ${text}`}<p dir={directionOf(text)} {@attach fitWords}>{text}</p>{/key}

<style>
  @layer base {
    p {
      flex: none;
      max-width: 100%;
      margin: 0;
      line-height: 1.2;
      white-space: pre-line;
    }
  }
</style>
