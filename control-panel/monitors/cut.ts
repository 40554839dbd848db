import { seconds } from '../../schemas/plain/duration';
import type { Transition } from '../../schemas/transition';

/** Stands in for a graphic's transitions in preview, which shows the result of a change and not its way in. */
export const CUT: Transition = { name: 'cut', duration: seconds(0) };
