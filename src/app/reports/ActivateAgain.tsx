import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { blanksSaid } from '../../core/alerts/choices';
import { toActivateAgain } from '../../core/reports/verdict';
import { ButtonLink } from '../ui/Button';
import type { Report } from './read-report';
import { t } from './text';

/**
 * Fills the form for a new alert, which the operator then issues. An update at the same level would not do: it keeps
 * the receipt and the finished steps, so nothing would sound in a unit that had closed its log.
 */
export function ActivateAgain({ report: { board, figures, roster } }: { report: Report }): ReactNode {
  if (figures.fellShort.length === 0) return null;
  const units = toActivateAgain(board, figures, roster).map(({ row }) => row.unit.id);
  if (units.length === 0) return <p className="muted small">{t('again.over')}</p>;

  const { situation } = board;
  const { procedure } = situation.current.alert.body;
  const query = new URLSearchParams({ mode: situation.thread.mode, units: units.join() });
  if (procedure) query.set('procedure', procedure);
  for (const [id, value] of Object.entries(blanksSaid(situation))) query.set(`blank.${id}`, value);
  return (
    <>
      <ButtonLink icon={RotateCw} href={`/issue/new?${query}`}>
        {t('again.go', { count: units.length })}
      </ButtonLink>
      <p className="muted small">{t('again.about')}</p>
    </>
  );
}
