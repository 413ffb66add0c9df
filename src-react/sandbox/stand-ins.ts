import { createElement, isValidElement, type ReactNode } from 'react'
import {
  absentFields,
  BOX_STYLE,
  createStandIn,
  LABEL_STYLE,
  type Disguise,
  type StandIn,
} from '../../shared/sandbox/frame/stand-in'

const disguise: Disguise = {
  fields: () =>
    absentFields(
      'defaultProps propTypes contextType contextTypes childContextTypes getDerivedStateFromProps render type',
    ),
  render(label, args) {
    // React calls a component with its props, and with nothing in second place.
    const [props, second] = args
    if (args.length !== 2 || second !== undefined || !/^[A-Z]/.test(label)) return undefined
    const content = Object.entries(props ?? {}).flatMap(([key, value]): ReactNode[] =>
      isValidElement(value) || (key === 'children' && typeof value !== 'function') ? [value] : [],
    )
    return createElement(
      'span',
      { 'data-placeholder': label, style: BOX_STYLE },
      createElement('small', { style: LABEL_STYLE }, label),
      ' ',
      ...content,
    )
  },
}

export const standIn = (label: string): StandIn => createStandIn(label, disguise)
