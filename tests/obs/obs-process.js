import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { networkInterfaces, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { OBSWebSocket } from 'obs-websocket-js/json';
import { WebSocket, WebSocketServer } from 'ws';

async function end(child) {
  if (child?.exitCode === null && child.signalCode === null && child.kill('SIGKILL'))
    await once(child, 'exit');
}

const SCENES = ['Studio', 'Interview', 'Break', 'Graphics'];
const holding = (...names) => ({
  items: names.map((name, index) => ({ name, id: index + 1, visible: true, scale: { x: 1, y: 1 } })),
});

/** It is a file, since obs-websocket cannot make a group. */
const COLLECTION = {
  name: 'Untitled',
  current_scene: 'Studio',
  current_program_scene: 'Studio',
  scene_order: SCENES.map((name) => ({ name })),
  sources: [
    {
      name: 'Grouped',
      id: 'color_source',
      versioned_id: 'color_source_v3',
      settings: { width: 64, height: 36 },
    },
    ...SCENES.map((name) => ({
      name,
      id: 'scene',
      settings: name === 'Graphics' ? holding('Group') : holding(),
    })),
  ],
  groups: [{ name: 'Group', id: 'group', settings: holding('Grouped') }],
};

/** OBS itself, on a screen and with settings of its own. */
export class ObsProcess {
  address = 'ws://127.0.0.1:14455';
  password = 'real-obs-password';
  /** For what a person would do in OBS's window. */
  hand = new OBSWebSocket();
  #home = mkdtempSync(join(tmpdir(), 'strapline-obs-'));
  #screen;
  #display;
  #child;

  async start() {
    const addresses = Object.values(networkInterfaces()).flat();
    if (addresses.some(({ internal }) => !internal)) throw new Error('Run this with "npm run test:obs"');
    if (!this.#screen) {
      this.#screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'unix', '-screen', '0', '1280x720x24'], {
        stdio: ['ignore', 'pipe', 'ignore'],
      });
      this.#display = `:${String((await once(this.#screen.stdout, 'data'))[0]).trim()}`;
      this.#configure();
    }
    const { PATH } = process.env;
    const env = { PATH, HOME: this.#home, DISPLAY: this.#display, LIBGL_ALWAYS_SOFTWARE: '1' };
    this.#child = spawn('obs', ['--multi', '--disable-updater', '--disable-shutdown-check'], {
      env,
      stdio: 'ignore',
    });
    const isReady = () =>
      this.hand.connect(this.address, this.password).then(() => this.hand.call('GetCurrentProgramScene'));
    while (!(await isReady().catch(() => false))) {
      if (this.#child.exitCode !== null) throw new Error(`OBS ended with ${this.#child.exitCode}`);
      await sleep(200);
    }
  }

  signal = (signal) => this.#child.kill(signal);
  stop = () => end(this.#child);

  async dispose() {
    await this.stop();
    if (this.#screen?.kill()) await once(this.#screen, 'exit');
    rmSync(this.#home, { recursive: true, force: true });
  }

  #configure() {
    const folder = join(this.#home, '.config/obs-studio');
    mkdirSync(join(folder, 'basic/profiles/Untitled'), { recursive: true });
    mkdirSync(join(folder, 'basic/scenes'));
    writeFileSync(join(folder, 'basic/scenes/Untitled.json'), JSON.stringify(COLLECTION));
    const socket = `FirstLoad=false\nServerEnabled=true\nAuthRequired=true\nServerPort=${new URL(this.address).port}`;
    writeFileSync(
      join(folder, 'global.ini'),
      `[General]\nFirstRun=true\n[BasicWindow]\nPreviewEnabled=false\n[OBSWebSocket]\n${socket}\nServerPassword=${this.password}\n`,
    );
    // It draws on the processor, so its picture is small and slow.
    writeFileSync(
      join(folder, 'basic/profiles/Untitled/basic.ini'),
      '[General]\nName=Untitled\n[Video]\nBaseCX=640\nBaseCY=360\nOutputCX=640\nOutputCY=360\nFPSCommon=10\n',
    );
  }
}

/**
 * Debian's OBS has no browser source. This passes everything on but that kind's name, in place of which OBS hears
 * "colour source": that has a width and a height too, and keeps any other setting.
 */
export async function withBrowserSource(address) {
  const [browser, colour] = ['"browser_source"', '"color_source_v3"'];
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  server.on('connection', (client) => {
    const obs = new WebSocket(address, client.protocol);
    const pass = (from, to, word, other) =>
      from
        .on('message', (text) => to.send(String(text).replaceAll(word, other)))
        .on('close', () => to.terminate())
        .on('error', () => to.terminate());
    pass(client, obs, browser, colour);
    pass(obs, client, colour, browser);
  });
  await once(server, 'listening');
  return { address: `ws://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
