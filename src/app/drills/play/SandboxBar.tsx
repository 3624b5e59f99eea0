import '../drills.css';
import { type ReactNode, useEffect } from 'react';
import { useLocation } from 'wouter';
import { usePhone } from '../../shell/session';
import { Button } from '../../ui/Button';
import { leaveSandbox } from '../sandbox';
import { t } from '../text';

/** What is done at these is meant to last, so they open outside the practice. */
const LASTING = /^\/(?:join|setup|receive|r|backup)(?:\/|$)/;

export default function SandboxBar(): ReactNode {
  const { db } = usePhone();
  const [path] = useLocation();
  useEffect(() => {
    if (LASTING.test(path)) void leaveSandbox(db, location.hash.slice(1));
  }, [db, path]);
  return (
    <div className="drill-sandbox cluster spread small no-print">
      {t('practice.unsaved')}
      <Button variant="quiet" onClick={() => void leaveSandbox(db)}>
        {t('practice.leave')}
      </Button>
    </div>
  );
}
