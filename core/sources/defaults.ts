import { seconds } from '../../schemas/plain/duration';
import type { ReadOptions, SourceSettings } from '../../schemas/sources';

export const readDefaults: ReadOptions = {
  columns: {},
  path: null,
  sheet: null,
  hidden: null,
  header: null,
  pairs: null,
  totals: null,
  badRows: null,
  verses: null,
  delimiter: null,
  dateOrder: null,
  lengths: null,
  timeZone: null,
  encoding: null,
};

export const sourceDefaults: SourceSettings = {
  name: '',
  url: '',
  interval: seconds(60),
  paused: false,
  ticker: null,
  content: null,
  playlist: false,
  rotate: true,
  variables: false,
  rundown: false,
  include: [],
  exclude: [],
  maxAge: null,
  limit: null,
  order: 'as-given',
  tag: '',
  duplicates: false,
  approval: false,
  thumbnails: false,
  showAge: false,
  mayBeEmpty: false,
  ...readDefaults,
};
