import '../browser';
import { cleanup, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { afterEach, expect, test, vi } from 'vitest';
import { Button } from '../../../src/app/ui/Button';
import { TextField } from '../../../src/app/ui/Field';
import { Failure } from '../../../src/app/ui/Notice';
import { Toasts } from '../../../src/app/ui/Toast';
import { useAction } from '../../../src/app/ui/useAction';
import { useDraft } from '../../../src/app/ui/useDraft';
import { SaveError } from '../../../src/device/errors';

function Note({ write = async (note: string) => void note, id = 'a', done = 'Guardado' }) {
  const [form, setForm, clear] = useDraft(id, { note: '', author: 'Ana' });
  const save = useAction(() => write(form.note).then(clear), { done });
  return (
    <>
      <TextField
        label="Nota"
        hint={form.author}
        value={form.note}
        onChange={(note) => setForm({ ...form, note })}
      />
      <Button busy={save.busy} onClick={() => save.run()}>
        Guardar
      </Button>
      <Failure of={save} />
      <Toasts />
    </>
  );
}

const field = () => screen.getByLabelText<HTMLInputElement>('Nota');
afterEach(() => vi.restoreAllMocks());

test('a full disk never says saved, keeps the input, and saves on the next try (field fault 10)', async () => {
  const write = vi.fn().mockRejectedValueOnce(new SaveError('full')).mockResolvedValue(undefined);
  render(<Note write={write} done="Nota guardada" />);
  await userEvent.type(field(), 'Sirena 2 sin energía');
  await userEvent.click(screen.getByText('Guardar'));

  expect((await screen.findByRole('alert')).textContent).toContain('no tiene espacio');
  expect(screen.queryByText('Nota guardada')).toBeNull();
  expect(field().value).toBe('Sirena 2 sin energía');

  await userEvent.click(screen.getByText('Guardar'));
  await screen.findByText('Nota guardada');
  expect(write).toHaveBeenLastCalledWith('Sirena 2 sin energía');
  expect(screen.queryByRole('alert')).toBeNull();
  expect([field().value, localStorage.length]).toEqual(['', 0]);
});

test('three taps on a slow save write once', async () => {
  const write = vi.fn(() => new Promise<void>(() => {}));
  render(<Note write={write} />);
  await userEvent.tripleClick(screen.getByText('Guardar'));
  expect(write).toHaveBeenCalledTimes(1);
});

test('a draft survives a killed tab, and stays with its own key', async () => {
  render(<Note id="a" />);
  await userEvent.type(field(), 'A medias');
  cleanup();

  const { rerender } = render(<Note id="b" />);
  expect(field().value).toBe('');
  rerender(<Note id="a" />);
  expect(field().value).toBe('A medias');
});

test('a draft from an older form gains the new fields (field fault 19)', () => {
  localStorage.setItem('chaski.draft.a', '{"note":"Antigua"}');
  render(<Note />);
  expect(field().value).toBe('Antigua');
  screen.getByText('Ana');
});

test('a damaged draft and a refused local storage do not stop typing', async () => {
  localStorage.setItem('chaski.draft.a', '{"note":');
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  render(<Note />);
  await userEvent.type(field(), 'Sigue');
  expect(field().value).toBe('Sigue');
});
