import type { ReactNode } from 'react';
import { say } from '../../text/language';
import { Card } from '../../ui/Card';
import { Facts } from '../../ui/Facts';
import { Screen } from '../../ui/Screen';
import type { Setting } from '../setting';
import { t } from '../text';

export function Members({ pack, back }: Setting): ReactNode {
  return (
    <Screen title={t('members.title')} subtitle={t('members.advice')} back={back}>
      {pack.members?.map(({ country, name, monitoring, civilProtection, forecasts }) => (
        <Card key={country} className="tight">
          <h2>{say(name)}</h2>
          <Facts
            items={[
              [t('members.monitoring'), monitoring],
              [t('members.civilProtection'), civilProtection],
              [t('members.forecasts'), forecasts.join(', ')],
            ]}
          />
        </Card>
      ))}
    </Screen>
  );
}
