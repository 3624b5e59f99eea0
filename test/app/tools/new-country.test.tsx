import { open, tap, type } from './drive';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { loadPacks } from '../../../src/server/packs';
import { tempFolder } from '../../server/support';

test('a new folder is a new country, from the first run to a step’s result, with no list of its places', async () => {
  const site = tempFolder();
  const folder = join(site, 'protocols');
  for (const packs of ['public/protocols', 'test/fixtures/protocols'])
    cpSync(packs, folder, { recursive: true });
  expect(loadPacks(folder).map(({ id }) => id)).toContain('pe');
  const fetch = async (url) =>
    url === 'protocols/index.json'
      ? Response.json(readdirSync(folder))
      : new Response(readFileSync(join(site, url), 'utf8'));

  await open('/setup', { fetch });
  await screen.findByRole('option', { name: 'Perú' });
  await type('País', 'PE');
  await type(/Municipio/i, 'Villa Ficticia');
  await tap('button', /Villa Ficticia/);
  await tap('radio', /Personal de la unidad/);
  await type('Su nombre', 'Ana Prueba');
  await tap('button', 'Guardar y entrar');

  await tap('link', 'Anotar una alerta');
  await tap('radio', 'Alarma');
  await type('Quebrada', 'Seca');
  await tap('button', 'Guardar alerta real');
  await screen.findByText(/^Próximo boletín/);
  expect(document.querySelector('.script-words').textContent).toBe(
    'Huaico en la quebrada Seca. Aléjese del cauce.',
  );
  await tap('button', /^Registrar resultado/);
  await tap('button', 'Operativo');
  await screen.findByRole('heading', { name: 'Sus pasos: 1 de 1' });
});
