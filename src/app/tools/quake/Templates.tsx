import { type ReactNode, useState } from 'react';
import { blanksSaid } from '../../../core/alerts/choices';
import { findProtocol } from '../../../core/protocols/lookup';
import { inMode } from '../../../core/protocols/scripts';
import { quakeValues, utcBeside } from '../../../core/protocols/tools/quake-blanks';
import { formatTime } from '../../../core/time/zoned';
import { scriptsIn } from '../../protocols/contents';
import { ScriptCard } from '../../protocols/ScriptCard';
import { useReading } from '../../protocols/useReading';
import { useSelf } from '../../shell/session';
import { useNow } from '../../shell/useNow';
import { say } from '../../text/language';
import { Choices } from '../../ui/Choices';
import { Disclosure } from '../../ui/Disclosure';
import { Screen } from '../../ui/Screen';
import { quakeIn, type Setting } from '../setting';
import { t } from '../text';
import { CentreFigures } from './CentreFigures';

/** Each level's messages, bulletins and situation reports, filled with what is known of the quake. */
export function Templates({ pack, mode, activation, query, back }: Setting): ReactNode {
  const { zone } = useSelf().unit;
  const now = useNow(30);
  const quake = quakeIn(query);
  const reading = useReading(pack, `templates.${mode}.${quake.time ?? ''}`);
  const [chosen, setChosen] = useState(activation?.current.alert.body.procedure);
  const protocol = findProtocol([pack], chosen);
  const issued = pack.templates && {
    [pack.templates.issuedTime]: formatTime(now, zone),
    [pack.templates.issuedUtc]: utcBeside(now, zone),
  };
  const values = {
    ...reading.values,
    ...issued,
    ...(activation && blanksSaid(activation)),
    ...quakeValues(pack, quake, zone),
  };
  return (
    <Screen title={t('templates.title')} back={back}>
      <CentreFigures path="/tools/templates" mode={mode} query={query} />
      <Choices
        label={t('templates.level')}
        hint={t('templates.hint')}
        options={pack.procedures.map(({ id, name }) => ({ value: id, label: say(name) }))}
        value={chosen}
        onChange={setChosen}
      />
      {protocol && (
        <div className="stack tight">
          {scriptsIn(protocol).map((script) => (
            <Disclosure key={script.id} title={say(script.name)}>
              <ScriptCard
                {...{ pack, protocol, mode, values }}
                script={inMode(protocol, script, mode)}
                draftKey={activation?.current.names[0] ?? reading.draftKey}
                untitled
              />
            </Disclosure>
          ))}
        </div>
      )}
    </Screen>
  );
}
