import type { ReactNode } from 'react';
import type { Phase, StageEstimate } from '../../../core/protocols/tools/cyclone';
import type { CycloneRules } from '../../../core/protocols/tools/cyclone-schema';
import { t } from '../text';

interface Props {
  rules: CycloneRules;
  phase: Phase;
  estimate: StageEstimate | undefined;
}

/** The protocol's table on its side, since six columns fit a phone and ten do not. */
export function StageTable({ rules, phase, estimate }: Props): ReactNode {
  const { columns, cells } = rules[phase];
  const stages = [...new Set(cells.flat())];
  return (
    <div className="stack tight">
      <table className="tools-table figures">
        <caption>{t(`cyclone.table.${phase}`)}</caption>
        <thead>
          <tr>
            <th scope="col">{t(`cyclone.unit.${phase}`)}</th>
            {rules.rows.map((start, row) => (
              <th key={start} scope="col" className={row === estimate?.row ? 'marked' : undefined}>
                {t(row < rules.rows.length - 1 ? 'cyclone.from' : 'cyclone.top', { start })}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {columns.map(({ from, to }, column) => (
            <tr key={from}>
              <th scope="row" className={column === estimate?.column ? 'marked' : undefined}>
                {to === null ? `> ${from}` : `${from}–${to}`}
              </th>
              {cells.map((line, row) => {
                const stage = line[column];
                const marked = row === estimate?.row && column === estimate.column;
                return (
                  stage && (
                    <td key={row} data-level={stage} aria-current={marked || undefined}>
                      <span aria-hidden>{t(`cyclone.short.${stage}`)}</span>
                      <span className="unseen">{t(`cyclone.stage.${stage}`)}</span>
                    </td>
                  )
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted small">
        {stages.map((stage) => `${t(`cyclone.short.${stage}`)}: ${t(`cyclone.stage.${stage}`)}`).join(' · ')}.{' '}
        {t('cyclone.line')}
      </p>
    </div>
  );
}
