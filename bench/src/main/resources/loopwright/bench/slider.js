// Moves a slider once a frame, and gives for each move the milliseconds from its input event until
// the frame has been rendered. A browser delivers a pointer's input at the start of a frame, just
// before the animation callbacks. Here the page's callback is held back and run at that same point.
/** @fileoverview @suppress {uselessCode} The file is one expression, which the caller calls. */
async ([control, moves]) => {
  const slider = document.querySelector(`[data-control="${control}"] input[type=range]`);
  const middle = Number(slider.value);
  const request = window.requestAnimationFrame.bind(window);
  const channel = new MessageChannel();
  const times = [];
  for (let move = 0; move < moves; move++) {
    times.push(await new Promise(done => request(frame => {
      const start = performance.now();
      const callbacks = [];
      window.requestAnimationFrame = callback => callbacks.push(callback);
      slider.value = middle - 50 + Math.abs(move % 200 - 100);
      slider.dispatchEvent(new Event('input', {bubbles: true}));
      if (move % 200 === 199 || move === moves - 1) slider.dispatchEvent(new Event('change', {bubbles: true}));
      window.requestAnimationFrame = request;
      callbacks.forEach(callback => callback(frame));
      // A message is handled only after this frame's style, layout and paint.
      channel.port1.onmessage = () => done(performance.now() - start);
      channel.port2.postMessage(0);
    })));
  }
  // Or each call would start where the last one ended, and the loop would drift towards instability.
  slider.value = middle;
  ['input', 'change'].forEach(type => slider.dispatchEvent(new Event(type, {bubbles: true})));
  return times;
}
