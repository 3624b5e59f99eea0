// Runs in the page. Its times are the page's `performance.now()`, which starts at the navigation.
(() => {
  const find = (selector, text) =>
    [...document.querySelectorAll(selector)].some(({ textContent }) => textContent.includes(text));

  /** Gives the time just after the frame that first paints this text. */
  function painted(selector, text) {
    return new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!find(selector, text)) return;
        observer.disconnect();
        // A message posted from a frame's callback is delivered once that frame has been laid out and painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now());
        requestAnimationFrame(() => port2.postMessage(0));
      });
      observer.observe(document, { childList: true, characterData: true, subtree: true });
    });
  }

  globalThis.stopwatch = {
    /** Call it as the page starts. */
    fromStart(selector, text) {
      this.result = painted(selector, text);
    },
    /** Call it before the tap. */
    fromTap(selector, text) {
      if (find(selector, text)) throw new Error(`"${text}" is on screen before the tap.`);
      let tapped;
      addEventListener('click', ({ timeStamp }) => (tapped = timeStamp), { capture: true, once: true });
      this.result = painted(selector, text).then((time) => time - tapped);
    },
  };
})();
