import type { Instant, Seconds } from '../../plain/duration';
import type { AgeWords, DayPeriods } from '../../plain/words';
import type { BaseGraphic } from '../common';
import type { TickerSettings } from './settings';

export interface Ticker extends BaseGraphic<'ticker', TickerSettings> {
  items: Item[];
  /** The number in the last id that was given to an item without one. */
  lastItemNumber: number;
  metrics: Metrics;
  status: 'running' | 'paused' | 'stopped';
  /** Null while stopped. */
  tape: Tape | null;
  /** Whether the log last said that it had run out of items. */
  emptied: boolean;
  /** One for each of the show's other layouts. */
  windows?: TapeWindow[];
  /** Never stored: the one through which a layout's page sees it. */
  window?: TapeWindow;
}

/** What a layout shows of the tape. */
export interface TapeWindow {
  /** The layout's. */
  id: string;
  /** The measurements in that layout's box, and the box's width. */
  band: Metrics;
  pixels: number;
  /** The layout's pixels to one of the tape's. */
  scale: number;
  /** The box on the tape, from the left edge of the main one. */
  left: number;
  width: number;
  /** Set where the layout leaves the ticker out. Its page still draws the exit through this window. */
  hidden?: true;
}

/** Options that are off are left out, to keep 10,000 items small. */
export interface Item {
  id: string;
  text: string;
  updatedAt: Instant;
  /** The width of its tag, text and age, in ems. */
  em: number;
  /** Width over height of its picture. */
  aspect?: number;
  tag?: string;
  /** An upload's id, or the hash of a thumbnail that a source fetched. */
  image?: string;
  imageHeight?: number;
  breaking?: true;
  disabled?: true;
  showAge?: true;
  startsAt?: Instant;
  expiresAt?: Instant;
  plays?: number;
  dwell?: Seconds;
  /** The source that it comes from. */
  source?: string;
  /** Airings up to the tape's `origin`, for an item with `plays`. */
  played?: number;
}

/** A ticker's measurements in canvas pixels, made by the server so that every page agrees. */
export interface Metrics {
  /** A key that changes whenever anything does that an item's `em` depends on. */
  typeface: string;
  fontSize: number;
  height: number;
  gap: number;
  labelWidth: number;
  clockWidth: number;
  /** The part of the box between label and clock, from the box's left edge. */
  laneLeft: number;
  laneRight: number;
  /** The words that were measured, where they are not the English ones. */
  ages?: AgeWords;
  periods?: DayPeriods;
  breakingTag?: string;
}

/** From `at` on, the box's left edge is at `offset` on the tape and moves by `speed` a second. */
export interface Leg {
  at: Instant;
  offset: number;
  speed: number;
}

export interface Cell {
  item: Item;
  /** The cell's left edge on the tape. */
  left: number;
  /** The item's width and the gap that follows it. */
  width: number;
  /** Set when its item was removed at once, so that the cell keeps its place and draws nothing. */
  blank?: true;
}

export interface Tape {
  /** When this run of the tape began. Positions compare only within a run. */
  startedAt: Instant;
  /** When it was last laid; items count as started or expired as of then. */
  laidAt: Instant;
  legs: Leg[];
  /** Cells that were on screen or about to enter at the last change, left to right. */
  frozen: Cell[];
  /** Where the loop of items begins, behind the frozen cells. */
  origin: number;
  /** Breaking items that lead the loop. */
  next: string[];
  /** Breaking items that led, and are the last frozen cells. */
  led: string[];
  /** The item after which the list carries on; null for its top. */
  after: string | null;
}
