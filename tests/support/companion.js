import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { companionNode } from '../../scripts/companion-tools.js';
import { root } from '../../scripts/stamp.js';

const HOME = join(root, 'integrations/companion');

/** Builds the package with the user's command, and unpacks it away from every `node_modules`. */
export function unpackedModule() {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'strapline-')));
  const file = execFileSync(process.execPath, [join(root, 'scripts/companion.js'), cwd], { stdio: 'pipe' });
  execFileSync('tar', ['-xzf', basename(String(file).trim())], { cwd });
  return { folder: join(cwd, 'strapline'), remove: () => rmSync(cwd, { recursive: true }) };
}

const byId = (list) => Object.fromEntries(list.map((entry) => [entry.id, entry]));

/** Stands where Companion's main process does, and keeps what the module tells it. */
export class Companion {
  actions = {};
  feedbacks = {};
  presets = {};
  sections = [];
  variables = {};
  /** The module's own warnings, and the host library's complaints about the module. */
  warnings = [];
  complaints = [];
  #lit = {};
  #answers = new Map();
  #count = 0;
  #child;

  #hearing = {
    setStatus: (status, message) => Object.assign(this, { status, message }),
    setActionDefinitions: (actions) => (this.actions = byId(actions)),
    setFeedbackDefinitions: (feedbacks) => (this.feedbacks = byId(feedbacks)),
    setPresetDefinitions: (sections, presets) => Object.assign(this, { sections, presets }),
    setVariableDefinitions: (_, values) => this.#hearing.setVariableValues(values),
    setVariableValues: (values) => values.forEach(({ id, value }) => (this.variables[id] = value)),
    updateFeedbackValues: (values) => values.forEach(({ id, value }) => (this.#lit[id] = value)),
    log: (level, message, source) =>
      ['warn', 'error'].includes(level) && (source ? this.complaints : this.warnings).push(message),
  };

  /** With Companion's limits: it may read only its own files, and start nothing. */
  async start(folder, { token = '', ...config }) {
    const execArgv = ['--permission', `--allow-fs-read=${folder}`, `--allow-fs-read=${HOME}`];
    this.#child = fork(join(HOME, 'test/host.js'), [folder], { execPath: companionNode, execArgv, env: {} });
    this.#child.on('message', ({ id, result, told, args }) =>
      told ? this.#hearing[told](...args) : this.#answers.get(id)(result),
    );
    await new Promise((resolve) => this.#answers.set(0, resolve));
    const first = { label: 'strapline', isFirstInit: false, lastUpgradeIndex: -1 };
    await this.call('init', { ...first, config, secrets: { token } });
    return this;
  }

  call(method, ...args) {
    const id = ++this.#count;
    this.#child.send({ id, method, args });
    return new Promise((resolve) => this.#answers.set(id, resolve));
  }

  configure({ token = '', ...config }) {
    return this.call('configUpdateAndLabel', 'strapline', config, { token });
  }

  /** Runs an action as it is when newly added to a key, with these options changed. */
  async run(actionId, given = {}, controlId = 'loose') {
    const defaults = this.actions[actionId].options.map((option) => [option.id, option.default]);
    const options = { ...Object.fromEntries(defaults), ...given };
    const { errorMessage } = await this.call('executeAction', { id: 'action', controlId, actionId, options });
    if (errorMessage) throw new Error(errorMessage);
  }

  choices(actionId, option) {
    return this.actions[actionId].options.find(({ id }) => id === option).choices.map(({ label }) => label);
  }

  /** Puts a preset on a key. Its face is the preset's style under each feedback that holds, with variables filled in. */
  async drag(presetId) {
    const { style, steps, feedbacks } = this.presets[presetId];
    const controlId = `key${++this.#count}`;
    const placed = feedbacks.map((feedback, index) => ({
      ...feedback,
      id: `${controlId}-${index}`,
      controlId,
    }));
    await this.call('updateFeedbacks', byId(placed));
    return {
      press: () =>
        Promise.all(steps[0].down.map(({ actionId, options }) => this.run(actionId, options, controlId))),
      lit: () => placed.filter(({ id }) => this.#lit[id]).map(({ feedbackId }) => feedbackId),
      face: () => {
        const face = Object.assign({}, style, ...placed.map(({ id, style }) => this.#lit[id] && style));
        return {
          ...face,
          text: face.text.replace(/\$\(strapline:(.+?)\)/g, (_, id) => this.variables[id] ?? '$NA'),
        };
      },
    };
  }

  /** Gives the exit code. A module that has left a timer or a socket open never exits. */
  async stop() {
    await this.call('destroy');
    this.#child.disconnect();
    return (await once(this.#child, 'exit'))[0];
  }

  kill() {
    this.#child?.kill('SIGKILL');
  }
}
