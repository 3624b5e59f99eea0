import { ClipboardList, MailCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useParams } from 'wouter';
import { confirmationsOf } from '../../../core/bulletins/series';
import { unconfirmedMembers } from '../../../core/protocols/tools/bulletin-form';
import { inOrder } from '../../../core/records/corrections';
import { ofKind, writtenAt } from '../../../core/records/record';
import { formatDateTime } from '../../../core/time/zoned';
import { useSelf } from '../../shell/session';
import { useLive } from '../../shell/useLive';
import { countryName } from '../../text/terms';
import { Button, ButtonLink } from '../../ui/Button';
import { Empty } from '../../ui/Empty';
import { List, Row } from '../../ui/List';
import { Screen } from '../../ui/Screen';
import { Section } from '../../ui/Section';
import { Tag } from '../../ui/Tag';
import { linkFrom, type Setting } from '../setting';
import { t } from '../text';
import { readExchange } from './read';
import { ReceivedSheet } from './ReceivedSheet';
import { SavedBulletin } from './SavedBulletin';
import { bulletinTitle } from './words';

/** The unit's bulletins with who has yet to confirm them, and those of other countries. With an id, one of its own. */
export function Bulletins(setting: Setting): ReactNode {
  const { pack, mode, back } = setting;
  const { id } = useParams();
  const { country, zone } = useSelf().unit;
  const [receiving, setReceiving] = useState(false);
  const records = useLive((phone) => readExchange(phone, mode), [mode]);
  if (!records) return null;
  const newestFirst = inOrder(records).reverse();
  const own = ofKind(newestFirst, 'bulletin');
  const received = ofKind(newestFirst, 'bulletinReceived');
  const opened = own.find((each) => each.id === id);
  if (opened) return <SavedBulletin {...setting} bulletin={opened} records={records} />;

  return (
    <Screen
      title={t('bulletins.title')}
      back={back}
      action={
        <ButtonLink variant="primary" large icon={ClipboardList} href={linkFrom(setting, '/tools/bulletin')}>
          {t('bulletins.write')}
        </ButtonLink>
      }
    >
      {own.length === 0 && (
        <Empty icon={ClipboardList} title={t('bulletins.none')}>
          {t('bulletins.noneAdvice')}
        </Empty>
      )}
      <List>
        {own.map((bulletin) => {
          const confirmed = confirmationsOf(bulletin.id, records).map(({ body }) => body.country);
          const count = unconfirmedMembers(pack.members ?? [], country, confirmed).length;
          return (
            <Row
              key={bulletin.id}
              title={bulletinTitle(pack, bulletin.body)}
              detail={t('bulletins.quake', { time: formatDateTime(bulletin.body.quake, zone) })}
              end={count > 0 && <Tag tone="warning">{t('bulletins.unconfirmed', { count })}</Tag>}
              href={linkFrom(setting, `/tools/bulletins/${bulletin.id}`)}
            />
          );
        })}
      </List>
      {pack.members && (
        <Section title={t('received.title')}>
          <Button icon={MailCheck} onClick={() => setReceiving(true)}>
            {t('received.confirm')}
          </Button>
          <List>
            {received.map((record) => (
              <Row
                key={record.id}
                title={t('received.one', {
                  number: record.body.number,
                  country: countryName(record.body.country),
                })}
                detail={formatDateTime(writtenAt(record), zone)}
              />
            ))}
          </List>
        </Section>
      )}
      {receiving && <ReceivedSheet {...setting} onClose={() => setReceiving(false)} />}
    </Screen>
  );
}
