<!-- Chooses the designs that draw a match and its event straps. -->
<script lang="ts">
  import { boxForMatch } from '../../../core/show/placing';
  import type { Match } from '../../../schemas/graphics/match/state';
  import { templatesOf } from '../../../templates/catalogue';
  import { matchFieldOf } from '../../../templates/match-fields';
  import Pick from '../../forms/Pick.svelte';
  import Setting from '../../forms/Setting.svelte';
  import { plainSpec } from '../../forms/spec';
  import { getDesk } from '../../state/desk.svelte';

  const { graphic }: { graphic: Match } = $props();
  const desk = getDesk();
  const { strap } = $derived(graphic.settings);
  const update = $derived({ type: 'match.update', graphic: graphic.id } as const);
  const designs = $derived(templatesOf(desk.show).filter(matchFieldOf));
  const options = $derived(designs.map(({ id, name }): [string, string] => [id, name]));

  /** A bar would not fit a bug's box, so the box goes with a design that has another. */
  function drawWith(template: string) {
    const [from, to] = [graphic.settings.template, template].map((id) =>
      designs.find((one) => one.id === id),
    );
    const others = { ...desk.show, graphics: desk.show.graphics.filter(({ id }) => id !== graphic.id) };
    const fits = from?.box.width === to?.box.width && from?.box.height === to?.box.height;
    void desk.act({ ...update, template, ...(to && !fits && { box: boxForMatch(to, others) }) });
  }

  const strapWith = (template: string) =>
    desk.act({ ...update, strap: template ? { on: true, template } : { on: false } });
</script>

<div class="field-grid">
  <Pick title="Design" {options} bind:value={() => graphic.settings.template, drawWith} />
  <Pick
    title="Strap for each event"
    options={[['', 'None'], ...options]}
    bind:value={() => (strap.on ? strap.template : ''), strapWith}
  />
  {#if strap.on}
    <Setting
      owner="{graphic.id} settings strap"
      spec={plainSpec('seconds', 'A strap stays for', 'duration')}
      value={strap.seconds}
      onAir={graphic.onAir}
      save={(seconds) => desk.send({ ...update, strap: { seconds: seconds as string } })}
    />
  {/if}
</div>
