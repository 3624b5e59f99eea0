import './directory.css';
import { type ReactNode, useMemo, useState } from 'react';
import type { Directory } from '../../core/directory/directory';
import { importDrafts, isTooLong, listingsOf, type KnownListing } from '../../core/directory/edits';
import { planImport, type ImportStep } from '../../core/directory/import-plan';
import { OPTIONAL_TEXTS } from '../../core/directory/person';
import { newId } from '../../device/new-id';
import type { Place, Roster, RosterRow } from '../../formats/rosters/roster';
import { navigate } from '../shell/location';
import { usePhone, useSelf } from '../shell/session';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Checkbox';
import { Disclosure } from '../ui/Disclosure';
import { Row } from '../ui/List';
import { Failure, Notice } from '../ui/Notice';
import { Paged } from '../ui/Paged';
import { Screen } from '../ui/Screen';
import { Section } from '../ui/Section';
import { Tag } from '../ui/Tag';
import { toast } from '../ui/Toast';
import { useAction } from '../ui/useAction';
import { phoneLabel, postOf } from './describe';
import { t } from './import-text';
import { t as directoryText } from './text';
import { changeDirectory } from './write';

type Change = Exclude<ImportStep<KnownListing>, { status: 'same' }>;

/** The sheet is named only where it tells two rows apart. */
function placeOf({ sheet, line }: Place, { rows }: Roster): string {
  const several = rows[0]?.sheet !== sheet || rows.at(-1)?.sheet !== sheet;
  return sheet && several ? t('sheetLine', { sheet, line }) : t('line', { line });
}

/** What the row would bring, and what it would overwrite. */
function Details({ row, step, place }: { row: RosterRow; step: Change; place: string }): ReactNode {
  const { country } = useSelf().unit;
  const { listing } = step;
  const lines = [
    postOf(listing),
    listing.phones.map((phone) => phoneLabel(phone, country)).join(', '),
    listing.deputy && `${directoryText('field.deputy')}: ${listing.deputy}`,
    ...OPTIONAL_TEXTS.map((field) => {
      const old = step.status === 'changed' && step.existing[field];
      return old && old !== listing[field] && t('was', { field: directoryText(`field.${field}`), old });
    }),
  ];
  return (
    <>
      <strong>{listing.name}</strong>
      {step.status === 'changed' && <Tag>{t('changed')}</Tag>}
      {lines.map(
        (line, i) =>
          line && (
            <span key={i} className="muted small">
              {line}
            </span>
          ),
      )}
      {row.warnings.map(({ code, value = '' }, i) => (
        <span key={i} className="import-warning small">
          {place}: {t(`warning.${code}`, { value })}
        </span>
      ))}
    </>
  );
}

interface Props {
  roster: Roster;
  directory: Directory;
  onCancel: () => void;
}

export function ImportPreview({ roster, directory, onCancel }: Props): ReactNode {
  const phone = usePhone();
  const [leftOut, setLeftOut] = useState<ReadonlySet<RosterRow>>(new Set());
  const { changes, tooLong } = useMemo(() => {
    const steps = planImport(
      listingsOf(directory),
      roster.rows.map(({ listing }) => listing),
    );
    const all = roster.rows.flatMap((row, i) => {
      const step = steps[i];
      return step && step.status !== 'same' ? { row, step, fits: !isTooLong(step.listing) } : [];
    });
    return { changes: all.filter(({ fits }) => fits), tooLong: all.filter(({ fits }) => !fits) };
  }, [directory, roster]);

  const chosen = changes.filter(({ row }) => !leftOut.has(row));
  const save = useAction(async () => {
    await changeDirectory(
      phone,
      importDrafts(
        directory,
        chosen.map(({ step }) => step),
        newId,
      ),
    );
    toast(t('done', { count: chosen.length }));
    navigate('/directory', { replace: true });
  });
  const choose = (row: RosterRow, wanted: boolean): void =>
    setLeftOut(new Set(wanted ? [...leftOut].filter((other) => other !== row) : [...leftOut, row]));

  const groups = [
    { title: t('doubtful'), items: changes.filter(({ row }) => row.warnings.length > 0) },
    { title: t('sound'), items: changes.filter(({ row }) => row.warnings.length === 0) },
  ].filter(({ items }) => items.length > 0);
  const counts = {
    new: changes.filter(({ step }) => step.status === 'new').length,
    changed: changes.filter(({ step }) => step.status === 'changed').length,
    same: roster.rows.length - changes.length - tooLong.length,
  };
  const summary = (['new', 'changed', 'same'] as const)
    .flatMap((status) => (counts[status] > 0 ? t(`count.${status}`, { count: counts[status] }) : []))
    .join(' · ');
  const action = (
    <>
      <Button onClick={onCancel}>{t('cancel')}</Button>
      {changes.length > 0 && (
        <Button variant="primary" busy={save.busy} disabled={chosen.length === 0} onClick={() => save.run()}>
          {save.busy ? t('saving') : t('confirm', { count: chosen.length })}
        </Button>
      )}
    </>
  );

  return (
    <Screen title={t('preview')} subtitle={summary} action={action}>
      <Failure of={save} />
      {counts.same === roster.rows.length && <Notice tone="good">{t('nothingNew')}</Notice>}
      {roster.columnsGuessed && <Notice tone="warning">{t('guessed')}</Notice>}
      {roster.ignoredColumns.length > 0 && (
        <Notice>{t('ignored', { names: roster.ignoredColumns.join(', ') })}</Notice>
      )}
      {tooLong.length > 0 && (
        <Notice tone="error">
          {t('tooLong', { places: tooLong.map(({ row }) => placeOf(row, roster)).join('; ') })}
        </Notice>
      )}
      {changes.length > 1 && (
        <Checkbox
          label={t('all')}
          checked={chosen.length === changes.length}
          onChange={(all) => setLeftOut(new Set(all ? [] : roster.rows))}
        />
      )}
      {groups.map(({ title, items }) => (
        <Section key={title} title={`${title} (${items.length})`}>
          <Paged label={title} items={items}>
            {({ row, step }) => (
              <li key={roster.rows.indexOf(row)} className="import-row">
                <Checkbox
                  label={<Details row={row} step={step} place={placeOf(row, roster)} />}
                  checked={!leftOut.has(row)}
                  onChange={(wanted) => choose(row, wanted)}
                />
              </li>
            )}
          </Paged>
        </Section>
      ))}
      {roster.skipped.length > 0 && (
        <Disclosure title={t('skipped', { count: roster.skipped.length })}>
          <Paged label={t('skipped', { count: roster.skipped.length })} items={roster.skipped}>
            {(row) => (
              <Row
                key={placeOf(row, roster)}
                title={`${placeOf(row, roster)}: ${t(`skip.${row.reason}`)}`}
                detail={row.text}
              />
            )}
          </Paged>
        </Disclosure>
      )}
    </Screen>
  );
}
