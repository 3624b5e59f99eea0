import '../device/old-browsers';
import './ui/styles/all.css';
import { createRoot } from 'react-dom/client';
import { openPhone } from '../device/phone';
import { App } from './shell/App';
import { restoreLanguage } from './text/language';
import { isPractising, PRACTICE_KEY } from './ui/stored';
import { setTheme, storedTheme } from './ui/theme';

async function start(container: HTMLElement): Promise<void> {
  setTheme(storedTheme());
  // Spanish is better than no screen.
  await restoreLanguage().catch(console.warn);
  createRoot(container).render(<App phone={openPhone(isPractising() ? { name: PRACTICE_KEY } : {})} />);
}

void start(document.getElementById('app') ?? document.body);
