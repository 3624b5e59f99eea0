import { open, tap, TUMACO } from './drive';
import { act, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { navigate } from '../../../src/app/shell/location';
import { recordsOfKind } from '../../../src/device/read';

/** What Colombia keeps from a leader's screens. test/device/reserved.test.ts has the routes that a record can take. */

test('no script screen gives a leader a situation report, even by its address', async () => {
  await open('/protocols/co/tsunami/alert', { role: 'leader', unit: TUMACO });
  await screen.findByText('Boletín informativo de prensa');
  expect(screen.queryByText(/^Reporte situacional \(|^Boletín técnico/)).toBeNull();

  act(() => navigate('/protocols/co/tsunami/cancellation'));
  await screen.findByText(/No llegarán más olas\./);
  expect(screen.queryByText(/^Reporte situacional \(|^EDAN preliminar/)).toBeNull();

  act(() => navigate('/tools/templates'));
  await screen.findByText(/solo para el personal de una unidad/);
});

test('the loudspeaker offers a leader the public messages, and no cancellation or report', async () => {
  await open('/loudspeaker', { role: 'leader', unit: TUMACO });
  await screen.findAllByText(/Se ordena evacuar/);
  expect(document.body.textContent).not.toMatch(/cancelación|situacional|más olas de tsunami|EDAN/i);
});

test('cancelling an alert that has no procedure yet is still for staff alone', async () => {
  const phone = await open('/more', { role: 'staff', unit: TUMACO });
  const body = { origin: 'relayed', severity: 5, declared: 1_800_000_000 } as const;
  const [{ id }] = await phone.write({ kind: 'alert', circle: 'public', body });
  act(() => navigate(`/alert/${id}/update?cancel`));
  await tap('button', 'Guardar la cancelación');
  await screen.findByText('Faltan 2 h 0 min');
  const cancellation = (await recordsOfKind(phone, 'alert')).find((alert) => alert.id !== id);
  expect([cancellation.circle, cancellation.body.ends]).toEqual(['staff', undefined]);
});
