/** One connection in Companion: it keeps Companion's lists, variables and feedbacks in step with a show. */
import {
  InstanceBase,
  InstanceStatus,
  type CompanionActionEvent,
  type InstanceTypes,
} from '@companion-module/base';
import { equal } from '../../../core/equal';
import { emptyShow } from '../../../core/show/defaults';
import type { Instant } from '../../../schemas/plain/duration';
import type { Show } from '../../../schemas/state';
import { actionsFor, type Action } from './actions';
import { feedbacksFor } from './feedbacks';
import { valuesIn } from './inputs';
import { literal } from './key-text';
import { sectionsOf, type Section } from './keys';
import { CONNECTING, dropped, Link, type Failure, type Standing } from './link';
import { listsOf, type Lists } from './lists';
import { presetsOf } from './presets';
import { settingFields, targetOf } from './settings';
import { liveVariables, nameVariables, type Values, type Variable } from './variables';

/** A match's clock shows tenths. */
const TICK_MS = 100;

/** How long a key says that its press was not carried out. */
const REFUSED_MS = 1_500;

type Config = InstanceTypes['config'];
type Secrets = InstanceTypes['secrets'];

export default class Strapline extends InstanceBase {
  #link: Link | undefined;
  #ticking: NodeJS.Timeout | undefined;
  #soon: NodeJS.Immediate | undefined;
  #standing: Standing | undefined;
  /** What Companion was last told, so that it hears only of changes. */
  #told: { show?: Show; lists?: Lists; sections?: Section[]; variables?: object } = {};
  #actions: Action[] = [];
  #names: Variable[] = [];
  #live: Variable[] = [];
  readonly #facts = { values: {} as Values, refused: new Map<string, NodeJS.Timeout>() };

  getConfigFields = () => settingFields;

  async init(config: Config, _isFirst: boolean, secrets: Secrets): Promise<void> {
    await this.configUpdated(config, secrets);
    this.#ticking = setInterval(() => this.#refresh(), TICK_MS);
  }

  async configUpdated(config: Config, secrets: Secrets): Promise<void> {
    this.#link?.close();
    const target = targetOf(config, secrets);
    // Patches that arrive together are shown once.
    const changed = () => (this.#soon ??= setImmediate(() => this.#refresh()));
    this.#link = target.fault ? undefined : new Link(target.value, changed);
    if (target.fault) this.#stand({ status: InstanceStatus.BadConfig, message: target.fault.detail });
    // Keys find their actions and feedbacks even if the server is not there yet.
    this.#define(emptyShow(''), 0);
    this.#live = liveVariables(emptyShow(''), 0);
    this.#refresh();
  }

  async destroy(): Promise<void> {
    clearInterval(this.#ticking);
    clearImmediate(this.#soon);
    this.#facts.refused.forEach((timer) => clearTimeout(timer));
    this.#link?.close();
  }

  #refresh(): void {
    clearImmediate(this.#soon);
    this.#soon = undefined;
    let standing = this.#link?.standing;
    let live: Variable[] | undefined;
    try {
      live = this.#read();
    } catch (error) {
      const message = `The show cannot be read (${(error as Error).message}). Build the module again from the server's version of Strapline`;
      standing = { status: InstanceStatus.UnknownError, message };
    }
    // What cannot be known is empty, since a time or a score that stood still would look true.
    this.#live = live ?? this.#live.map((each) => ({ ...each, value: '' }));
    const connected = { id: 'connected', name: 'Whether Strapline is connected', value: !!live };
    this.#publish([connected, ...this.#live, ...this.#names]);
    if (standing) this.#stand(standing);
  }

  #read(): Variable[] | undefined {
    const live = this.#link?.live;
    if (live && live.show !== this.#told.show) this.#define(live.show, live.now);
    return live && liveVariables(live.show, live.now);
  }

  #stand(standing: Standing): void {
    if (equal(standing, this.#standing)) return;
    const { status, message } = (this.#standing = standing);
    const isWell = status === InstanceStatus.Ok || status === InstanceStatus.Connecting;
    this.updateStatus(status, isWell ? null : message);
    this.log(isWell ? 'info' : 'warn', message);
  }

  #define(show: Show, now: Instant): void {
    const [lists, sections] = [listsOf(show), sectionsOf(show, now)];
    if (!equal(lists, this.#told.lists)) {
      this.#actions = actionsFor(lists);
      this.#names = nameVariables(lists);
      const definitions = this.#actions.map((action) => {
        const { id, name, description, inputs } = action;
        const callback = (event: CompanionActionEvent) => this.#press(action, event);
        return [id, { name, description, options: inputs.map(({ field }) => field), callback }] as const;
      });
      this.setActionDefinitions(Object.fromEntries(definitions));
      this.setFeedbackDefinitions(feedbacksFor(lists, this.#facts));
    }
    if (!equal(sections, this.#told.sections))
      this.setPresetDefinitions(...presetsOf(sections, this.#actions));
    Object.assign(this.#told, { show, lists, sections });
  }

  #publish(variables: Variable[]): void {
    const definitions = Object.fromEntries(variables.map(({ id, name }) => [id, { name }]));
    const isRedefined = !equal(definitions, this.#told.variables);
    if (isRedefined) this.setVariableDefinitions((this.#told.variables = definitions));
    const changed = variables.filter(({ id, value }) => this.#facts.values[id] !== value);
    if (changed.length === 0 && !isRedefined) return;
    this.#facts.values = Object.fromEntries(variables.map(({ id, value }) => [id, value]));
    this.setVariableValues(
      Object.fromEntries(
        changed.map(({ id, value }) => [id, typeof value === 'string' ? literal(value) : value]),
      ),
    );
    this.checkAllFeedbacks();
  }

  async #press(action: Action, { options, controlId }: CompanionActionEvent): Promise<void> {
    let failure: Failure | undefined;
    try {
      const batch = action.batch(valuesIn(action.inputs, options));
      failure = this.#link ? await this.#link.send(batch) : dropped(this.#standing ?? CONNECTING);
    } catch (error) {
      failure = { reason: (error as Error).message };
    }
    if (!failure) return;
    this.log('warn', `“${action.name}” ${failure.mayBeDone ? 'is in doubt' : 'failed'}. ${failure.reason}`);
    // A key that wrongly said "Not done" would be pressed again.
    if (!failure.mayBeDone) this.#markRefused(controlId);
  }

  #markRefused(key: string): void {
    const { refused } = this.#facts;
    clearTimeout(refused.get(key));
    const forget = () => (refused.delete(key), this.checkFeedbacks('refused'));
    refused.set(key, setTimeout(forget, REFUSED_MS));
    this.checkFeedbacks('refused');
  }
}
