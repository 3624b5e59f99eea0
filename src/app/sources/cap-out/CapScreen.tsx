import { CheckCheck, Siren } from 'lucide-react';
import type { ReactNode } from 'react';
import type { StoredActivation } from '../../../device/read';
import { AlertBand } from '../../alert/AlertBand';
import { headingOf, nameIn } from '../../alert/heading';
import { NamedActivation } from '../../alert/NamedActivation';
import { usePacks, usePhone, useSelf } from '../../shell/session';
import { List, Row } from '../../ui/List';
import { Failure, Notice } from '../../ui/Notice';
import { Screen } from '../../ui/Screen';
import { shareFile } from '../../ui/share';
import { useAction } from '../../ui/useAction';
import { Original } from '../Original';
import { ackFile, alertFile } from './export';
import { t } from './text';

function Exports({ activation }: { activation: StoredActivation }): ReactNode {
  const [phone, self, packs] = [usePhone(), useSelf(), usePacks()];
  const { thread, current, receipt } = activation;
  const { source, files: [original] = [] } = current.alert.body;
  const share = useAction(async (file: Promise<File> | File) => shareFile(await file));

  return (
    <>
      <AlertBand mode={thread.mode} />
      <Screen
        title={t('title')}
        subtitle={headingOf(activation, packs).title}
        back={`/alert/${nameIn(activation)}`}
      >
        <p>{t('purpose')}</p>
        {thread.verified ? (
          <List>
            <Row
              icon={Siren}
              title={t('alert')}
              detail={t(current.alert.circle === 'public' ? 'public' : 'restricted')}
              onClick={() => share.run(alertFile(phone, self, packs, activation))}
            />
            <Row
              icon={CheckCheck}
              title={t('ack')}
              detail={t(receipt ? 'ackDetail' : 'noReceipt')}
              onClick={
                receipt?.kind === 'receipt' ? () => share.run(ackFile(self, receipt, activation)) : undefined
              }
            />
          </List>
        ) : (
          <Notice tone="warning">{t('unverified')}</Notice>
        )}
        <Failure of={share} />
        {source && original && <Original file={original} name={`original-${nameIn(activation)}.xml`} />}
      </Screen>
    </>
  );
}

export default function CapScreen(): ReactNode {
  return <NamedActivation>{(activation) => <Exports activation={activation} />}</NamedActivation>;
}
