import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { revisionOf } from '../../core/alerts/thread';
import { formatDateTime } from '../../core/time/zoned';
import { AlertBand } from '../alert/AlertBand';
import { nameIn } from '../alert/heading';
import { AlertNotFound } from '../alert/NamedActivation';
import { outcomeName } from '../alert/steps/OutcomeTag';
import { navigate } from '../shell/location';
import { useLive } from '../shell/useLive';
import { Card } from '../ui/Card';
import { Disclosure } from '../ui/Disclosure';
import { Facts } from '../ui/Facts';
import { Select } from '../ui/Field';
import { List, Row } from '../ui/List';
import { Screen } from '../ui/Screen';
import { Section } from '../ui/Section';
import { ActivateAgain } from './ActivateAgain';
import { Downloads } from './Downloads';
import { readReport, type Report } from './read-report';
import { t } from './text';
import { UnitForm } from './UnitForm';
import { UnitList } from './UnitList';
import { VerdictCard } from './VerdictCard';
import {
  alertTitle,
  figure,
  mechanismName,
  minutesText,
  OUTCOMES,
  peopleNote,
  progressText,
  shares,
  shareText,
  shortfallText,
  timings,
} from './words';

function LevelChoice({ report }: { report: Report }): ReactNode {
  const { phases, situation } = report.board;
  if (phases.length < 2) return null;
  const options = phases.map((phase) => ({
    value: revisionOf(phase.alert),
    label: `${formatDateTime(phase.declared, report.room.zone)} · ${alertTitle(report, phase)}`,
  }));
  const open = (name: string): void => navigate(`/report/${name}`, { replace: true });
  return <Select label={t('level')} options={options} value={nameIn(situation)} onChange={open} />;
}

function Figures({ report }: { report: Report }): ReactNode {
  const times = timings(report).map(({ name, deadline, onTime, late, missing }) => {
    const counts = { deadline: minutesText(deadline), onTime, late, missing };
    return { name, counts: t(deadline === undefined ? 'timing.open' : 'timing.counts', counts) };
  });
  const mechanisms = report.figures.mechanisms.map((tally) => {
    const outcomes = OUTCOMES.filter((key) => tally[key] > 0).map(
      (key) => `${outcomeName(key)}: ${figure(tally[key])}`,
    );
    return [mechanismName(report, tally.id), outcomes.join(' · ')] as const;
  });
  return (
    <>
      <Card>
        <Facts
          items={shares(report).map(([name, part, whole]) => [name, whole > 0 && shareText(part, whole)])}
        />
        <p className="muted small">{peopleNote(report)}</p>
      </Card>
      <Disclosure title={t('section.timing')}>
        <List>
          {times.map(({ name, counts }, i) => (
            <Row key={i} title={name} detail={counts} />
          ))}
        </List>
        <p className="muted small">{t('timing.method')}</p>
      </Disclosure>
      <Disclosure title={t('section.mechanisms')}>
        <Facts items={mechanisms} />
        <p className="muted small">{t(mechanisms.length > 0 ? 'mechanismMethod' : 'nothing')}</p>
      </Disclosure>
    </>
  );
}

export default function ReportScreen(): ReactNode {
  const { name = '' } = useParams();
  const report = useLive((phone) => readReport(phone, name), [name]);
  if (report === undefined) return null;
  if (!report) return <AlertNotFound />;
  const { situation } = report.board;
  const { unreported, fellShort } = report.figures;
  return (
    <>
      <AlertBand mode={situation.thread.mode} />
      <Screen
        title={t('title')}
        subtitle={alertTitle(report)}
        back={`/issue/${name}`}
        action={<Downloads report={report} />}
      >
        <LevelChoice report={report} />
        <Figures report={report} />
        <Section title={t('section.unreported')}>
          <UnitList
            report={report}
            label={t('section.unreported')}
            units={unreported}
            detail={progressText}
          />
        </Section>
        <Section title={t('section.fellShort')}>
          <UnitList
            report={report}
            label={t('section.fellShort')}
            units={fellShort}
            detail={(unit) => shortfallText(report, unit)}
          />
          <ActivateAgain report={report} />
        </Section>
        <Section title={t('verdict.title')}>
          <VerdictCard key={nameIn(situation)} report={report} />
        </Section>
        <UnitForm report={report} />
      </Screen>
    </>
  );
}
