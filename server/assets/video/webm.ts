/** What a WebM file holds, read from its headers and the heads of its blocks. No picture is decoded. */
import { inSlices } from '../../time/slices';
import { damaged, elementsOf, floatIn, integerIn, textIn, variableInteger, type Element } from './ebml';

/** From Matroska, RFC 9559. */
const ID = {
  segment: 0x18538067,
  info: 0x1549a966,
  timestampScale: 0x2ad7b1,
  duration: 0x4489,
  tracks: 0x1654ae6b,
  trackEntry: 0xae,
  codec: 0x86,
  contentEncodings: 0x6d80,
  video: 0xe0,
  cluster: 0x1f43b675,
  timestamp: 0xe7,
  simpleBlock: 0xa3,
  blockGroup: 0xa0,
  block: 0xa1,
  blockAdditions: 0x75a1,
  cues: 0x1c53bb6b,
  cuePoint: 0xbb,
};

const PARENTS = new Set([
  ID.segment,
  ID.info,
  ID.tracks,
  ID.trackEntry,
  ID.video,
  ID.cluster,
  ID.blockGroup,
  ID.cues,
]);

const TRACK_NUMBERS = {
  0xd7: 'number',
  0x83: 'type',
  0xb0: 'width',
  0xba: 'height',
  0x54b0: 'displayWidth',
  0x54ba: 'displayHeight',
  0x53c0: 'alphaMode',
  0x23e383: 'frameNanoseconds',
} as const;

type TrackNumber = (typeof TRACK_NUMBERS)[keyof typeof TRACK_NUMBERS];

export const TRACK_TYPE = { video: 1, audio: 2 };

/** Hours of video have fewer, and a file of nothing but empty elements would take long to read. */
const MOST_ELEMENTS = 5_000_000;

export type Track = Partial<Record<TrackNumber, number>> & { codec: string; encrypted: boolean };

export interface Webm {
  tracks: Track[];
  /** As its header says; 0 if that is silent. */
  seconds: number;
  /** Whether it has an index, and the sizes that a player needs to use it. */
  seekable: boolean;
  /** Of the first video track. */
  frames: { count: number; firstAt: number; lastAt: number; firstByte: number; withAlpha: boolean };
}

export async function readWebm(bytes: Buffer): Promise<Webm> {
  const tracks: Track[] = [];
  const frames = { count: 0, firstAt: 0, lastAt: 0, firstByte: 0, withAlpha: false };
  let [tick, duration, clusterAt, elements] = [1e-3, 0, 0, 0];
  let [indexed, streamed, inVideoBlock] = [false, false, false];
  let videoTrack: number | undefined;

  function readBlock({ start, end }: Element): void {
    const track = variableInteger(bytes, start);
    const head = start + track.length;
    if (head + 3 > end) throw damaged();
    if (tracks.length === 0) throw damaged();
    videoTrack ??= tracks.find(({ type }) => type === TRACK_TYPE.video)?.number ?? NaN;
    inVideoBlock = track.value === videoTrack;
    if (!inVideoBlock) return;
    const at = (clusterAt + bytes.readInt16BE(head)) * tick;
    if (frames.count++ === 0) Object.assign(frames, { firstAt: at, firstByte: bytes[head + 3] ?? 0 });
    frames.lastAt = Math.max(frames.lastAt, at);
  }

  function readOfTrack(element: Element, track: Track): void {
    const name = (TRACK_NUMBERS as Record<number, TrackNumber | undefined>)[element.id];
    if (name) track[name] = integerIn(bytes, element);
    if (element.id === ID.codec) track.codec = textIn(bytes, element);
    if (element.id === ID.contentEncodings) track.encrypted = true;
  }

  await inSlices(elementsOf(bytes, PARENTS, ID.segment), (element) => {
    if (++elements > MOST_ELEMENTS) throw damaged();
    const { id } = element;
    const track = tracks.at(-1);
    streamed ||= element.unsized;
    if (id === ID.simpleBlock || id === ID.block) readBlock(element);
    else if (id === ID.blockAdditions) frames.withAlpha ||= inVideoBlock;
    else if (id === ID.timestamp) clusterAt = integerIn(bytes, element);
    else if (id === ID.timestampScale) tick = integerIn(bytes, element) / 1e9;
    else if (id === ID.duration) duration = floatIn(bytes, element);
    else if (id === ID.cuePoint) indexed = true;
    else if (id !== ID.trackEntry) void (track && readOfTrack(element, track));
    else if (tracks.push({ codec: '', encrypted: false }) > 127) throw damaged();
  });
  return { tracks, seconds: duration * tick, seekable: indexed && !streamed, frames };
}
