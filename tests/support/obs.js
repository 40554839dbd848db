/** A stand-in for OBS that speaks obs-websocket 5. `npm run test:obs` holds Strapline to the real one too. */
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';

const sha = (text) => createHash('sha256').update(text).digest('base64');
const AUTHENTICATION = { salt: 'c2FsdA==', challenge: 'Y2hhbGxlbmdl' };

/** The protocol's bit for each kind of event. */
const [CONFIG, SCENES, INPUTS, OUTPUTS, ITEMS, UI, ACTIVE] = [1, 2, 3, 6, 7, 10, 17].map((bit) => 1 << bit);

const refusal = (code, comment) => Object.assign(new Error(comment), { code });
const PLACED = { positionX: 0, positionY: 0, scaleX: 1, scaleY: 1, boundsType: 'OBS_BOUNDS_NONE' };

class StandIn {
  /** The items of each scene and group, by its name. Scenes are in the order of OBS's list, from the top. */
  scenes = new Map();
  groups = new Map();
  /** `{ kind, settings }` by name. */
  inputs = new Map();
  program;
  /** Null outside Studio Mode. */
  preview = null;
  size = { width: 1920, height: 1080 };
  /** The scenes that it was asked to put in the program. */
  switched = [];
  /** How many connections it has had. */
  visits = 0;
  port = 0;
  #server;
  #itemId = 0;
  #held;

  constructor({ password = '', scenes = ['Studio', 'Interview', 'Break'], version = 5, browser = true }) {
    Object.assign(this, { password, version, browser, program: scenes[0] });
    for (const name of scenes) this.scenes.set(name, []);
  }

  get address() {
    return `ws://127.0.0.1:${this.port}`;
  }

  get clients() {
    return this.#server?.clients.size ?? 0;
  }

  /** A second start takes the same port again. */
  async start() {
    // obs-websocket 4 knows no subprotocol, and says nothing until it is asked.
    const handleProtocols = () => this.version === 5 && 'obswebsocket.json';
    this.#server = new WebSocketServer({ host: '127.0.0.1', port: this.port, handleProtocols });
    this.#server.on('connection', (socket) => this.#serve(socket));
    await once(this.#server, 'listening');
    this.port = this.#server.address().port;
    return this;
  }

  async stop() {
    const server = this.#server;
    this.#server = undefined;
    for (const socket of server?.clients ?? []) socket.terminate();
    if (server) await new Promise((resolve) => server.close(resolve));
  }

  /** The button beside a session in WebSocket Server Settings. */
  kick() {
    for (const socket of this.#server.clients) socket.close(4011, 'Your session has been invalidated.');
  }

  /** As an OBS that hangs: it carries out what it was sent only when the returned function is called. */
  freeze() {
    this.#held = [];
    return () => {
      const held = this.#held;
      this.#held = undefined;
      for (const answer of held) answer();
    };
  }

  setProgram(sceneName) {
    if (this.program === sceneName) return;
    this.#change(() => (this.program = sceneName));
    this.emit(SCENES, 'CurrentProgramSceneChanged', { sceneName });
  }

  /** Null leaves Studio Mode. */
  setPreview(sceneName) {
    const [was, studioModeEnabled] = [this.preview !== null, sceneName !== null];
    this.preview = sceneName;
    if (was !== studioModeEnabled) this.emit(UI, 'StudioModeStateChanged', { studioModeEnabled });
    if (studioModeEnabled) this.emit(SCENES, 'CurrentPreviewSceneChanged', { sceneName });
  }

  addScene(sceneName) {
    this.scenes.set(sceneName, []);
    this.emit(SCENES, 'SceneCreated', { sceneName, isGroup: false });
  }

  addGroup(scene, name) {
    this.groups.set(name, []);
    this.place(scene, name);
  }

  /** Makes a source in a scene or a group. */
  addInput(scene, inputName, settings, kind = 'browser_source', enabled = true) {
    this.inputs.set(inputName, { kind, settings });
    this.emit(INPUTS, 'InputCreated', { inputName, inputKind: kind });
    return this.place(scene, inputName, enabled);
  }

  /** Puts a source, a group or a scene in a scene or a group, and gives the item. */
  place(sceneName, sourceName, enabled = true) {
    const item = { id: ++this.#itemId, source: sourceName, enabled, transform: { ...PLACED } };
    this.#change(() => this.itemsOf(sceneName).push(item));
    this.emit(ITEMS, 'SceneItemCreated', { sceneName, sourceName, sceneItemId: item.id });
    return item;
  }

  /** The eye beside a source. */
  setEnabled(sceneName, sourceName, sceneItemEnabled) {
    const item = this.itemsOf(sceneName).find(({ source }) => source === sourceName);
    this.#change(() => (item.enabled = sceneItemEnabled));
    this.emit(ITEMS, 'SceneItemEnableStateChanged', { sceneName, sceneItemId: item.id, sceneItemEnabled });
  }

  startStream() {
    for (const state of ['STARTING', 'STARTED'])
      this.emit(OUTPUTS, 'StreamStateChanged', {
        outputActive: state === 'STARTED',
        outputState: `OBS_WEBSOCKET_OUTPUT_${state}`,
      });
  }

  /** Replaces the scenes with empty ones, as the Scene Collection menu does. */
  changeCollection(scenes) {
    this.emit(CONFIG, 'CurrentSceneCollectionChanging', {});
    this.scenes = new Map(scenes.map((name) => [name, []]));
    this.inputs.clear();
    this.program = scenes[0];
    this.emit(CONFIG, 'CurrentSceneCollectionChanged', {});
  }

  itemsOf(name) {
    const items = this.scenes.get(name) ?? this.groups.get(name);
    if (!items) throw refusal(600, `No source was found by the name of \`${name}\`.`);
    return items;
  }

  emit(eventIntent, eventType, eventData) {
    for (const socket of this.#server?.clients ?? [])
      if (socket.subscriptions & eventIntent)
        socket.send(JSON.stringify({ op: 5, d: { eventType, eventIntent, eventData } }));
  }

  #shows(holder, name) {
    const items = this.scenes.get(holder) ?? this.groups.get(holder) ?? [];
    return items.some(({ source, enabled }) => enabled && (source === name || this.#shows(source, name)));
  }

  #change(make) {
    const before = new Set([...this.inputs.keys()].filter((name) => this.#shows(this.program, name)));
    make();
    for (const inputName of this.inputs.keys()) {
      const videoActive = this.#shows(this.program, inputName);
      if (videoActive !== before.has(inputName))
        this.emit(ACTIVE, 'InputActiveStateChanged', { inputName, videoActive });
    }
  }

  #input(name) {
    if (!this.inputs.has(name)) throw refusal(600, `No source was found by the name of \`${name}\`.`);
    return this.inputs.get(name);
  }

  #listed = ({ sceneName }) => ({
    sceneItems: this.itemsOf(sceneName).map(({ id, source, enabled, transform }) => ({
      sceneItemId: id,
      sourceName: source,
      sceneItemEnabled: enabled,
      sceneItemTransform: transform,
      isGroup: this.inputs.has(source) ? null : this.groups.has(source),
    })),
  });

  #item = ({ sceneName, sceneItemId }) => this.itemsOf(sceneName).find(({ id }) => id === sceneItemId);

  #requests = {
    GetVersion: () => ({ obsVersion: '31.0.0', obsWebSocketVersion: '5.5.4', rpcVersion: 1 }),
    GetVideoSettings: () => ({ baseWidth: this.size.width, baseHeight: this.size.height }),
    GetSceneList: () => ({
      currentProgramSceneName: this.program,
      currentPreviewSceneName: this.preview,
      scenes: [...this.scenes.keys()].reverse().map((sceneName, sceneIndex) => ({ sceneName, sceneIndex })),
    }),
    GetGroupList: () => ({ groups: [...this.groups.keys()] }),
    GetSceneItemList: (given) => {
      if (this.groups.has(given.sceneName)) throw refusal(602, 'The specified source is not a scene.');
      return this.#listed(given);
    },
    GetGroupSceneItemList: this.#listed,
    GetInputList: () => ({
      inputs: [...this.inputs].map(([inputName, { kind }]) => ({ inputName, inputKind: kind })),
    }),
    GetInputSettings: ({ inputName }) => ({ inputSettings: this.#input(inputName).settings }),
    GetSourceActive: ({ sourceName }) => {
      const videoActive = this.#shows(this.program, sourceName);
      return { videoActive, videoShowing: videoActive || this.#shows(this.preview, sourceName) };
    },
    SetCurrentProgramScene: ({ sceneName }) => {
      this.itemsOf(sceneName);
      this.switched.push(sceneName);
      // OBS answers first, and tells of the change when its transition has ended.
      setImmediate(() => this.setProgram(sceneName));
    },
    CreateInput: ({ sceneName, inputName, inputKind, inputSettings, sceneItemEnabled }) => {
      this.itemsOf(sceneName);
      if ([this.inputs, this.scenes, this.groups].some((named) => named.has(inputName)))
        throw refusal(601, 'A source already exists by that input name.');
      if (!this.browser) throw refusal(605, 'Your specified input kind is not supported by OBS.');
      return {
        sceneItemId: this.addInput(sceneName, inputName, inputSettings, inputKind, sceneItemEnabled).id,
      };
    },
    CreateSceneItem: ({ sceneName, sourceName, sceneItemEnabled }) => ({
      sceneItemId: this.place(sceneName, sourceName, sceneItemEnabled).id,
    }),
    SetInputSettings: ({ inputName, inputSettings }) => {
      Object.assign(this.#input(inputName).settings, inputSettings);
      this.emit(INPUTS, 'InputSettingsChanged', { inputName, inputSettings });
    },
    SetSceneItemTransform: (given) =>
      void Object.assign(this.#item(given).transform, given.sceneItemTransform),
  };

  #answer({ requestType, requestId, requestData }) {
    try {
      if (!this.#requests[requestType]) throw refusal(204, 'Your request type is not valid.');
      const responseData = this.#requests[requestType](requestData ?? {});
      return { requestType, requestId, requestStatus: { result: true, code: 100 }, responseData };
    } catch ({ code, message }) {
      return { requestType, requestId, requestStatus: { result: false, code, comment: message } };
    }
  }

  #serve(socket) {
    this.visits++;
    socket.on('error', () => undefined);
    if (this.version !== 5) return;
    const send = (op, d) => socket.send(JSON.stringify({ op, d }));
    const { password } = this;
    const hear = ({ op, d }) => {
      if (op === 6) return send(7, this.#answer(d));
      if (
        password &&
        d.authentication !== sha(sha(password + AUTHENTICATION.salt) + AUTHENTICATION.challenge)
      )
        return socket.close(4009, 'Authentication failed.');
      socket.subscriptions = d.eventSubscriptions ?? 0x7ff;
      send(2, { negotiatedRpcVersion: 1 });
    };
    socket.on('message', (text) => {
      const answer = () => hear(JSON.parse(text));
      if (this.#held) this.#held.push(answer);
      else answer();
    });
    send(0, {
      obsWebSocketVersion: '5.5.4',
      rpcVersion: 1,
      ...(password && { authentication: AUTHENTICATION }),
    });
  }
}

/** One that runs until the test ends. With `version: 4` it is the old plugin, and with `browser: false` it has no browser source. */
export async function standInObs(options = {}) {
  const obs = await new StandIn(options).start();
  onTestFinished(() => obs.stop());
  return obs;
}
