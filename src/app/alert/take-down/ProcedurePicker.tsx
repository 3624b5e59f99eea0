import './take-down.css';
import { type ReactNode, useEffect, useRef } from 'react';
import { cancellationOf, protocolsOf, windsDown } from '../../../core/alerts/choices';
import { findProtocol } from '../../../core/protocols/lookup';
import type { Blank, Pack } from '../../../core/protocols/pack';
import { LIMITS } from '../../../core/records/limits';
import { say } from '../../text/language';
import { type Choice, Choices } from '../../ui/Choices';
import { TextField } from '../../ui/Field';
import { hazardIcon } from '../../ui/hazard-icon';
import { levelIcon } from '../../ui/LevelBadge';
import { type AlertForm, PLAIN_END } from './form';
import { t } from './text';

const OTHER = '\n';

/** A blank's usual values are one tap each, where the list on a script's field would take three. */
function Subject({
  blank,
  value,
  onChange,
}: {
  blank: Blank;
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  const { options = [], kind } = blank;
  const label = say(blank.label);
  const typing = options.length === 0 || (value !== '' && !options.includes(value));
  const chips = options.map((value) => ({ value, label: value.charAt(0).toUpperCase() + value.slice(1) }));
  return (
    <>
      {options.length > 0 && (
        <Choices
          label={label}
          options={kind === 'choice' ? chips : [...chips, { value: OTHER, label: t('other') }]}
          value={typing ? OTHER : value}
          onChange={onChange}
        />
      )}
      {typing && (
        <TextField
          label={options.length > 0 ? t('otherName') : label}
          autoComplete="off"
          maxLength={LIMITS.line}
          value={value === OTHER ? '' : value}
          onChange={(typed) => onChange(typed || (options.length > 0 ? OTHER : ''))}
        />
      )}
    </>
  );
}

/** Scrolls to a question when the answer before it changes, but not for a form that opens already filled. */
function Question({ after, children }: { after: string; children: ReactNode }): ReactNode {
  const place = useRef<HTMLDivElement>(null);
  const seen = useRef(after);
  useEffect(() => {
    if (after && seen.current !== after) place.current?.scrollIntoView({ block: 'start' });
    seen.current = after;
  }, [after]);
  return (
    <div ref={place} className="take-down-question stack">
      {children}
    </div>
  );
}

interface Props {
  pack: Pack;
  form: AlertForm;
  onChange: (change: Partial<AlertForm>) => void;
  /** It follows another revision, so it may also cancel. */
  follows?: boolean;
  /** The hazard is not to be changed. */
  fixed?: boolean;
  /** Neither is the level. */
  settled?: boolean;
  /** The questions that follow, brought into view when the last tap here is made. */
  children?: ReactNode;
}

/** Hazard, then level, then what the alert is about. */
export function ProcedurePicker({
  pack,
  form,
  onChange,
  follows,
  fixed,
  settled,
  children,
}: Props): ReactNode {
  const protocols = protocolsOf(pack, form.hazard);
  const levels: Choice<string>[] = protocols
    .filter((each) => follows || !windsDown(each) || each.procedure.id === form.procedure)
    .map(({ procedure, level }) => ({
      value: procedure.id,
      label: say(level.name),
      colour: level.colour,
      icon: levelIcon(level),
    }));
  if ((follows && !protocols.some(cancellationOf)) || form.procedure === PLAIN_END) {
    levels.push({ value: PLAIN_END, label: t('plainEnd'), icon: levelIcon({ severity: 0, ends: true }) });
  }
  const subject = findProtocol([pack], form.procedure)?.procedure.subject ?? [];
  const last = subject.at(-1) ?? '';
  const tapped = pack.blanks[last]?.options?.find((option) => option === form.blanks[last]);

  return (
    <>
      {!fixed && pack.hazards.length > 1 && (
        <Choices
          label={t('hazard')}
          layout="grid"
          options={pack.hazards.map(({ id, name }) => ({
            value: id,
            label: say(name),
            icon: hazardIcon(id),
          }))}
          value={form.hazard}
          onChange={(hazard) => onChange({ hazard, procedure: '' })}
        />
      )}
      <Question after={form.hazard}>
        {levels.length > 0 && !settled && (
          <Choices
            label={t('level')}
            layout="rows"
            options={levels}
            value={form.procedure}
            onChange={(procedure) => onChange({ procedure })}
          />
        )}
      </Question>
      <Question after={form.procedure}>
        {subject.map((id) => {
          const blank = pack.blanks[id];
          return (
            blank && (
              <Subject
                key={id}
                blank={blank}
                value={form.blanks[id] ?? ''}
                onChange={(value) => onChange({ blanks: { ...form.blanks, [id]: value } })}
              />
            )
          );
        })}
      </Question>
      <Question after={tapped ?? ''}>{children}</Question>
    </>
  );
}
