import { expect, test } from 'vitest';
import { inkOn } from '../../../core/look/contrast';

test('text is white on a dark brand colour and dark on a light one', () => {
  expect(['#c8102e', '#003', '#ffd400', '#FFF'].map(inkOn)).toEqual([
    '#ffffff',
    '#ffffff',
    '#12151b',
    '#12151b',
  ]);
});
