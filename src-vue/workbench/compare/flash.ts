import type { Framework } from '../../../shared/helpers/framework'

const REDUCED_MOTION = matchMedia('(prefers-reduced-motion: reduce)')

export const flashesByDefault = !REDUCED_MOTION.matches

/** Outlines an element for a moment. An animation object leaves the DOM untouched. */
export function flash(element: Element | null, framework: Framework): void {
  const outline = (colour: string): Keyframe => ({
    outline: `2px solid ${colour}`,
    outlineOffset: '-2px',
    borderRadius: '8px',
  })
  const start = outline(`color-mix(in srgb, var(--${framework}) 70%, transparent)`)
  element?.animate([start, REDUCED_MOTION.matches ? start : outline('transparent')], {
    duration: 800,
    easing: 'ease-in',
  })
}
