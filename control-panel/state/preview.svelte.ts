import { createContext } from 'svelte';
import { nameOf } from '../../core/lists';
import { nextCue } from '../../core/rundown/cues';
import { graphicName } from '../../core/show/graphics';
import { parseCommand, roleFor, type Command, type CommandInput } from '../../schemas/commands/table';
import type { ContentGraphic } from '../../schemas/graphics/content/state';
import type { Graphic } from '../../schemas/graphics/registry';
import { contentDraft, prepared } from '../desk/content/draft';
import type { Values } from '../forms/spec';
import type { Desk } from './desk.svelte';
import type { Draft } from './draft.svelte';

interface Next {
  name: string;
  commands: Command[];
  /** Why it cannot be taken as it stands. */
  fault?: string;
  graphic?: Graphic;
}

/** What Take will put out: the graphic that the operator has prepared, or else the next cue. */
export class Preview {
  constructor(private readonly desk: Desk) {}

  readonly next = $derived.by((): Next | undefined => {
    const { desk } = this;
    const show = desk.loaded;
    if (!show) return undefined;
    const armed = show.graphics.find(({ id }) => id === desk.armed);
    const own = armed && this.#nextFor(armed);
    if (own) return own;
    const cue = nextCue(show);
    if (cue) return { name: nameOf(cue), commands: [{ type: 'rundown.take', cue: cue.id }] };
    // With a rundown that has ended, one Take too many must not air whichever graphic happens to be open.
    return show.cues.length === 0 && desk.graphic ? this.#nextFor(desk.graphic) : undefined;
  });

  get takeable(): boolean {
    return this.next !== undefined && this.desk.is(roleFor(this.next.commands));
  }

  #nextFor(graphic: Graphic): Next | undefined {
    const draft = graphic.kind === 'content' ? this.#draftOf(graphic) : undefined;
    const next: Next = {
      name: graphicName(graphic),
      graphic,
      commands: [{ type: 'graphic.show', graphic: graphic.id }],
    };
    if (graphic.kind !== 'content' || !draft?.dirty) return graphic.onAir ? undefined : next;
    const set = parseCommand({
      type: 'content.set',
      graphic: graphic.id,
      content: prepared(draft.value, graphic),
    });
    // An editor may change what is on air, and may not put anything there.
    const airing = graphic.onAir && !this.desk.can('graphic.show') ? [] : next.commands;
    return set.fault
      ? { ...next, commands: [], fault: set.fault.detail }
      : { ...next, commands: [set.value, ...airing] };
  }

  take = async (): Promise<void> => {
    const { desk, next } = this;
    if (!next) return desk.say('Nothing is in preview. Pick a cue, or prepare a graphic.', 'done');
    if (next.fault) return desk.say(next.fault, 'warning');
    if (!this.takeable) return desk.say('Only an operator can put this on air.', 'done');
    const { graphic, name, commands } = next;
    const hold = graphic ? this.#holdFor(graphic) : [];
    const deliver = () => desk.sendAs(graphic && `take ${name}`, ...(commands as CommandInput[]), ...hold);
    const problem = await (graphic?.kind === 'content' ? this.#draftOf(graphic).send(deliver) : deliver());
    if (!desk.reported(problem) && desk.armed === graphic?.id) desk.armed = undefined;
  };

  /** A follow-on that is about to write on a graphic would take back what is being put out. */
  #holdFor({ id }: Graphic): CommandInput[] {
    const { desk } = this;
    const threatened =
      desk.show.rundown.followAt !== null &&
      nextCue(desk.show)?.commands.some((step) => !('graphic' in step) || step.graphic === id);
    return threatened && desk.can('rundown.hold') ? [{ type: 'rundown.hold' }] : [];
  }

  /** It follows the graphic, which will have changed by the time that a take is answered. */
  #draftOf(graphic: ContentGraphic): Draft<Values> {
    const isIt = (other: Graphic): other is ContentGraphic =>
      other.id === graphic.id && other.kind === 'content';
    return contentDraft(this.desk, () => this.desk.show.graphics.find(isIt) ?? graphic);
  }

  /** Showing a content that has an edit waiting would air the words that the edit replaces, so it goes to preview instead. */
  toggle(graphic: Graphic): void {
    const { desk } = this;
    if (graphic.onAir || graphic.kind !== 'content' || !this.#draftOf(graphic).dirty) {
      return void desk.act({ type: graphic.onAir ? 'graphic.hide' : 'graphic.show', graphic: graphic.id });
    }
    desk.armed = graphic.id;
    desk.say(
      `${graphicName(graphic)} has an edit waiting. It is in preview: Take it, or discard it.`,
      'warning',
    );
  }

  /** Moves the mark to the following cue, or the one before. */
  step(by: 1 | -1): void {
    const { desk } = this;
    const { cues } = desk.show;
    const next = nextCue(desk.show);
    const cue = cues[(next ? cues.indexOf(next) : cues.length) + by];
    desk.armed = undefined;
    if (cue) void desk.act({ type: 'rundown.pick', cue: cue.id });
  }
}

export const [getPreview, setPreview] = createContext<Preview>();
