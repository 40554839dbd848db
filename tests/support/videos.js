import { readFileSync } from 'node:fs';
import { designOfUpload, settingsOfUpload } from '../../core/design/from-upload';

/** One of the files that tests/videos/make.sh makes. */
export const videoFile = (name) => readFileSync(new URL(`../videos/${name}`, import.meta.url));

/** Uploads a video, and makes a design and a graphic of it that are named after their role. */
export async function addVideo(show, role, file = 'numbered.webm', fields = {}) {
  const asset = await show.put(`/assets/${role}`, videoFile(file));
  await show.put(`/templates/${role}`, designOfUpload(asset, role, { id: role, name: role }));
  await show.put(`/graphics/${role}`, {
    kind: 'content',
    content: { template: role },
    ...settingsOfUpload(asset, role, { width: 1_920, height: 1_080 }),
    ...fields,
  });
  return asset;
}
