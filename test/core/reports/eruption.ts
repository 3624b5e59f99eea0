import { country } from '../room/country';
import { UNITS } from '../world';

/**
 * A fictitious red alert for a province and its two cantons. Latacunga confirms at 1 min, loses its sirens and closes
 * its log; Salcedo confirms at 9 min and logs one step; the province stays silent.
 */
export async function eruption(mode = 'real') {
  const world = await country();
  const { issue, log, write } = world;
  const sector = (name: string, about: string, mechanism: string, population?: number) =>
    write('latacunga', {
      kind: 'sector',
      about: about.padEnd(16, '_'),
      body: { name, population, main: [{ mechanism }], backup: [] },
    });
  await sector('La Ribera', 'ribera', 'sirens', 1200);
  await sector('El Cañón', 'canon', 'community-alarms', 30_000);
  await sector('Loma Alta', 'loma', 'community-alarms');

  const alert = await issue('ec/volcano/red', [UNITS.cotopaxi], { mode });
  const result = (who, after, step, mechanism, outcome, note?) =>
    log(who, 'result', alert, after, { step, mechanism, outcome, note });
  await log('latacunga', 'receipt', alert, 60);
  await result('latacunga', 300, '5', 'sirens', 'failed', '=1+1 sin energía');
  await result('latacunga', 420, '8', 'community-alarms', 'working');
  await result('latacunga', 421, '9', 'loudspeaker', 'partial');
  await result('latacunga', 430, '11', 'television', 'skipped');
  await log('latacunga', 'form', alert, 800, { observations: '@Revisar las baterías' });
  await log('latacunga', 'closing', alert, 900);
  await log('salcedo', 'receipt', alert, 540);
  await result('salcedo', 600, '5', 'sirens', 'working');
  return { ...world, alert, result };
}
