/** The commands that can be copied for a button box, such as a Stream Deck. */
import { graphicCommands } from '../../schemas/commands/graphic';
import { commands } from '../../schemas/commands/table';
import { declarations, type Graphic } from '../../schemas/graphics/registry';
import type { Show } from '../../schemas/state';
import { offeredCommands, rowsOfShow, type OfferedCommand } from '../forms/offered-commands';
import { panelOf } from '../graphics/registry';
import type { Desk } from '../state/desk.svelte';

export function graphicActions(graphic: Graphic, desk: Desk): OfferedCommand[] {
  const own = offeredCommands(declarations[graphic.kind].commands, 'button');
  return [
    ...offeredCommands(graphicCommands, 'button'),
    ...(panelOf(graphic).refineButtons?.(own, graphic, desk) ?? own),
  ].map((action) => ({ ...action, values: { graphic: graphic.id, ...action.values } }));
}

const addTo = (name: string, by: 1 | -1): OfferedCommand => ({
  type: 'variable.add',
  label: `${name} ${by > 0 ? '+1' : '−1'}`,
  values: { name, by },
  specs: [],
});

export const showActions = ({ variables }: Show): OfferedCommand[] => [
  ...offeredCommands(rowsOfShow(commands), 'button'),
  ...variables
    .filter(({ value }) => Number.isFinite(Number(value)))
    .flatMap(({ name }) => [addTo(name, 1), addTo(name, -1)]),
];
