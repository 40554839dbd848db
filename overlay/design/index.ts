/** All that an overlay loads on demand. */
export { designFontsOf, withReadyDesignFonts } from '../../core/design/fonts';
export { rolls } from '../../core/graphics/content/continuing';
export { templatesOf } from '../../templates/catalogue';
export { default as PagedList } from '../../templates/list/Paged.svelte';
export { keepLottiesReady } from '../lottie/load';
export { default as LottieTemplate } from '../lottie/LottieTemplate.svelte';
export { default as Design } from './Design.svelte';
export { keepVideosReady } from './video/ready';
export * as builds from '../transitions/builds/play';
export { readingOf } from '../../core/graphics/readings';
export { default as Board } from '../graphics/match/Board.svelte';
export { default as Strap } from '../graphics/match/Strap.svelte';
export { default as Frames } from '../package/Frames.svelte';
