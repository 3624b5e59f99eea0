import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useParams } from 'wouter';
import { readActivation, type StoredActivation } from '../../device/read';
import { useLive } from '../shell/useLive';
import { ButtonLink } from '../ui/Button';
import { Empty } from '../ui/Empty';
import { Screen } from '../ui/Screen';
import { t } from './work-text';

export function AlertNotFound(): ReactNode {
  return (
    <Screen title={t('missing.title')} hideTitle>
      <Empty
        icon={SearchX}
        title={t('missing.title')}
        action={<ButtonLink href="/">{t('missing.home')}</ButtonLink>}
      >
        {t('missing.advice')}
      </Empty>
    </Screen>
  );
}

/** Draws the activation that the route's `:name` belongs to, or says that this phone does not have it. */
export function NamedActivation({
  children,
}: {
  children: (activation: StoredActivation) => ReactNode;
}): ReactNode {
  const { name = '' } = useParams();
  const found = useLive(async (phone) => (await readActivation(phone, name)) ?? null, [name]);
  if (found === undefined) return null;
  return found ? children(found) : <AlertNotFound />;
}
