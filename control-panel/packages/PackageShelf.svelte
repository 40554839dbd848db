<!-- The show's templates that were made elsewhere. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { templateUser } from '../../core/templates/stored-contents';
  import type { PackageTemplate } from '../../templates/declaration';
  import type { Turns } from '../add/turns';
  import { addToShow, graphicsOf } from '../designer/show-designs';
  import { getDesk } from '../state/desk.svelte';
  import { counted } from '../state/words';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import Pane from '../ui/Pane.svelte';
  import { endingsFor, takeChosen } from './arrivals.svelte';
  import ChooseFile from './ChooseFile.svelte';
  import { openSettings } from './opening.svelte';
  import PackageTile from './PackageTile.svelte';
  import { packagesOf, removeTemplates } from './show-packages';
  import { FORMAT_NAMES } from './words';

  const { turns }: { turns: Turns } = $props();
  const desk = getDesk();
  const packages = $derived(packagesOf(desk.show));
  const unused = $derived(packages.filter(({ id }) => templateUser(desk.show, id) === undefined));

  function replace(template: PackageTemplate) {
    const input = Object.assign(document.createElement('input'), {
      type: 'file',
      accept: endingsFor(template),
    });
    input.onchange = () => takeChosen(desk, Array.from(input.files ?? []), template);
    input.click();
  }
</script>

<Pane title="This show’s packages">
  {#snippet tools()}
    {#if unused.length > 1}
      <Button tone="quiet" onclick={() => removeTemplates(desk, unused)}>
        Remove {unused.length} unused
      </Button>
    {/if}
    <ChooseFile label="Upload a package"><span class="wide-only">Upload</span></ChooseFile>
  {/snippet}
  {#if packages.length === 0}
    <p class="soft">Drop an OGraf, CasparCG or SPX package, or a Lottie file, anywhere on the panel.</p>
  {:else}
    <ul class="shelf">
      {#each packages as template (template.id)}
        {@const { id, name, package: own } = template}
        {@const graphics = graphicsOf(desk.show, id)}
        <li class="stack" onpointerenter={({ currentTarget }) => turns.give(currentTarget)}>
          <PackageTile {template} show={desk.show} {turns} />
          <div>
            <h3 class="clipped" title={name}>{name}</h3>
            <p class="soft clipped">
              {FORMAT_NAMES[own.format]}, in {graphics.length > 0
                ? counted(graphics.length, 'graphic')
                : 'no graphic yet'}
            </p>
          </div>
          <div class="cluster">
            <Button label="Settings of {name}" onclick={() => openSettings(id)}>Settings</Button>
            <Menu
              icon={Ellipsis}
              label="More for {name}"
              choices={[
                { label: 'Add to the show', choose: () => addToShow(desk, template) },
                { label: 'Rename', choose: () => openSettings(id) },
                {
                  label: 'Replace its file',
                  hint: 'Its graphics keep their words',
                  choose: () => replace(template),
                },
                { label: 'Remove', choose: () => removeTemplates(desk, [template]) },
              ]}
            />
            {#if own.warnings.length > 0}<Badge tone="warn">
                {counted(own.warnings.length, 'warning')}
              </Badge>{/if}
            {#if graphics.some(({ onAir }) => onAir)}<Badge tone="air">On air</Badge>{/if}
          </div>
        </li>
      {/each}
    </ul>
  {/if}
</Pane>
