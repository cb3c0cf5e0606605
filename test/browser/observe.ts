/** Runs in the page, so it can close over nothing. */
export function observeInPage(groups) {
  function answer({ declarations, properties, variables, sizes, animated, partners, progresses }) {
    const element = document.body.appendChild(document.createElement('div'));
    const { style } = element;
    const computed = getComputedStyle(element);
    for (const [name, value] of [...Object.entries(variables), ...declarations])
      style.setProperty(name, value);
    const answers = [String(properties.filter((name) => style.getPropertyValue(name) !== ''))];
    answers.push(String(element.computedStyleMap().get('transform').is2D));
    for (const { width, height, fontSize } of sizes.toReversed()) {
      Object.assign(style, { width: `${width}px`, height: `${height}px`, fontSize: `${fontSize}px` });
      answers.push(...properties.map((name) => computed.getPropertyValue(name)));
    }
    const key = animated.replace(/-(.)/, (_, letter) => letter.toUpperCase());
    for (const partner of partners) {
      // With no first keyframe, it starts from the element's own value, as a transition does.
      const animation = element.animate({ [key]: partner }, 1000);
      animation.pause();
      for (const progress of progresses) {
        animation.currentTime = progress * 1000;
        answers.push(computed.getPropertyValue(animated));
      }
      animation.cancel();
    }
    element.remove();
    return answers;
  }
  return groups.map((questions) => questions.flatMap(answer));
}
