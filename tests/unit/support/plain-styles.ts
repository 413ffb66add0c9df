/** jsdom computes a style very slowly, and with no stylesheet an element's own word is all there is. */
export function skipCascade() {
  globalThis.getComputedStyle = window.getComputedStyle = (element) => {
    const style = { display: element.hidden ? 'none' : element.style?.display || 'block' }
    return { ...style, getPropertyValue: (name) => style[name] ?? '' }
  }
}
