import type { ReactNode } from 'react';
import { type LogRow, signatureBoxes } from '../../core/activations/logbook';
import type { Pack } from '../../core/protocols/pack';
import type { BodyOf } from '../../core/records/catalogue';
import { formatDate, formatTime } from '../../core/time/zoned';
import { Byline } from '../alert/Byline';
import { useOwnPack, useSelf } from '../shell/session';
import { say } from '../text/language';
import { Button } from '../ui/Button';
import { Card } from '../ui/Card';
import { Facts } from '../ui/Facts';
import { Failure, Notice } from '../ui/Notice';
import type { LogProps } from './NamedLogbook';
import { t } from './text';
import { useSettle } from './useSettle';

/** The protocol's own signature boxes, or the usual two where it has no form. */
export function signerTitles(pack: Pack | undefined): string[] {
  const boxes = signatureBoxes(pack);
  return boxes.length > 0 ? boxes : [t('form.preparedBy'), t('form.reviewedBy')];
}

function typedFacts(form: BodyOf<'form'>, pack: Pack | undefined): [string, ReactNode][] {
  const prose = (text: string | undefined): ReactNode => (
    <span className="prose">{text || t('form.blank')}</span>
  );
  return [
    [t('form.technician'), prose(form.technician)],
    [t('form.background'), prose(form.background)],
    [t('form.observations'), prose(form.observations)],
    ...signerTitles(pack).map((title, i): [string, ReactNode] => [
      title,
      prose([form.signers?.[i]?.name, form.signers?.[i]?.position].filter(Boolean).join(', ')),
    ]),
  ];
}

/** The official form's fields other than its rows. Where two phones typed them, both versions. */
export function FormFacts({ logbook }: Pick<LogProps, 'logbook'>): ReactNode {
  const { zone } = useSelf().unit;
  const pack = useOwnPack();
  const settle = useSettle();
  const { forms } = logbook;
  const moment = (row: LogRow | undefined): string | undefined =>
    row &&
    `${formatDate(row.time, zone)} ${formatTime(row.time, zone, { seconds: true })}${row.doubtful ? ` (${t('form.doubtful')})` : ''}`;
  const mechanisms = logbook.mechanisms.map((id) =>
    say(pack?.mechanisms.find((each) => each.id === id)?.name ?? { es: id, en: id }),
  );
  const [last] = forms.slice(-1);

  return (
    <>
      <Card>
        <Facts
          items={[
            [t('form.institution'), logbook.institution],
            [t('form.mode'), t(`mode.${logbook.mode}`)],
            [t('form.mechanisms'), mechanisms.join(', ') || t('form.none')],
            [t('form.start'), moment(logbook.start) ?? t('state.unconfirmed')],
            [t('form.end'), moment(logbook.end) ?? t('state.open')],
            ...(forms.length > 1 ? [] : typedFacts(logbook, pack)),
          ]}
        />
        {forms.length === 1 && last && <Byline record={last} />}
      </Card>
      {forms.length > 1 && (
        <>
          <Notice tone="warning">{t('form.disputed')}</Notice>
          {forms.map((form) => (
            <Card key={form.id}>
              <Facts items={typedFacts(form.body, pack)} />
              <Byline record={form} />
              <Button busy={settle.busy} onClick={() => settle.run(form, forms)}>
                {t('row.keep')}
              </Button>
            </Card>
          ))}
          <Failure of={settle} />
        </>
      )}
    </>
  );
}
