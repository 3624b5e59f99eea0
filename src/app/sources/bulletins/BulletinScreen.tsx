import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { readTerritory } from '../../../device/territory';
import { AlertBand } from '../../alert/AlertBand';
import { useSelf } from '../../shell/session';
import { useLive } from '../../shell/useLive';
import { Screen } from '../../ui/Screen';
import { Original } from '../Original';
import { readAdvice } from '../read-advice';
import { Bulletin } from './Bulletin';
import Bulletins from './Bulletins';
import { t } from './text';
import { titleOf } from './words';

/** One event, by its latest bulletin: a later one takes its place as soon as it arrives. */
export default function BulletinScreen(): ReactNode {
  const { event } = useParams();
  const { members } = useSelf().roster;
  const all = useLive(readAdvice, []);
  const territory = useLive(readTerritory, []);
  if (!all || !territory) return null;
  const record = all.find((advice) => advice.event === event)?.record;
  if (!record) return <Bulletins />;
  const { kind, mode, body, author } = record;
  const [file] = body.files ?? [];
  const origin =
    kind === 'feedAdvice' ? t('fromFeed') : t('loadedBy', { name: members.get(author)?.name ?? '…' });

  return (
    <>
      <AlertBand mode={mode} />
      <Screen title={titleOf(body)} subtitle={origin} back="/bulletins">
        <Bulletin {...{ mode, body, territory }} />
        {file && <Original file={file} name={`${(body.tsunami ?? body.cyclone)?.identifier}.txt`} />}
      </Screen>
    </>
  );
}
