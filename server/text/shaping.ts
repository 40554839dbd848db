/**
 * Keeps a change that brings much new text from shaping it in one go. Only running a change tells which texts it
 * measures, since cues, rules and undo all bring some. So it is run with a small allowance; past that, widths are guessed
 * and the result is thrown away. The texts are then shaped in slices, and it is run again.
 */
import type { World } from '../../core/context';
import { inSlices, letTakesPass } from '../time/slices';
import { costOf, inLanguage, Widths } from './widths';

/** A width that can be had without shaping. */
export type KnownWidth = (...asked: Parameters<World['measure']>) => number | undefined;

/** The characters that one attempt may shape, which take a few milliseconds. */
const ALLOWANCE = 5_000;

/** A change whose texts others keep altering under it is then carried out whatever it costs. */
const MOST_REHEARSALS = 3;

const GUESSED_EM = 0.5;

/** The widths of one change, which are kept until it is done however many there are. */
export class Shaping {
  readonly #widths = new Widths();
  #missing: (() => void)[] = [];
  #rehearsals = 0;

  constructor(private readonly known?: KnownWidth) {}

  /** What the change gives, or undefined if `shapeMissing` must come first. The change must be pure. */
  attempt<Result extends object>(world: World, change: (world: World) => Result): Result | undefined {
    let allowance = this.#rehearsals++ < MOST_REHEARSALS ? ALLOWANCE : Infinity;
    this.#missing = [];
    const measure: World['measure'] = (text, typeface, weight, language) => {
      const letters = inLanguage(typeface, language);
      const keep = (width: number): number => (this.#widths.set(text, letters, weight, width), width);
      const own = this.#widths.get(text, letters, weight);
      if (own !== undefined) return own;
      const known = this.known?.(text, typeface, weight, language);
      if (known !== undefined) return keep(known);
      const shape = () => keep(world.measure(text, typeface, weight, language));
      if (allowance > 0) {
        allowance -= costOf(text);
        return shape();
      }
      this.#missing.push(shape);
      return text.length * GUESSED_EM;
    };
    const result = change({ ...world, measure });
    return this.#missing.length === 0 ? result : undefined;
  }

  async shapeMissing(): Promise<void> {
    await letTakesPass();
    await inSlices(this.#missing.splice(0), (shape) => shape());
    await letTakesPass();
  }

  /** For a change that waits in no queue. */
  async carryOut<Result extends object>(world: World, change: (world: World) => Result): Promise<Result> {
    for (;;) {
      const result = this.attempt(world, change);
      if (result) return result;
      await this.shapeMissing();
    }
  }
}
