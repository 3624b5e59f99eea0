import { newPhone } from '../phone';
import { fireEvent, render, screen } from '@testing-library/react';
import { App } from '../../../src/app/shell/App';
import { navigate } from '../../../src/app/shell/location';

export const TUMACO = { name: 'Tumaco', country: 'CO', pack: 'co', zone: 'America/Bogota' };
export const PUNTARENAS = { name: 'Puntarenas', country: 'CR', pack: 'ca', zone: 'America/Costa_Rica' };

export const tap = async (role, name) => fireEvent.click(await screen.findByRole(role, { name }));
export const type = async (label, value) =>
  fireEvent.change(await screen.findByLabelText(label), { target: { value } });

function show(phone, route) {
  navigate(route);
  return render(<App phone={phone} />);
}

/** With no role, the phone is not set up. */
export async function open(route, options?: Parameters<typeof newPhone>[0]) {
  const phone = await newPhone(options);
  show(phone, route);
  return phone;
}
