import { mount } from '@vue/test-utils'
import { expect, it } from 'vitest'
import Order from './Order.vue'

it('counts each press', async () => {
  const wrapper = mount(Order)

  await wrapper.get('[data-test=more]').trigger('click')

  expect(wrapper.get('output').text()).toBe('2')
})

it('reports the order', async () => {
  const wrapper = mount(Order)

  await wrapper.get('[data-test=more]').trigger('click')
  await wrapper.get('[data-test=order]').trigger('click')

  expect(wrapper.emitted('order')).toEqual([[2]])
})
