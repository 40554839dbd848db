import { createContext } from 'svelte';
import { nameOf } from '../../core/lists';
import { nextCue } from '../../core/rundown/cues';
import { presentCue } from '../../core/rundown/present';
import { graphicName } from '../../core/show/graphics';
import { parseCommand, roleFor, type Command, type CommandInput } from '../../schemas/commands/table';
import type { Graphic } from '../../schemas/graphics/registry';
import type { Cue, Show } from '../../schemas/state';
import type { Values } from '../forms/spec';
import type { PanelOf } from '../graphics/kind-panel';
import type { Desk } from './desk.svelte';
import type { Draft } from './draft.svelte';

interface Next {
  name: string;
  commands: Command[];
  /** Why Take would fail. */
  fault?: string;
  graphic?: Graphic;
  taken?: () => void;
}

const lastTakeIn = ({ rundown }: Show): string => `${rundown.current} ${rundown.lastTake?.at}`;

/** What Take will put out: the graphic that the operator has prepared, the rest of what the present cue began, or else the next cue. */
export class Preview {
  /** The cue that this desk has asked to be next, until the server answers. A Take in that time is meant for it. */
  #asked = $state.raw<{ id: string | undefined }>();

  /** The take whose playlist this desk has left for the rundown. */
  #left = $state<string>();

  constructor(
    private readonly desk: Desk,
    private readonly panelOf: PanelOf,
  ) {}

  readonly next = $derived.by((): Next | undefined => {
    const { desk } = this;
    const show = desk.loaded;
    if (!show) return undefined;
    const armed = show.graphics.find(({ id }) => id === desk.armed);
    const own = armed && this.#nextFor(armed);
    if (own) return own;
    const begun = this.#begunByCue(show);
    if (begun) return this.#nextFor(begun);
    const cue = this.#nextCue(show);
    if (cue) return { name: nameOf(cue), commands: [{ type: 'rundown.take', cue: cue.id }] };
    // With a rundown that has ended, one Take too many must not air whichever graphic happens to be open.
    return show.cues.length === 0 && desk.graphic ? this.#nextFor(desk.graphic) : undefined;
  });

  get takeable(): boolean {
    return this.next !== undefined && this.desk.is(roleFor(this.next.commands));
  }

  #begunByCue(show: Show): Graphic | undefined {
    const { picked, followAt } = show.rundown;
    if (picked !== null || followAt !== null || this.#left === lastTakeIn(show)) return undefined;
    const steps = presentCue(show)?.commands ?? [];
    return show.graphics.find(
      (graphic) =>
        steps.some((step) => step.type === 'graphic.show' && step.graphic === graphic.id) &&
        this.panelOf(graphic).upNext?.(graphic, this.desk)?.goesOn,
    );
  }

  returnToRundown = (): void => {
    this.desk.armed = undefined;
    this.#left = lastTakeIn(this.desk.show);
  };

  #nextFor(graphic: Graphic): Next | undefined {
    const draft = this.#draftOf(graphic);
    const own = this.panelOf(graphic).upNext?.(graphic, this.desk);
    const next: Next = {
      name: own?.part ? `${graphicName(graphic)} “${own.part}”` : graphicName(graphic),
      graphic,
      commands: [{ type: 'graphic.show', graphic: graphic.id }],
      taken: own?.taken,
    };
    // An editor may change what is on air, and may not put anything there.
    const airing = graphic.onAir && !this.desk.can('graphic.show') ? [] : next.commands;
    if (own?.commands.length) return { ...next, commands: [...own.commands, ...airing] };
    const edit = this.panelOf(graphic).preparedEdit;
    if (!edit || !draft?.dirty) return this.mayShow(graphic) ? next : undefined;
    const set = parseCommand(edit.command(draft.value, graphic));
    return set.fault
      ? { ...next, commands: [], fault: edit.explain(set.fault, draft.value, this.desk) }
      : { ...next, commands: [set.value, ...edit.alongside(draft.value, graphic, this.desk), ...airing] };
  }

  take = async (): Promise<void> => {
    const { desk, next } = this;
    if (!next) return desk.say('Nothing is in preview. Pick a cue, or prepare a graphic.', 'done');
    if (next.fault) return desk.say(next.fault, 'warning');
    if (!this.takeable) return desk.say('Only an operator can put this on air.', 'done');
    const { graphic, name, commands } = next;
    const hold = graphic ? this.#holdFor(graphic) : [];
    const draft = graphic && this.#draftOf(graphic);
    const deliver = () => desk.sendAs(graphic && `take ${name}`, ...(commands as CommandInput[]), ...hold);
    const problem = await (draft ? draft.send(deliver) : deliver());
    if (desk.reported(problem)) return;
    if (desk.armed === graphic?.id) desk.armed = undefined;
    next.taken?.();
  };

  /** Holds a follow-on whose cue would change this graphic, and so overwrite what is being taken. */
  #holdFor({ id }: Graphic): CommandInput[] {
    const { desk } = this;
    const threatened =
      desk.show.rundown.followAt !== null &&
      nextCue(desk.show)?.commands.some((step) => !('graphic' in step) || step.graphic === id);
    return threatened && desk.can('rundown.hold') ? [{ type: 'rundown.hold' }] : [];
  }

  /** The draft of a prepared edit. It looks its graphic up afresh, since that has changed by the time a take is answered. */
  #draftOf(graphic: Graphic): Draft<Values> | undefined {
    const isSame = ({ id, kind }: Graphic) => id === graphic.id && kind === graphic.kind;
    const current = () => this.desk.show.graphics.find(isSame) ?? graphic;
    const { upNext, preparedEdit } = this.panelOf(graphic);
    return upNext?.(graphic, this.desk) ? undefined : preparedEdit?.draft(this.desk, current);
  }

  /** Whether showing it does anything: it is off air, or will play again. */
  mayShow(graphic: Graphic): boolean {
    return !graphic.onAir || !!this.panelOf(graphic).replays?.(graphic, this.desk.show);
  }

  /** Showing a graphic that has an edit waiting would air the words that the edit replaces, so it goes to preview instead. */
  toggle(graphic: Graphic): void {
    const { desk } = this;
    const shows = this.mayShow(graphic);
    if (!shows || !this.#draftOf(graphic)?.dirty) {
      return void desk.act({ type: shows ? 'graphic.show' : 'graphic.hide', graphic: graphic.id });
    }
    desk.armed = graphic.id;
    desk.say(
      `${graphicName(graphic)} has an edit waiting. It is in preview: Take it, or discard it.`,
      'warning',
    );
  }

  /** Makes the following cue next, or the one before. */
  step(by: 1 | -1): void {
    const { desk } = this;
    const { cues } = desk.show;
    const next = this.#nextCue(desk.show);
    const cue = cues[(next ? cues.indexOf(next) : cues.length) + by];
    this.returnToRundown();
    if (cue) this.pick(cue);
  }

  pick = ({ id }: Cue): void => {
    this.returnToRundown();
    void this.#ask(id, { type: 'rundown.pick', cue: id });
  };

  rewind = (): void => void this.#ask(this.desk.show.cues[0]?.id, { type: 'rundown.rewind' });

  /** The server carries out a desk's orders in turn, so a take that follows this one need not wait for its answer. */
  async #ask(id: string | undefined, command: CommandInput): Promise<void> {
    const asked = (this.#asked = { id });
    await this.desk.act(command);
    if (this.#asked === asked) this.#asked = undefined;
  }

  #nextCue(show: Show): Cue | undefined {
    const asked = this.#asked;
    return (asked && show.cues.find(({ id }) => id === asked.id)) ?? nextCue(show);
  }
}

export const [getPreview, setPreview] = createContext<Preview>();
