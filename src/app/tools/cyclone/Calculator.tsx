import { BookOpen, Tornado } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { findProtocol } from '../../../core/protocols/lookup';
import { cycloneScale, estimateStage, type Phase } from '../../../core/protocols/tools/cyclone';
import { readFigure } from '../../../core/text/figure';
import { useOptionalSelf } from '../../shell/session';
import { say } from '../../text/language';
import { Choices } from '../../ui/Choices';
import { TextField } from '../../ui/Field';
import { LevelBadge } from '../../ui/LevelBadge';
import { List, Row } from '../../ui/List';
import { Screen } from '../../ui/Screen';
import type { Setting } from '../setting';
import { t } from '../text';
import { StageTable } from './StageTable';

const QUADRANTS = ['ne', 'se', 'sw', 'nw'] as const;
const PHASES = ['approach', 'departure'] as const;

function valueOf(typed = ''): number {
  const figure = readFigure(typed);
  return typeof figure === 'number' ? figure : NaN;
}

function faultOf(typed = ''): string | undefined {
  const figure = readFigure(typed);
  return typed.trim() === '' || typeof figure === 'number' ? undefined : t(`cyclone.fault.${figure}`);
}

/** The scale e and the stage that the tables give. An empty field is never taken for 0, which would under-warn. */
export function Calculator({ pack, query, back }: Setting): ReactNode {
  const role = useOptionalSelf()?.role;
  const [category, setCategory] = useState(query.get('category') ?? '');
  const [radii, setRadii] = useState(() => QUADRANTS.map((_, i) => query.get('radii')?.split(',')[i] ?? ''));
  const [phase, setPhase] = useState<Phase>(
    query.has('km') && !query.has('hours') ? 'departure' : 'approach',
  );
  const [away, setAway] = useState({ approach: query.get('hours') ?? '', departure: query.get('km') ?? '' });
  const rules = pack.cyclone;
  if (!rules) return null;

  const categories = ['0', ...rules.categoryKnots.map((_, i) => String(i + 1))];
  const [ne = NaN, se = NaN, sw = NaN, nw = NaN] = radii.map(valueOf);
  const hasCategory = categories.includes(category);
  const scale = hasCategory ? cycloneScale(rules, Number(category), [ne, se, sw, nw]) : NaN;
  const estimate = estimateStage(rules, scale, phase, valueOf(away[phase]));
  const protocols = estimate?.procedures.flatMap((id) => findProtocol([pack], id) ?? []) ?? [];
  // Cut, not rounded: 0.996 shown as 1.00 would seem to be in the wrong column.
  const e = Number.isNaN(scale) ? undefined : `e = ${scale.toFixed(8).slice(0, -6)}`;

  return (
    <Screen
      title={t('cyclone.title')}
      subtitle={t('cyclone.estimate')}
      back={back}
      action={
        <p className="cluster spread" role="status">
          {estimate && protocols[0] ? (
            <>
              <span className="cluster">
                {t('cyclone.estimated')}{' '}
                <LevelBadge level={protocols[0].level}>{t(`cyclone.stage.${estimate.stage}`)}</LevelBadge>
              </span>{' '}
              <strong className="figures">{e}</strong>
            </>
          ) : (
            <span className="muted">
              {e && `${e}. `}
              {t(`cyclone.needs.${!hasCategory ? 'category' : e ? phase : 'radii'}`)}
            </span>
          )}
        </p>
      }
    >
      <Choices
        label={t('cyclone.category')}
        hint={t('cyclone.categoryHint', { knots: rules.categoryKnots.join(', ') })}
        options={categories.map((value) => ({ value, label: value }))}
        value={category}
        onChange={setCategory}
      />
      <fieldset className="field">
        <legend>{t('cyclone.radii')}</legend>
        <p className="muted small">{t('cyclone.radiiHint')}</p>
        <div className="tools-radii">
          {QUADRANTS.map((quadrant, i) => (
            <TextField
              key={quadrant}
              label={t(`cyclone.quadrant.${quadrant}`)}
              inputMode="decimal"
              autoComplete="off"
              value={radii[i] ?? ''}
              error={faultOf(radii[i])}
              onChange={(value) => setRadii(radii.map((each, at) => (at === i ? value : each)))}
            />
          ))}
        </div>
      </fieldset>
      <Choices
        label={t('cyclone.phase.label')}
        options={PHASES.map((value) => ({ value, label: t(`cyclone.phase.${value}`) }))}
        value={phase}
        onChange={setPhase}
      />
      <TextField
        label={t(`cyclone.away.${phase}`)}
        hint={t('cyclone.awayHint')}
        inputMode="decimal"
        autoComplete="off"
        value={away[phase]}
        error={faultOf(away[phase])}
        onChange={(value) => setAway({ ...away, [phase]: value })}
      />
      <StageTable rules={rules} phase={phase} estimate={estimate} />
      <List>
        {protocols.map(({ procedure, level }) => (
          <Row
            key={procedure.id}
            icon={BookOpen}
            title={t('cyclone.read')}
            detail={say(level.name)}
            href={`/protocols/${procedure.id}`}
          />
        ))}
        {role && role !== 'leader' && (
          <Row icon={Tornado} title={t('cyclone.fromCentre')} href="/bulletins" />
        )}
      </List>
    </Screen>
  );
}
