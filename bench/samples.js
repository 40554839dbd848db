/** What the servers and pages are given to carry. No two texts are alike, so that no cache answers for them. */
const STORIES = [
  'Harbour bridge reopens after repairs',
  'Late goal settles the derby',
  'Rain expected to clear by the evening',
  'Council backs a new tram line',
];

let made = 0;

/** Of one length, so that sizes compare. */
const serial = () => String(made++).padStart(7, '0');

export const headline = () => `${STORIES[made % STORIES.length]} ${serial()}`;

/** @param {number} index */
export const itemId = (index) => `i${String(index).padStart(5, '0')}`;

/** @param {number} count */
export const items = (count) =>
  Array.from({ length: count }, (_, index) => ({ id: itemId(index), text: headline() }));

export const lowerThird = () => ({
  template: 'lower-third',
  title: `Guest ${serial()}`,
  subtitle: 'Correspondent, live from the harbour',
});

/**
 * Items that each name a variable of their own.
 * @param {number} count
 */
export const counts = (count) =>
  Array.from({ length: count }, (_, index) => ({ text: `Seat ${serial()}: {{votes${index}}} votes` }));
