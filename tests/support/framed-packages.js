/** Packages of our own that say on the console what they are asked to do. */
import { strToU8, zipSync } from 'fflate';

const zipOf = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))),
  );

const manifest = {
  id: 'probe',
  name: 'Probe',
  main: 'code/probe.mjs',
  supportsRealTime: true,
  supportsNonRealTime: false,
  stepCount: 3,
  customActions: [
    { id: 'flash', name: 'Flash', schema: { type: 'object', properties: { times: { type: 'integer' } } } },
  ],
  schema: {
    type: 'object',
    properties: {
      name: { type: 'string', default: '' },
      score: { type: 'integer' },
      photo: { type: 'string', gddType: 'file-path/image-path' },
    },
  },
};

/**
 * A plate in the top left 200 px, which it paints as soon as it is loaded, and a picture that it lacks. Each call takes 60 ms, and says so if another
 * begins meanwhile. `before` is code that runs first in the method of its name.
 */
export const ografZip = ({ colour = '#f00', before = {} } = {}) =>
  zipOf({
    'probe.ograf.json': JSON.stringify(manifest),
    'code/Colour.txt': colour,
    'code/probe.mjs': `
      const say = (...words) => console.log('call', ...words);
      export default class extends HTMLElement {
        async #busy(...words) {
          say(this.busy ? 'OVERLAP' : words.join(' '));
          this.busy = true;
          await new Promise((resolve) => setTimeout(resolve, 60));
          this.busy = false;
        }
        async #fill({ name, photo }) {
          this.name = name;
          if (photo) await Object.assign(this.querySelector('img'), { src: photo }).decode();
        }
        async load({ data }) {
          ${before.load ?? ''}
          localStorage.colour = await (await fetch(import.meta.resolve('./colour.txt'))).text();
          document.documentElement.style.colorScheme = 'dark';
          this.innerHTML = '<div style="width: 200px; height: 200px"><img width=50><img src="lost.png" width=200 height=100 style="position: fixed; left: 800px; top: 450px"></div>';
          this.firstChild.style.background = localStorage.getItem('colour');
          await this.querySelector('[src]').decode();
          await this.#fill(data);
          say('load', data.name);
        }
        async updateAction({ data, skipAnimation }) {
          await this.#fill(data);
          await this.#busy('update', data.name, skipAnimation ? 'cut' : 'moving');
        }
        async playAction({ goto, skipAnimation }) {
          ${before.playAction ?? ''}
          await this.#busy('play', goto, skipAnimation ? 'cut' : 'moving');
          return { currentStep: goto };
        }
        customAction = ({ id, payload }) => this.#busy(id, payload.times);
        stopAction = () => this.#busy('stop');
        dispose() {}
      }`,
  });

/** As SPX's own do, it begins its entrance in `update`. */
export const casparZip = () =>
  zipOf({
    'strap.html': `<!-- A strap --><!doctype html>
      <div id="plate" style="position: fixed; left: 0; top: 0; width: 200px; height: 200px; background: #00f; opacity: 0"></div>
      <script>
        window.SPXGCTemplateDefinition = { steps: 2, dataformat: 'json', DataFields: [{ field: 'f0', ftype: 'textfield', title: 'Name', value: '' }] };
        function update(data) {
          console.log('call', 'update', JSON.parse(data).f0, document.compatMode);
          plate.animate({ opacity: [0, 1] }, { duration: 3000, easing: 'step-end', fill: 'both' });
        }
        function play() { console.log('call', 'play'); }
        function next() { console.log('call', 'next'); }
        function stop() { console.log('call', 'stop'); }
      </script>`,
  });

/** What the packages in a page say, for `before`. */
export function listener() {
  const calls = [];
  const before = (page) =>
    page.on(
      'console',
      (message) => message.text().startsWith('call ') && calls.push(message.text().slice(5)),
    );
  return { calls, before };
}
