import './protocols.css';
import { type ReactNode, useDeferredValue } from 'react';
import { useParams, useSearchParams } from 'wouter';
import { useOptionalSelf, useOwnPack, usePacks } from '../shell/session';
import { say } from '../text/language';
import { SearchField } from '../ui/Field';
import { List, Row } from '../ui/List';
import { Screen } from '../ui/Screen';
import { Section } from '../ui/Section';
import { Missing } from './Missing';
import { PackContents } from './PackContents';
import { SearchResults } from './SearchResults';
import { t } from './text';

/** One pack, by default the user's own, above the list of the others. */
export default function Protocols(): ReactNode {
  const self = useOptionalSelf();
  const packs = usePacks();
  const own = useOwnPack();
  const asked = useParams().pack;
  // In the address, so that the phone's back button returns to the results.
  const [params, setParams] = useSearchParams();
  const typed = params.get('q') ?? '';
  const query = useDeferredValue(typed.trim());

  const shown = asked ? packs.find(({ id }) => id === asked) : own;
  if (packs.length === 0 || (asked && !shown)) return <Missing />;
  const others = asked ? [] : packs.filter((pack) => pack !== own);

  return (
    <Screen
      title={asked && shown ? say(shown.name) : t('title')}
      subtitle={!asked && own && say(own.name)}
      back={asked ? '/protocols' : self ? undefined : '/'}
    >
      <SearchField
        label={t('search')}
        value={typed}
        onChange={(q) => setParams(q ? { q } : {}, { replace: true })}
      />
      {query ? (
        <SearchResults packs={shown ? [shown, ...others] : others} query={query} />
      ) : (
        <>
          {shown && <PackContents pack={shown} />}
          {others.length > 0 && (
            <Section title={t(own ? 'others' : 'choose')}>
              <List>
                {others.map(({ id, name, source }) => (
                  <Row key={id} href={`/protocols/${id}`} title={say(name)} detail={source.issuer} />
                ))}
              </List>
            </Section>
          )}
        </>
      )}
    </Screen>
  );
}
