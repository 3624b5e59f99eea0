import { Plus, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '../../ui/Button';
import { Empty } from '../../ui/Empty';
import { List } from '../../ui/List';
import { Screen } from '../../ui/Screen';
import { t } from '../text';

interface Props {
  of: 'sectors' | 'refuges' | 'layers';
  icon: LucideIcon;
  /** The route that adds one. */
  add: string;
  /** A `Row` for each. */
  children: ReactNode[];
}

export function Listing({ of, icon, add, children }: Props): ReactNode {
  return (
    <Screen
      title={t(`${of}.title`)}
      back="/plan"
      action={
        <ButtonLink href={add} variant="primary" icon={Plus}>
          {t(`${of}.add`)}
        </ButtonLink>
      }
    >
      {children.length > 0 ? (
        <List>{children}</List>
      ) : (
        <Empty icon={icon} title={t('nothingYet')}>
          {t(`${of}.empty`)}
        </Empty>
      )}
    </Screen>
  );
}
