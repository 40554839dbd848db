const TYPES: Record<string, string> = {
  'text/html': 'html htm',
  'text/javascript': 'js mjs cjs',
  'text/css': 'css',
  'text/plain': 'txt csv md glsl frag vert',
  'application/json': 'json map',
  'application/xml': 'xml',
  'application/wasm': 'wasm',
  'image/svg+xml': 'svg',
  'image/png': 'png apng',
  'image/jpeg': 'jpg jpeg',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/avif': 'avif',
  'image/bmp': 'bmp',
  'font/woff2': 'woff2',
  'font/woff': 'woff',
  'font/ttf': 'ttf',
  'font/otf': 'otf',
  'video/webm': 'webm',
  'video/mp4': 'mp4 m4v',
  'audio/mpeg': 'mp3',
  'audio/wav': 'wav',
  'audio/ogg': 'ogg',
};

const byEnding = new Map(
  Object.entries(TYPES).flatMap(([type, endings]) => endings.split(' ').map((ending) => [ending, type])),
);

export const mediaTypeOf = (path: string): string =>
  byEnding.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase()) ?? 'application/octet-stream';
