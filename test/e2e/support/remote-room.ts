import { alertFrom } from '../../../src/core/alerts/revise';
import { protocol } from '../../packs';
import { serve } from './server';
import { test as base } from './test';

interface RemoteRoom {
  /** A link that makes a phone Latacunga's. */
  invitation: string;
  /** Declares that level of Cotopaxi for Latacunga. */
  issue: (level: string) => Promise<unknown>;
}

/** A server whose room has no browser, for stories that are about the phone. */
export const test = base.extend<{ room: RemoteRoom }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  room: async ({}, use) => {
    const server = await serve();
    try {
      const admin = await server.administrator();
      const unit = await admin.addUnit('Latacunga');
      const issue = async (level: string) => {
        const draft = alertFrom(protocol(`ec/volcano/${level}`), {
          origin: 'room',
          declared: Math.floor(Date.now() / 1000),
          // The room's form fills one in, and it takes four lines above the steps.
          instruction:
            'Evacue y diríjase al punto de encuentro. Permanezca en zona segura e infórmese por fuentes oficiales.',
          blanks: { volcano: 'Cotopaxi' },
        });
        return admin.sync(await admin.write({ ...draft, to: [unit] }));
      };
      await use({ invitation: await admin.invite('staff', unit), issue });
    } finally {
      await server.dispose();
    }
  },
});
