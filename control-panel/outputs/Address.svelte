<script lang="ts">
  import ExternalLink from '@lucide/svelte/icons/external-link';
  import Button from '../ui/Button.svelte';
  import CopyButton from '../ui/CopyButton.svelte';

  const { address, name }: { address: string; name: string } = $props();
</script>

<div class="address">
  <code class="grow">
    <span>
      {#each address.split(/(?=\/(?:overlay|stage)\/|[?&])/) as part, index (index)}{part}<wbr />{/each}
    </span>
  </code>
  <CopyButton text={address} label="Copy the address of the {name}" />
  <Button icon={ExternalLink} label="Open the {name} in a new tab" href={address} target="_blank" />
</div>

<style>
  .address {
    display: flex;
    gap: 6px;
  }

  code {
    display: grid;
    align-items: center;
    padding: 2px 8px;
    border-radius: 6px;
    background: var(--well);
    font-size: var(--small);
    user-select: all;
  }
</style>
