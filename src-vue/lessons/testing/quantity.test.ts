import { expect, it } from 'vitest'
import { quantityReducer } from '../../../shared/lessons/testing/quantity'

it('never goes below one', () => {
  expect(quantityReducer(2, 'fewer')).toBe(1)
  expect(quantityReducer(1, 'fewer')).toBe(1)
})
