import type { Description } from '../../../shared/sandbox/typescript/answers'

/** An element whose strings all stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

/** The body of a tooltip for a type or a signature. */
export function renderDescription({ code, active, documentation }: Description): HTMLElement {
  const parts = active
    ? [
        code.slice(0, active.from),
        element('b', {}, code.slice(active.from, active.to)),
        code.slice(active.to),
      ]
    : [code]
  const prose = documentation
    .split('`')
    .map((part, index) => (index % 2 ? element('code', {}, part) : part))
  return element(
    'div',
    { className: 'description' },
    element('code', {}, ...parts),
    documentation && element('p', {}, ...prose),
  )
}
