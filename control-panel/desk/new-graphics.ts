import type { CommandInput } from '../../schemas/commands/table';
import { kinds } from '../../schemas/graphics/registry';
import { panelOf } from '../graphics/registry';
import type { Desk } from '../state/desk.svelte';
import { idFor } from '../state/ids';
import type { Choice } from '../ui/Menu.svelte';

/** The Add menu: the presets of every kind that this person may create. */
export const newGraphicChoices = (desk: Desk): Choice[] =>
  kinds
    .filter((kind) => desk.can(`${kind}.put`))
    .flatMap((kind) =>
      panelOf({ kind }).presets.map(({ label, hint, values }) => ({
        label,
        hint,
        async choose() {
          const graphic = idFor(label, desk.show.graphics, 'graphic');
          const name = [label, /-(\d+)$/.exec(graphic)?.[1]].filter(Boolean).join(' ');
          const command = { type: `${kind}.put`, ...values, graphic, name } as CommandInput;
          if (!(await desk.act(command))) desk.open(graphic);
        },
      })),
    );
