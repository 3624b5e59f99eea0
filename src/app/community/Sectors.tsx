import type { ReactNode } from 'react';
import { latestBySector } from '../../core/community/sectors';
import type { Slots } from '../shell/manifest';
import { Section } from '../ui/Section';
import { useReports } from './read';
import { ReportCard } from './ReportCard';
import { t } from './text';

/** Under an alert's steps: the last word from each sector. */
export default function Sectors({ activation }: Slots['alert']): ReactNode {
  const logged = new Set(activation.log.map(({ id }) => id));
  const reports = (useReports() ?? []).filter(({ report, withdrawn }) => logged.has(report.id) && !withdrawn);
  const latest = latestBySector(
    reports.flatMap(({ report }) => (report.kind === 'sectorReport' ? report : [])),
  );
  const shown = reports.filter(({ report }) => latest.some(({ id }) => id === report.id));
  if (shown.length === 0) return null;
  return (
    <Section title={t('title')}>
      {shown.map((heard) => (
        <ReportCard key={heard.report.id} heard={heard} />
      ))}
    </Section>
  );
}
