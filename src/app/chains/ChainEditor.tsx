import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useParams } from 'wouter';
import type { Chain, Directory } from '../../core/directory/directory';
import { replacing } from '../../core/records/corrections';
import { LIMITS } from '../../core/records/limits';
import { newId } from '../../device/new-id';
import { readDirectory } from '../directory/read';
import { changeDirectory } from '../directory/write';
import { HazardsField } from '../protocols/hazards/HazardsField';
import { navigate } from '../shell/location';
import { useOwnPack, usePhone, useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Checkbox';
import { Confirm } from '../ui/Dialog';
import { TextField } from '../ui/Field';
import { NotHere } from '../ui/NotHere';
import { Failure } from '../ui/Notice';
import { Screen } from '../ui/Screen';
import { Section } from '../ui/Section';
import { toggled } from '../ui/toggled';
import { Explained, useAction } from '../ui/useAction';
import { useDraft } from '../ui/useDraft';
import { StepsEditor } from './StepsEditor';
import { t } from './text';

function Form({ chain, directory }: { chain: Chain | undefined; directory: Directory }): ReactNode {
  const [phone, self, pack] = [usePhone(), useSelf(), useOwnPack()];
  const [form, setForm, clear] = useDraft(`chain.${chain?.id ?? 'new'}`, {
    name: chain?.name ?? (directory.chains.length === 0 ? t('form.firstName') : ''),
    hazards: chain?.hazards ?? [],
    steps: chain?.steps ?? [],
    leaders: chain?.leaders ?? [],
    replaces: replacing(chain?.versions ?? []),
  });
  const [tried, setTried] = useState(false);
  const [deleting, setDeleting] = useState(false);
  const change = (changes: Partial<typeof form>): void => setForm((current) => ({ ...current, ...changes }));
  const back = chain ? `/chains/${chain.id}` : '/chains';

  function leave(to: string): void {
    clear();
    navigate(to, { replace: true });
  }
  const save = useAction(
    async () => {
      if (form.steps.length === 0) throw new Explained(t('form.noSteps'));
      const about = chain?.id ?? newId();
      await changeDirectory(phone, [{ kind: 'chain', about, body: { ...form, name: form.name.trim() } }]);
      leave(`/chains/${about}`);
    },
    { done: t('form.saved') },
  );
  const remove = useAction(async ({ id, name, versions }: Chain) => {
    const body = {
      name,
      hazards: [],
      steps: [],
      leaders: [],
      replaces: replacing(versions),
      withdrawn: true,
    };
    await changeDirectory(phone, [{ kind: 'chain', about: id, body }]);
    leave('/chains');
  });
  function submit(): void {
    setTried(true);
    if (form.name.trim()) save.run();
  }

  const leaders = [...self.roster.members.values()].filter(
    ({ key, role, unit, revoked, basis }) =>
      form.leaders.includes(key) ||
      (role === 'leader' && unit === self.unit.id && !revoked && basis !== 'earlier'),
  );
  const action = (
    <>
      <Button onClick={() => leave(back)}>{t('form.discard')}</Button>
      <Button type="submit" variant="primary" busy={save.busy}>
        {t('form.save')}
      </Button>
    </>
  );

  return (
    <Screen title={t(chain ? 'edit' : 'new')} back={back} onSubmit={submit} action={action}>
      <TextField
        label={t('form.name')}
        hint={t('form.nameHint')}
        maxLength={LIMITS.line}
        value={form.name}
        onChange={(name) => change({ name })}
        error={tried && !form.name.trim() && t('form.noName')}
      />
      <Section title={t('form.steps')}>
        <StepsEditor directory={directory} steps={form.steps} onChange={(steps) => change({ steps })} />
      </Section>
      {pack && <HazardsField pack={pack} value={form.hazards} onChange={(hazards) => change({ hazards })} />}
      {leaders.length > 0 && (
        <Section title={t('form.leaders')}>
          <p className="muted small">{t('form.leadersHint')}</p>
          <div>
            {leaders.map(({ key, name }) => (
              <Checkbox
                key={key}
                label={name}
                checked={form.leaders.includes(key)}
                onChange={(on) => change({ leaders: toggled(form.leaders, key, on) })}
              />
            ))}
          </div>
        </Section>
      )}
      <Failure of={save} />
      {chain && (
        <Button variant="quiet" icon={Trash2} onClick={() => setDeleting(true)}>
          {t('delete.action')}
        </Button>
      )}
      {chain && deleting && (
        <Confirm
          title={t('delete.title', { name: chain.name })}
          confirm={t('delete.action')}
          danger
          busy={remove.busy}
          onConfirm={() => remove.run(chain)}
          onClose={() => setDeleting(false)}
        >
          <p>{t('delete.effect')}</p>
          <Failure of={remove} />
        </Confirm>
      )}
    </Screen>
  );
}

export default function ChainEditor(): ReactNode {
  const { id } = useParams();
  const directory = useLive((phone) => readDirectory(phone), []);
  if (!directory) return null;
  const chain = directory.chains.find((one) => one.id === id);
  if (id && !chain) return <NotHere back="/chains" />;
  return <Form key={id} chain={chain} directory={directory} />;
}
