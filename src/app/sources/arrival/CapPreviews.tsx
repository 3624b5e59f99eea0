import { type ReactNode, useMemo } from 'react';
import { COVERAGES, type Territory } from '../../../core/places/coverage';
import { chooseInfo } from '../../../formats/cap/choose-info';
import type { ReadCap } from '../../../formats/cap/message';
import { language } from '../../text/language';
import { Disclosure } from '../../ui/Disclosure';
import { CapPreview } from './CapPreview';
import { t } from './text';

/** A national feed holds hundreds. */
const MOST_OPEN = 3;

interface Props {
  messages: ReadCap[];
  territory: Territory;
  via: string;
}

/** The closest and newest first. Those that a later one replaces, and those for other places, are folded away. */
export function CapPreviews({ messages, territory, via }: Props): ReactNode {
  const ranked = useMemo(() => {
    const cited = new Set(messages.flatMap(({ references }) => references.map((each) => each.identifier)));
    return messages
      .map((message) => {
        const chosen = chooseInfo(message, language.get(), territory);
        return { message, chosen, replaced: cited.has(message.identifier) };
      })
      .sort(
        (a, b) =>
          +a.replaced - +b.replaced ||
          COVERAGES.indexOf(a.chosen.coverage) - COVERAGES.indexOf(b.chosen.coverage) ||
          (b.message.sent ?? 0) - (a.message.sent ?? 0),
      );
  }, [messages, territory]);

  const concerning = ranked.filter(({ chosen, replaced }) => !replaced && chosen.coverage !== 'outside');
  const open = Math.min(Math.max(1, concerning.length), MOST_OPEN);
  const cards = ranked.map((each, place) => <CapPreview key={place} {...each} via={via} />);
  return (
    <>
      {cards.slice(0, open)}
      {cards.length > open && (
        <Disclosure title={t('others', { count: cards.length - open })}>{cards.slice(open)}</Disclosure>
      )}
    </>
  );
}
