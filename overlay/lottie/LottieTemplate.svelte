<!-- Draws a content whose template is a Lottie file. -->
<script lang="ts">
  import type { Instant } from '../../schemas/plain/duration';
  import type { LottiePackage } from '../../schemas/plain/package';
  import type { Content } from '../../templates/declaration';
  import Lottie from './Lottie.svelte';

  const { file, content, since }: { file: LottiePackage; content: Content; since: Instant } = $props();

  const texts = $derived(
    Object.fromEntries(
      Object.entries(content).flatMap(([name, value]) => {
        const words = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
        return name === 'template' ? [] : [[file.keys[name]?.[0] ?? name, words]];
      }),
    ),
  );
</script>

<Lottie
  asset={file.asset}
  timing={{ frameRate: file.frameRate, marks: file.marks, fades: true }}
  {texts}
  {since}
/>
