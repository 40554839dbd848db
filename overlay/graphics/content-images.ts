import { imagesIn } from '../../core/content/images';
import type { Show } from '../../schemas/state';
import type { Content } from '../../schemas/templates';
import { fileUrl } from '../images';

export const imageUrls = (content: Content, show: Show): string[] =>
  imagesIn(content).flatMap(({ id }) => fileUrl(show, id) ?? []);
