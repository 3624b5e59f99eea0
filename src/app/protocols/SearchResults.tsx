import { SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Pack } from '../../core/protocols/pack';
import { useOptionalSelf } from '../shell/session';
import { say } from '../text/language';
import { Card } from '../ui/Card';
import { Empty } from '../ui/Empty';
import { hazardIcon } from '../ui/hazard-icon';
import { LevelBadge } from '../ui/LevelBadge';
import { List, Row } from '../ui/List';
import { Section } from '../ui/Section';
import { searchPack } from './contents';
import { Items } from './Items';
import { LooseScripts } from './LooseScripts';
import { t } from './text';

export function SearchResults({ packs, query }: { packs: readonly Pack[]; query: string }): ReactNode {
  const leader = useOptionalSelf()?.role === 'leader';
  const results = packs
    .map((pack) => ({ pack, ...searchPack(pack, query, leader) }))
    .map((found) => ({ ...found, count: found.protocols.length + found.scripts.length + found.items.length }))
    .filter(({ count }) => count > 0);
  return (
    <>
      <p className="unseen" role="status">
        {t('found', { count: results.reduce((sum, { count }) => sum + count, 0) })}
      </p>
      {results.length === 0 && (
        <Empty icon={SearchX} title={t('nothing.title')}>
          {t('nothing.advice')}
        </Empty>
      )}
      {results.map(({ pack, protocols, scripts, items }) => (
        <Section key={pack.id} title={say(pack.name)}>
          <List>
            {protocols.map(({ procedure, hazard, level }) => (
              <Row
                key={procedure.id}
                href={`/protocols/${procedure.id}`}
                icon={hazardIcon(hazard.id)}
                title={say(hazard.name)}
                detail={<LevelBadge level={level} />}
              />
            ))}
          </List>
          {scripts.length > 0 && <LooseScripts pack={pack} scripts={scripts} />}
          {items.length > 0 && (
            <Card>
              <Items pack={pack} items={items} />
            </Card>
          )}
        </Section>
      ))}
    </>
  );
}
