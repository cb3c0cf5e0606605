/**
 * Runs in the page, so it closes over nothing. Shows `<p><a class="c"><b>` under a sheet, enters its state, and gives
 * what the `a` looks like at each of the times, in ms. The class `on` stands for `:hover` and `:focus` too.
 */
export function watch({ css, times }) {
  document.body.innerHTML = `<style>p, a, b { display: block; width: 100px; height: 100px; margin: 0 }
    ${css.replace(/:hover|:focus/g, '.on')}</style><p><a class="c"><b></b></a></p>`;
  const element = document.querySelector('a');
  element.getBoundingClientRect();
  for (const each of [element, element.parentElement]) each.classList.add('on');
  const animations = element.getAnimations();
  return times.map((time) => {
    for (const animation of animations) animation.currentTime = time;
    const { transform, translate, rotate, scale } = getComputedStyle(element);
    const { x, y, width, height } = element.getBoundingClientRect();
    return { transform, translate, rotate, scale, x, y, width, height, running: animations.length };
  });
}

/** Runs in the page. Scrolls an element across a scroll container, and gives its matrix at each pixel of the way. */
export async function watchScrolling({ css, from, to }) {
  document.body.innerHTML = `<style>${css} a { display: block; height: 20px; margin: 60px 0;
    animation: a linear both; animation-timeline: view() }</style><div style="height: 60px; overflow: auto"><a></a></div>`;
  const matrices = [];
  for (let top = from; top <= to; top++) {
    document.querySelector('div').scrollTop = top;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    matrices.push([
      ...new DOMMatrix(getComputedStyle(document.querySelector('a')).transform).toFloat64Array(),
    ]);
  }
  return matrices;
}
