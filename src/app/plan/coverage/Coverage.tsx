import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { inLogOf } from '../../../core/activations/activation';
import { sectorCoverage } from '../../../core/plan/coverage';
import { readActivation } from '../../../device/read';
import { AlertBand } from '../../alert/AlertBand';
import { readDirectory } from '../../directory/read';
import { figure } from '../../map/words';
import { useLive } from '../../shell/useLive';
import { ButtonLink } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { Empty } from '../../ui/Empty';
import { NotHere } from '../../ui/NotHere';
import { Screen } from '../../ui/Screen';
import { t as tAlert } from '../alert-text';
import type { PlanProps } from '../props';
import { t } from '../text';
import { SectorCard } from './SectorCard';
import { useFirstOrder } from './useFirstOrder';

/** Which sectors heard an alert, and what to do about those that did not. */
export function Coverage({ plan, pack, id }: PlanProps): ReactNode {
  const activation = useLive(async (phone) => (await readActivation(phone, id)) ?? null, [id]);
  const directory = useLive(readDirectory, []);
  const coverage = activation ? sectorCoverage(plan, activation) : undefined;
  const sectors = useFirstOrder(coverage?.sectors);
  if (activation === null) return <NotHere back="/" />;
  if (!activation || !coverage) return null;
  const { all, heard, confirmed } = coverage;
  const back = `/alert/${inLogOf(activation).about}`;
  return (
    <>
      <AlertBand mode={activation.thread.mode} />
      <Screen title={tAlert('coverage')} back={back}>
        {all.sectors === 0 ? (
          <Empty
            icon={Users}
            title={t('nothingYet')}
            action={<ButtonLink href="/plan/sector/new">{t('sectors.add')}</ButtonLink>}
          >
            {t('sectors.empty')}
          </Empty>
        ) : (
          <Card className="tight" role="status">
            <strong className="plan-figure">
              {tAlert('sectorsHeard', { count: all.sectors, heard: heard.sectors })}
            </strong>
            {all.people > 0 && (
              <p>
                {t('coverage.people', {
                  heard: figure(heard.people),
                  all: figure(all.people),
                  confirmed: figure(confirmed.people),
                })}
              </p>
            )}
            {all.uncounted > 0 && (
              <p className="muted small">{t('coverage.uncounted', { count: all.uncounted })}</p>
            )}
          </Card>
        )}
        {sectors.map((each) => (
          <SectorCard
            key={each.sector.id}
            {...{ plan, pack, activation }}
            coverage={each}
            responsible={directory?.contacts.get(each.sector.current.body.responsible ?? '')}
          />
        ))}
      </Screen>
    </>
  );
}
