import type { Shortcut } from '../../frame/keys';
import type { Desk } from '../../state/desk.svelte';
import { steppedGraphic } from './package-steps';
import { stepTo } from './stepping';

/** Controls that are themselves worked by the arrow keys. */
const STEERED = '[role="radio"], [type="radio"], [role="separator"], [role="slider"]';

export function contentShortcuts(desk: Desk): Shortcut[] {
  function step(where: 'next' | 'previous') {
    const { graphics } = desk.show;
    const playlists = [desk.graphic, ...graphics.filter(({ onAir }) => onAir)].flatMap((graphic) =>
      graphic?.kind === 'content' && graphic.entryIds.length > 0 ? graphic : [],
    );
    if (playlists[0]) void stepTo(desk, playlists[0], where);
    else desk.say('Open a graphic that has a playlist, and the arrow keys step through it', 'done');
  }

  function stepPackage(key: string) {
    const graphic = steppedGraphic(desk);
    if (graphic) void desk.act({ type: 'content.step', graphic: graphic.id, ...(key === ',' && { by: -1 }) });
    else desk.say('No graphic that has steps is on air', 'done');
  }

  const unless = (target: HTMLElement) => desk.view !== 'desk' || target.matches(STEERED);
  return [
    {
      keys: ['ArrowRight'],
      shown: ['Right'],
      does: 'Next in the playlist',
      sends: 'content.next',
      unless,
      run: () => step('next'),
    },
    {
      keys: ['ArrowLeft'],
      shown: ['Left'],
      does: 'Previous in the playlist',
      sends: 'content.previous',
      unless,
      run: () => step('previous'),
    },
    {
      keys: ['.', ','],
      does: 'A package’s next step, or the one before',
      sends: 'content.step',
      run: stepPackage,
    },
  ];
}
