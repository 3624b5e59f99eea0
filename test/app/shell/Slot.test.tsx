import { draw, newPhone } from '../phone';
import { screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Slot } from '../../../src/app/shell/Slot';

vi.mock('../../../src/app/shell/features', () => {
  const part = (draw) => async () => ({ default: draw });
  return {
    slotEntries: [
      { slot: 'overlay', part: () => Promise.reject(new Error('A chunk is missing')) },
      { slot: 'overlay', part: part(() => JSON.parse('a fault while drawing')) },
      { slot: 'overlay', part: part(() => <p>For operators</p>), roles: ['operator'] },
      { slot: 'overlay', part: part(() => <p>The alarm</p>), roles: ['staff'] },
    ],
  };
});

test('parts that fail to load or to draw leave the others, each for its own roles', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  draw(await newPhone({ role: 'staff' }), <Slot name="overlay" />);
  await screen.findByText('The alarm');
  await expect
    .poll(() => screen.queryAllByText('No se pudo mostrar esta parte.').length, { timeout: 30_000 })
    .toBe(2);
  expect(screen.queryByText('For operators')).toBeNull();
});
