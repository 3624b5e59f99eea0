import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { walkOf } from '../../core/directory/walk';
import { channelOrder } from '../../core/directory/ways';
import { Conflict } from '../directory/Conflict';
import { postOf } from '../directory/describe';
import { readDirectoryWith } from '../directory/read';
import { useOwner } from '../directory/useDoubts';
import { mayEdit } from '../directory/write';
import { hazardsOf } from '../protocols/hazards/words';
import { usePacks, useSelf } from '../shell/session';
import { useLive } from '../shell/useLive';
import { ButtonLink } from '../ui/Button';
import { Facts } from '../ui/Facts';
import { List, Row } from '../ui/List';
import { NotHere } from '../ui/NotHere';
import { Screen } from '../ui/Screen';
import { Tag } from '../ui/Tag';
import { t } from './text';
import { stepName } from './way-words';

/** A chain outside any alert. Each person opens with their numbers, for when a leader acts on natural signs. */
export default function ChainScreen(): ReactNode {
  const { id = '' } = useParams();
  const self = useSelf();
  const directory = useLive((phone) => readDirectoryWith(phone, id), [id]);
  const { unit } = useOwner(directory);
  const pack = usePacks().find((one) => one.id === unit.pack);
  if (!directory) return null;
  const chain = directory.chains.find((one) => one.id === id);
  if (!chain) return <NotHere back="/chains" />;

  const names = (keys: string[]): string =>
    keys.map((key) => self.roster.members.get(key)?.name ?? t('someone')).join(', ');
  return (
    <Screen
      title={chain.name}
      subtitle={hazardsOf(chain, pack)}
      back={`/chains?unit=${directory.unit}`}
      action={
        mayEdit(self, directory) && (
          <ButtonLink href={`/chains/${id}/edit`} icon={Pencil}>
            {t('edit')}
          </ButtonLink>
        )
      }
    >
      <Conflict
        directory={directory}
        versions={chain.versions}
        settle={({ body }, replaces) => ({ kind: 'chain', about: id, body: { ...body, replaces } })}
      >
        {({ body }) => (
          <Facts
            items={[
              [t('form.name'), body.name],
              [t('form.hazards'), hazardsOf(body, pack)],
              [
                t('form.steps'),
                body.steps
                  .map(({ contact = '', post }) => directory.contacts.get(contact)?.name ?? post ?? t('gone'))
                  .join(', '),
              ],
              [t('form.leaders'), names(body.leaders)],
            ]}
          />
        )}
      </Conflict>
      <List label={t('form.steps')}>
        {walkOf(chain, directory, [], channelOrder(pack)).steps.map((progress) => {
          const [first, deputy] = progress.people;
          return (
            <Row
              key={progress.number}
              title={`${progress.number}. ${stepName(progress)}`}
              detail={[first && postOf(first), deputy && t('deputyIs', { name: deputy.name })]
                .filter(Boolean)
                .join(' · ')}
              end={progress.state === 'empty' && <Tag tone="warning">{t('state.empty')}</Tag>}
              href={first && `/directory/contact/${first.id}`}
            />
          );
        })}
      </List>
      {self.role !== 'leader' && <Facts items={[[t('form.leaders'), names(chain.leaders)]]} />}
      <p className="muted small">{t('howUsed')}</p>
    </Screen>
  );
}
