import { Plus, UserRound } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { useParams, useSearchParams } from 'wouter';
import type { Contact, Directory } from '../../core/directory/directory';
import { contactDraft, isTooLong } from '../../core/directory/edits';
import { EMAIL } from '../../core/directory/person';
import { parsePhones } from '../../core/directory/phones';
import type { Draft } from '../../core/records/envelope';
import { LIMITS } from '../../core/records/limits';
import { newId } from '../../device/new-id';
import { navigate } from '../shell/location';
import { useOwnPack, usePhone, useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { say } from '../text/language';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Checkbox';
import { TextArea, TextField } from '../ui/Field';
import { List, Row } from '../ui/List';
import { NotHere } from '../ui/NotHere';
import { Failure } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { Explained, useAction } from '../ui/useAction';
import { useDraft } from '../ui/useDraft';
import { formOf, personFrom, type ContactForm } from './contact-form';
import { ContactPicker } from './ContactPicker';
import { phoneLabel } from './describe';
import { readDirectory } from './read';
import { t } from './text';
import { changeDirectory, draftKeyOf } from './write';

/** Says, once the field is left, if the number will not be dialled or was given a new digit. */
function PhoneField(props: { label: string; value: string; onChange: (value: string) => void }): ReactNode {
  const { country } = useSelf().unit;
  const [left, setLeft] = useState(props.value);
  const { phones, warnings } = parsePhones(left, country);
  const number = phones.map((phone) => phoneLabel(phone, country)).join(', ');
  const warning = phones.some(({ doubtful }) => doubtful) ? 'unknownPhone' : 'renumbered';
  return (
    <TextField
      {...props}
      type="tel"
      autoComplete="off"
      hint={warnings.length > 0 ? t(`form.${warning}`, { number }) : undefined}
      onBlur={() => setLeft(props.value)}
    />
  );
}

function Form({ contact, directory }: { contact: Contact | undefined; directory: Directory }): ReactNode {
  const phone = usePhone();
  const { country } = useSelf().unit;
  const roles = useOwnPack()?.directory.roles ?? [];
  const role = useSearchParams()[0].get('role') ?? '';
  const [form, setForm, clear] = useDraft(
    draftKeyOf(contact?.id ?? `new.${role}`),
    formOf(contact, country, role),
  );
  const [tried, setTried] = useState(false);
  const [picking, setPicking] = useState(false);
  const suggestions = useId();

  const change = (changes: Partial<ContactForm>): void => setForm((current) => ({ ...current, ...changes }));
  const deputy = directory.contacts.get(form.deputy);
  const back = contact ? `/directory/contact/${contact.id}` : '/directory';
  const errors = {
    name: !form.name.trim() && t('form.noName'),
    email: form.email.trim() !== '' && !EMAIL.test(form.email.trim()) && t('form.badEmail'),
  };
  const save = useAction(
    async () => {
      const id = contact?.id ?? newId();
      const person = personFrom(form, country);
      if (isTooLong(person)) throw new Explained(t('form.tooLong'));
      const check: Draft[] = form.verified ? [{ kind: 'contactCheck', about: id, body: {} }] : [];
      await changeDirectory(phone, [
        contactDraft(id, person, form.deputy || undefined, form.replaces),
        ...check,
      ]);
      clear();
      navigate(`/directory/contact/${id}`, { replace: true });
    },
    { done: t('saved') },
  );
  function submit(): void {
    setTried(true);
    if (!errors.name && !errors.email) save.run();
  }
  function discard(): void {
    clear();
    navigate(back, { replace: true });
  }
  function pick(id = ''): void {
    change({ deputy: id });
    setPicking(false);
  }
  const text = (field: 'name' | 'role' | 'institution' | 'callSign' | 'email') => ({
    label: t(`field.${field}`),
    value: form[field],
    onChange: (value: string) => change({ [field]: value }),
    maxLength: LIMITS.line,
    autoComplete: 'off',
  });

  const action = (
    <>
      <Button onClick={discard}>{t('form.discard')}</Button>
      <Button type="submit" variant="primary" busy={save.busy}>
        {t('save')}
      </Button>
    </>
  );
  return (
    <>
      <Screen title={t(contact ? 'form.edit' : 'form.new')} back={back} onSubmit={submit} action={action}>
        <TextField {...text('name')} hint={t('form.nameHint')} error={tried && errors.name} />
        <TextField {...text('role')} list={suggestions} />
        <datalist id={suggestions}>
          {roles.map((one) => (
            <option key={one.es} value={say(one)} />
          ))}
        </datalist>
        <TextField {...text('institution')} />
        {form.phones.map((value, place) => (
          <PhoneField
            key={place}
            label={t('form.phone', { number: place + 1 })}
            value={value}
            onChange={(typed) => change({ phones: form.phones.map((old, i) => (i === place ? typed : old)) })}
          />
        ))}
        <Button variant="quiet" icon={Plus} onClick={() => change({ phones: [...form.phones, ''] })}>
          {t('form.addPhone')}
        </Button>
        <TextField {...text('callSign')} />
        <TextField {...text('email')} type="email" error={tried && errors.email} />
        <List>
          <Row
            icon={UserRound}
            title={t('field.deputy')}
            detail={deputy?.name ?? t('form.noDeputy')}
            onClick={() => setPicking(true)}
          />
        </List>
        <TextArea
          label={t('field.note')}
          hint={t('form.noteHint')}
          value={form.note}
          onChange={(note) => change({ note })}
        />
        <Checkbox
          label={t('form.verified')}
          checked={form.verified}
          onChange={(verified) => change({ verified })}
        />
        <Failure of={save} />
      </Screen>
      {picking && (
        <ContactPicker
          directory={directory}
          title={t('field.deputy')}
          except={[contact?.id]}
          onPick={({ id }) => pick(id)}
          onClose={() => setPicking(false)}
          action={deputy && <Button onClick={() => pick()}>{t('form.noDeputy')}</Button>}
        />
      )}
    </>
  );
}

export default function ContactEditor(): ReactNode {
  const { id } = useParams();
  const directory = useLive((phone) => readDirectory(phone), []);
  if (!directory) return null;
  const contact = directory.contacts.get(id ?? '');
  if (id && !contact) return <NotHere back="/directory" />;
  return <Form key={id} contact={contact} directory={directory} />;
}
