import { equal } from '../equal';

type Values = Record<string, unknown>;

/** The values that a source itself has changed. Only those are written, so a producer's correction stands until then. */
export const changedIn = <Given extends Values>(values: Given, before: Values = {}): Given =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([key, value]) => !Object.hasOwn(before, key) || !equal(before[key], value),
    ),
  ) as Given;
