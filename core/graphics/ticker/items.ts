/** A ticker's list of items. These functions leave the tape alone; control.ts lays it again. */
import { itemOptions, type ItemInput } from '../../../schemas/graphics/ticker/item';
import type { Item, Ticker } from '../../../schemas/graphics/ticker/state';
import { limits } from '../../../schemas/plain/limits';
import { isEmptyLine } from '../../../schemas/plain/one-line';
import type { Context } from '../../context';
import { equal, reuse } from '../../equal';
import { placed } from '../../lists';
import { Refusal, requireRoom } from '../../refusal';
import { measureItem } from './measure';

export const numberedId = (number: number): string => `i${number}`;

export function indexOfItem(ticker: Ticker, id: string, field = 'item'): number {
  const index = ticker.items.findIndex((item) => item.id === id);
  if (index < 0) throw new Refusal('missing', `The ticker "${ticker.id}" has no item "${id}"`, field);
  return index;
}

export function requireSound(item: Item, path = ''): void {
  if (item.image === undefined && isEmptyLine(item.text))
    throw new Refusal(
      'invalid',
      `"${path}text" is empty; an item takes text, an image or both`,
      `${path}text`,
    );
  if ((item.expiresAt ?? Infinity) <= (item.startsAt ?? 0))
    throw new Refusal('invalid', `"${path}expiresAt" takes a time after "startsAt"`, `${path}expiresAt`);
}

/** An item keeps its age and its count of airings until its wording changes; the count also until its plays do. */
export function makeItem(
  id: string,
  input: ItemInput & { aspect?: number },
  old: Item | undefined,
  ticker: Ticker,
  context: Context,
  { path = '', source = old?.source } = {},
): Item {
  const text = input.text ?? '';
  const options = itemOptions.filter((key) => input[key]).map((key) => [key, input[key]]);
  const item: Item = {
    id,
    text,
    updatedAt: input.updatedAt ?? (old?.text === text ? old.updatedAt : context.now),
    em: 0,
    ...(source !== undefined && { source }),
    ...(Object.fromEntries(options) as Partial<Item>),
    ...(old?.played && old.plays === input.plays && old.text === text && { played: old.played }),
  };
  requireSound(item, path);
  const sameLook =
    old && (['text', 'tag', 'image', 'breaking', 'showAge'] as const).every((key) => old[key] === item[key]);
  const aspect = old?.image === item.image ? old?.aspect : input.aspect;
  if (!sameLook)
    return measureItem({ ...item, ...(aspect !== undefined && { aspect }) }, ticker.settings, context);
  return reuse(old, { ...item, em: old.em, ...(old.aspect !== undefined && { aspect: old.aspect }) });
}

function freeNumber(after: number, taken: (id: string) => boolean): number {
  let number = after + 1;
  while (taken(numberedId(number))) number++;
  return number;
}

const wordingOf = ({ text, image }: ItemInput): string => `${image ?? ''} ${text ?? ''}`;

/**
 * An item without an id takes that of a present item with the same wording, so that a script which
 * sends the same list again and again does not keep sending the crawl back to its top.
 */
export function replaceItems(ticker: Ticker, inputs: ItemInput[], context: Context): Ticker {
  const named = new Set<string>();
  inputs.forEach(({ id }, index) => {
    const field = `items[${index}].id`;
    if (id !== undefined && named.has(id))
      throw new Refusal('invalid', `"${field}" repeats the id "${id}"`, field);
    if (id !== undefined) named.add(id);
  });
  const byId = new Map(ticker.items.map((item) => [item.id, item]));
  const spare = new Map<string, string[]>();
  for (const item of ticker.items.filter(({ id }) => !named.has(id)).reverse()) {
    const ids = spare.get(wordingOf(item)) ?? [];
    ids.push(item.id);
    spare.set(wordingOf(item), ids);
  }

  let { lastItemNumber } = ticker;
  const items = inputs.map((input, index) => {
    const id =
      input.id ??
      spare.get(wordingOf(input))?.pop() ??
      numberedId((lastItemNumber = freeNumber(lastItemNumber, (free) => named.has(free) || byId.has(free))));
    return makeItem(id, input, byId.get(id), ticker, context, { path: `items[${index}].` });
  });
  return { ...ticker, items: reuse(ticker.items, items), lastItemNumber };
}

function newItem(
  ticker: Ticker,
  input: ItemInput,
  taken: (id: string) => boolean,
  context: Context,
  path = '',
) {
  if (input.id !== undefined && taken(input.id)) {
    throw new Refusal('conflict', `The ticker "${ticker.id}" already has an item "${input.id}"`, `${path}id`);
  }
  const lastItemNumber =
    input.id === undefined ? freeNumber(ticker.lastItemNumber, taken) : ticker.lastItemNumber;
  return {
    item: makeItem(input.id ?? numberedId(lastItemNumber), input, undefined, ticker, context, { path }),
    lastItemNumber,
  };
}

export function addItem(
  ticker: Ticker,
  input: ItemInput,
  before: string | undefined,
  context: Context,
): Ticker {
  requireRoom('ticker', ticker.items.length + 1, limits.items, 'items');
  if (before !== undefined) indexOfItem(ticker, before, 'before');
  const { item, lastItemNumber } = newItem(
    ticker,
    input,
    (id) => ticker.items.some((other) => other.id === id),
    context,
  );
  return { ...ticker, items: placed(ticker.items, item, before ?? null), lastItemNumber };
}

export function addItems(ticker: Ticker, inputs: ItemInput[], context: Context): Ticker {
  requireRoom('ticker', ticker.items.length + inputs.length, limits.items, 'items');
  const ids = new Set(ticker.items.map(({ id }) => id));
  const next = { ...ticker, items: ticker.items.slice() };
  inputs.forEach((input, index) => {
    const { item, lastItemNumber } = newItem(next, input, (id) => ids.has(id), context, `items[${index}].`);
    ids.add(item.id);
    next.items.push(item);
    next.lastItemNumber = lastItemNumber;
  });
  return inputs.length > 0 ? next : ticker;
}

type Replacement = (item: Item) => Item | undefined;

/** The usual edit, which must cost little in a long list. */
function replaceOne(ticker: Ticker, index: number, replacement: Replacement): Ticker {
  const old = ticker.items[index];
  const next = old && replacement(old);
  if (equal(old, next)) return ticker;
  const items = ticker.items.slice();
  if (next) items[index] = next;
  else items.splice(index, 1);
  return { ...ticker, items };
}

/** Puts other items, or none, in the place of those named. All of them must exist. */
function replaceSome(ticker: Ticker, ids: string[], replacement: Replacement): Ticker {
  const wanted = new Set(ids);
  const [only] = wanted;
  if (only !== undefined && wanted.size === 1)
    return replaceOne(ticker, indexOfItem(ticker, only), replacement);
  const items = ticker.items.flatMap((item) => (wanted.delete(item.id) ? (replacement(item) ?? []) : item));
  for (const missing of wanted) indexOfItem(ticker, missing);
  return { ...ticker, items: reuse(ticker.items, items) };
}

export const updateItems = (
  ticker: Ticker,
  ids: string[],
  change: Omit<ItemInput, 'id'>,
  context: Context,
): Ticker =>
  replaceSome(ticker, ids, (old) =>
    makeItem(old.id, { ...old, updatedAt: undefined, ...change }, old, ticker, context),
  );

export const removeItems = (ticker: Ticker, ids: string[]): Ticker =>
  replaceSome(ticker, ids, () => undefined);

export function moveItem(ticker: Ticker, id: string, before: string | null): Ticker {
  const item = ticker.items[indexOfItem(ticker, id)];
  if (before !== null) indexOfItem(ticker, before, 'before');
  return item ? { ...ticker, items: placed(ticker.items, item, before) } : ticker;
}
