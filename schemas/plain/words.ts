/**
 * The words that a language gives ages and clocks. The server looks them up and keeps them with the graphic, because
 * browsers know fewer languages than it does, and spell some differently from one version to the next. A graphic in
 * English has none.
 */

export interface DayPeriods {
  /** For each hour of the day. Some languages have more than two. */
  names: string[];
  /** Whether it stands before the time, as in 午後4:20. */
  first: boolean;
  /** Between it and the time. */
  gap: string;
}

interface Names {
  short: string[];
  long: string[];
}

export interface ClockWords {
  periods: DayPeriods;
  /** From Sunday. */
  weekdays: Names;
  months: Names;
  /** Beside a day, where many languages inflect them. */
  monthsOfDay: Names;
}

export interface CountedWords {
  /** Each with `#` for the number, if it has one. */
  forms: string[];
  /** For each count from 0, the index of its form. */
  choices: string;
}

export interface AgeWords {
  now: string;
  minutes: CountedWords;
  hours: CountedWords;
  days: CountedWords;
  /** From 0 to 9. */
  digits: string[];
}
