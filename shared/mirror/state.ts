export function isVisible(element: Element): boolean {
  return element.checkVisibility?.({ visibilityProperty: true }) ?? true
}

export const isDisabled = (element: Element): boolean => element.matches(':disabled')
