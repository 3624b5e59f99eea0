import { draw, newPhone } from './phone';
import { screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import PushCheck from '../../src/app/push/PushCheck';

afterEach(() => void vi.unstubAllGlobals());

const ANDROID = { userAgent: 'Android', serviceWorker: { ready: Promise.resolve({}) } };

test.each([
  ['no server', false, ANDROID, 'granted', 'Sin servidor no llegan avisos'],
  [
    'an iPhone that has not installed it',
    true,
    { userAgent: 'iPhone' },
    'default',
    'Instale Chaski para recibir avisos',
  ],
  [
    'an iPad that calls itself a Mac',
    true,
    { userAgent: 'Macintosh', maxTouchPoints: 5 },
    'default',
    'Instale Chaski para recibir avisos',
  ],
  ['no service worker', true, { userAgent: 'Android' }, 'default', 'Este navegador no recibe avisos'],
  ['permission not yet asked', true, ANDROID, 'default', 'Active los avisos'],
  ['permission refused', true, ANDROID, 'denied', 'Los avisos están bloqueados'],
  ['a server out of reach', true, ANDROID, 'granted', 'Avisos sin comprobar'],
])(
  'with %s the check says what is missing, and what a web app cannot do',
  async (_, joined, browser, permission, title) => {
    const phone = await newPhone({ role: 'staff' });
    if (joined) await phone.db.set('server', { url: 'https://alertas.example.org', key: '', publicKey: '' });
    vi.stubGlobal('navigator', browser);
    vi.stubGlobal('Notification', { permission });
    vi.stubGlobal('PushManager', class {});
    vi.stubGlobal('matchMedia', () => ({ matches: false }));
    await draw(phone, <PushCheck />);

    await screen.findByText(title);
    expect(screen.getByRole('heading', { level: 2 }).textContent).toBe(
      'No reemplaza la radio ni las sirenas',
    );
    expect(document.body.textContent).toContain('no puede sonar en modo silencio');
  },
);
