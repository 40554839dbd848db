const MB = 1024 * 1024;

/** Past a limit comes a quick refusal that names it. docs/api.md lists them for users. */
export const limits = {
  items: 10_000,
  itemCharacters: 2_000,
  graphics: 200,
  /** Beside the main one. */
  layouts: 8,
  batch: 500,
  /** Commands in one request, with the steps of the cues that it takes and that its rules take. */
  steps: 5_000,
  /** Of contents that one request puts in the log. */
  loggedBytes: 2 * MB,
  /** Whose scores one content graphic remembers. */
  matches: 1_000,
  /** The greatest number in a variable, and the least when negated. */
  variableNumber: 1e15,
  /** The furthest that a box's edge lies from the canvas's corner, and its greatest size, in pixels. */
  boxPixels: 16_384,
  playlist: 2_000,
  /** Of one content. */
  rows: 500,
  /** A show's own. */
  templates: 200,
  /** In one design, and how deep they may lie. */
  layers: 300,
  layerNesting: 12,
  /** The most that a design can come to draw at once, with its repeats and its texts full. */
  drawnLayers: 6_000,
  drawnCharacters: 5_000_000,
  /** Of one template, and of each of its rows fields. */
  templateFields: 100,
  /** Of one template's package. */
  packageSteps: 1_000,
  packageActions: 100,
  packageWarnings: 100,
  /** One package, unpacked. */
  packageBytes: 100 * MB,
  packageFiles: 2_000,
  /** What one Lottie file may draw, with its repeaters and each use of a composition, and the values in its JSON. */
  lottieShapes: 50_000,
  lottieValues: 5_000_000,
  /** The most that a template may allow in a lines field. */
  linesCharacters: 50_000,
  /** What the largest QR code holds. */
  qrBytes: 2_953,
  sources: 100,
  /** An imported file or a fetched source, unpacked. */
  dataBytes: 20 * MB,
  columns: 1_000,
  /** With the empty ones to the left of a row's last, and those that merged cells cover. */
  workbookCells: 5_000_000,
  /** Of one source. */
  thumbnails: 200,
  thumbnailBytes: 2 * MB,
  cues: 1_000,
  rules: 200,
  webhooks: 20,
  triggers: 1_000,
  tokens: 10_000,
  /** Of one show. */
  logEntries: 1_000_000,
  /** An exported show, unpacked. */
  archiveBytes: 250 * MB,
  undoSteps: 100,
  variables: 1_000,
  assets: 1_000,
  bodyBytes: 8 * MB,
  nesting: 32,
  uploadBytes: 25 * MB,
  videoBytes: 100 * MB,
  commandsPerSecond: 1_000,
} as const;

export const megabytes = (bytes: number): string => `${bytes / MB} MB`;

export const OVERSIZE_MESSAGE = `A message on the socket may be at most ${megabytes(limits.bodyBytes)}; send it in parts`;

/** As a message writes a number: 10,000. */
export const grouped = (value: number): string => value.toLocaleString('en-US');
