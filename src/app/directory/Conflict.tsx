import type { ReactNode } from 'react';
import type { Directory } from '../../core/directory/directory';
import { replacing } from '../../core/records/corrections';
import type { Draft } from '../../core/records/envelope';
import type { Id } from '../../core/records/ids';
import { writtenAt, type RecordOf } from '../../core/records/record';
import { formatDateTime } from '../../core/time/zoned';
import { usePhone, useSelf } from '../shell/session';
import { Button } from '../ui/Button';
import { Card } from '../ui/Card';
import { Failure, Notice } from '../ui/Notice';
import { useAction } from '../ui/useAction';
import { t } from './text';
import { changeDirectory, mayEdit } from './write';

interface Props<Version> {
  directory: Directory;
  versions: Version[];
  /** The record that keeps this version in place of them all. */
  settle: (version: Version, replaces: Id[]) => Draft;
  children: (version: Version) => ReactNode;
}

/** Edits of one contact or chain that were made unaware of each other. No clock chooses: a person does. */
export function Conflict<Version extends RecordOf>({
  directory,
  versions,
  settle,
  children,
}: Props<Version>): ReactNode {
  const [phone, self] = [usePhone(), useSelf()];
  const keep = useAction(
    (version: Version) => changeDirectory(phone, [settle(version, replacing(versions))]),
    {
      done: t('saved'),
    },
  );
  if (versions.length < 2) return null;
  return (
    <>
      <Notice tone="warning" title={t('conflict.title')}>
        {t('conflict.advice')}
      </Notice>
      {versions.map((version) => (
        <Card key={version.id}>
          <p className="muted small">
            {[
              self.roster.members.get(version.author)?.name,
              formatDateTime(writtenAt(version), self.unit.zone),
            ]
              .filter(Boolean)
              .join(' · ')}
          </p>
          {children(version)}
          {mayEdit(self, directory) && (
            <Button busy={keep.busy} onClick={() => keep.run(version)}>
              {t('conflict.keep')}
            </Button>
          )}
        </Card>
      ))}
      <Failure of={keep} />
    </>
  );
}
