// What jsdom lacks. Import this first in a component test.
import 'fake-indexeddb/auto';
import { cleanup } from '@testing-library/react';
import { afterEach } from 'vitest';

HTMLDialogElement.prototype.showModal = function () {
  this.open = true;
};
HTMLDialogElement.prototype.close = function () {
  this.open = false;
};
Element.prototype.scrollIntoView = () => {};
window.scrollTo = () => {};
window.matchMedia = () => ({ matches: false }) as MediaQueryList;
Object.assign(globalThis, { isSecureContext: true });

afterEach(() => {
  cleanup();
  localStorage.clear();
  history.replaceState(null, '', '#/');
});
