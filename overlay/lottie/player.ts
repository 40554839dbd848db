/**
 * All that is fetched only for a show with a Lottie file: lottie-web's light build, and what drives it frame by frame. It
 * shares no code with the script for designs, which may have come under another address.
 */
import lottie from 'lottie-web/build/player/lottie_light';
import { scriptFontsOf } from '../../core/look/script-fonts';
import { isText, textLayersOf, type FileFont, type LottieFile } from '../../core/lottie/file';
import type { ChosenFonts } from '../../core/lottie/fonts';
import type { Bounds } from '../../core/lottie/set-text';
import type { Item, LayerElement, TextElement } from './internals';
import { letteringOf, measureText } from './lettering';
import { platesBehind } from './plates';

/** Each of these throws if the file is one that the player cannot draw. */
export interface Player {
  /** By the fields' names. A layer whose field is not there keeps its own words. */
  write(texts: Record<string, string>, fonts: ChosenFonts): void;
  draw(frame: number): void;
  close(): void;
}

export interface Animation {
  fonts: FileFont[];
  /** The bundled fonts for the scripts of its own words. */
  scripts: string[];
  /** Holding the elements keeps the pictures in the browser's memory. */
  pictures: HTMLImageElement[];
  /** `rest` is the frame at which texts are on their plates. */
  play(parent: HTMLElement, fit: 'contain' | 'cover', rest: number): Player;
}

/** A layer is gone at the frame where the file ends. */
const BEFORE_END = 0.01;

const textsAmong = (elements: LayerElement['elements'] = []): TextElement[] =>
  elements.flatMap((element) =>
    element?.data && isText(element.data) ? (element as TextElement) : textsAmong(element?.elements),
  );

/** Of each text, by the frame at which they were measured. */
type Plates = Map<number, Bounds[][]>;

function play(
  json: string,
  known: Plates,
  parent: HTMLElement,
  fit: 'contain' | 'cover',
  rest: number,
): Player {
  // The player writes in what it is given.
  const file = JSON.parse(json) as LottieFile;
  const layers = textLayersOf(file);
  const documents = layers.map((layer, index) => {
    Object.assign(layer, { index });
    return layer.t.d.k.map((key) => {
      const { s: own } = key;
      key.s = { ...own, t: '', sz: undefined };
      return own;
    });
  });

  // Plates are measured at the file's own size, away from whatever transition is moving the parent.
  const holder = document.body.appendChild(document.createElement('div'));
  holder.style.cssText = `position: fixed; visibility: hidden; width: ${file.w}px; height: ${file.h}px`;
  const preserveAspectRatio = `xMidYMid ${fit === 'cover' ? 'slice' : 'meet'}`;
  const item = lottie.loadAnimation({
    container: holder,
    renderer: 'svg',
    autoplay: false,
    rendererSettings: { preserveAspectRatio },
  }) as unknown as Item;
  const { renderer } = item;
  const draw = (frame: number) =>
    renderer.renderFrame(Math.max(file.ip, Math.min(file.op - BEFORE_END, frame)));

  function close(): void {
    renderer.svgElement.remove();
    try {
      item.destroy();
    } catch {
      // It stumbles over layers that it did not finish making, which hold nothing.
    }
  }

  try {
    item.onError = ({ nativeError }) => {
      throw nativeError;
    };
    item.setupAnimation({ ...file, fonts: { list: [...file.fonts.list] } });
    const manager = Object.assign(renderer.globalData.fontManager, { measureText });
    const elements = textsAmong(renderer.elements);
    if (!known.has(rest) && elements.some(({ data }) => data.field)) {
      draw(rest);
      known.set(
        rest,
        elements.map(({ data, layerElement }) =>
          data.field ? platesBehind(layerElement, renderer.svgElement) : [],
        ),
      );
    }
    const writers = elements.map((element, place) => {
      const { field, index } = element.data as TextElement['data'] & { index: number };
      const plates = known.get(rest)?.[place] ?? [];
      return {
        field,
        write: letteringOf({ element, documents: documents[index] ?? [], file, manager, plates }),
      };
    });
    parent.append(renderer.svgElement);
    return {
      write(texts, fonts) {
        for (const { field = '', write } of writers)
          write(Object.hasOwn(texts, field) ? texts[field] : undefined, fonts);
        // It skips a frame that it has drawn.
        renderer.renderedFrame = NaN;
      },
      draw,
      close,
    };
  } catch (error) {
    close();
    throw error;
  } finally {
    holder.remove();
  }
}

/** Resolves once its pictures are decoded. */
export async function open(json: string): Promise<Animation> {
  const file = JSON.parse(json) as LottieFile;
  const pictures = file.assets.flatMap(({ p }) => (p ? Object.assign(new Image(), { src: p }) : []));
  await Promise.allSettled(pictures.map((picture) => picture.decode()));
  const words = textLayersOf(file).flatMap(({ t }) => t.d.k.map(({ s }) => s.t));
  return {
    fonts: file.fonts.list,
    scripts: scriptFontsOf(words.join(' ')),
    pictures,
    play: play.bind(null, json, new Map()),
  };
}
