import type { Command } from '../../schemas/commands';
import type { Show } from '../../schemas/state';
import { planned } from '../automation/timetable';
import type { World } from '../context';
import { unread } from '../sources/unread';
import { apply } from './apply';
import { emptyShow } from './defaults';

/** A show's graphics, look, files, cues, rules and sources under another id: off air, at their beginning, with no history. */
export function copyOf(source: Show, id: string, world: World): Show {
  const { revision, rundown, history } = emptyShow(id);
  const graphics = source.graphics.map((graphic) =>
    graphic.kind === 'ticker'
      ? {
          ...graphic,
          tape: null,
          status: 'stopped' as const,
          items: graphic.items
            .filter((item) => item.source === undefined)
            .map(({ played: _, ...item }) => item),
        }
      : graphic,
  );
  const sources = source.sources.map((own) => unread(own.id, own.settings, own.headerNames));
  const rules = source.rules.map((rule) => planned({ ...rule, last: null, fault: null }, world.now));
  const resets = graphics.flatMap(({ id: graphic, kind }): Command[] =>
    kind === 'timer' ? [{ type: 'timer.reset', graphic }] : [],
  );
  return apply(
    { ...source, id, revision, rundown, history, graphics, sources, rules },
    [{ type: 'show.clear' }, ...resets],
    world,
  ).show;
}
