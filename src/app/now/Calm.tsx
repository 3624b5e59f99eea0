import { FlaskConical, RadioTower } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSelf } from '../shell/session';
import { Slot } from '../shell/Slot';
import { Disclosure } from '../ui/Disclosure';
import { List, Row } from '../ui/List';
import { Duty } from './Duty';
import { Readiness } from './Readiness';
import { t } from './readiness-text';

declare module '../shell/manifest' {
  interface Slots {
    /** A `Row` in the list of how ready this phone and its unit are. */
    readiness: object;
    /** A `Row` among the things to start from Ahora. */
    nowActions: object;
  }
}

/** What Ahora has besides an alert. An alert can last for months, so under one it is all still there, `folded`. */
export default function Calm({ folded }: { folded: boolean }): ReactNode {
  const { role } = useSelf();
  const state = (
    <>
      <Duty />
      <Readiness />
    </>
  );
  return (
    <>
      {!folded && role === 'leader' && <Slot name="leader" />}
      {!folded && state}
      <List label={t('actions')}>
        {folded && role !== 'leader' && role !== 'trainer' && (
          <Row icon={RadioTower} title={t('another')} href="/alert/new" />
        )}
        <Slot name="nowActions" />
        {role !== 'leader' && <Row icon={FlaskConical} title={t('practice')} href="/alert/new?mode" />}
      </List>
      {folded && <Disclosure title={t('title')}>{state}</Disclosure>}
    </>
  );
}
