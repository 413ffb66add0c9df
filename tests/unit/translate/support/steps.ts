// A sample's steps.json: what a user does, and what they must then find.
import { getByLabelText, queryAllByText } from '@testing-library/dom'
import { expect } from 'vitest'
import { choose, click, fill, key, leave, tick, wait } from './gestures'
import { shown } from './record'

const text = () => shown(document.body).replace(/\s+/g, ' ')

const STEPS = {
  click,
  tick,
  key,
  choose,
  leave,
  wait,
  type: fill,
  see: (wanted) => () => expect(text()).toContain(wanted),
  notSee: (unwanted) => () => expect(text()).not.toContain(unwanted),
  focus: (label) => () => expect(document.activeElement).toBe(getByLabelText(document.body, label)),
  style: (content, property, value) => () =>
    expect(
      getComputedStyle(queryAllByText(document.body, content)[0]).getPropertyValue(property),
    ).toBe(value),
  attribute: (selector, name, value) => () =>
    expect(document.querySelector(selector).getAttribute(name)).toBe(value),
  stored: (key, text) => () => expect(localStorage.getItem(key)).toBe(text),
  at: (address) => () => expect(location.href.slice(location.origin.length)).toBe(address),
}

export const gesturesOf = (steps) => steps.map(([name, ...args]) => STEPS[name](...args))
