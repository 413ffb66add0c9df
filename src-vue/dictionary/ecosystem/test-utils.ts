import { mount } from '@vue/test-utils'
import { expect, it } from 'vitest'
import Profile from '../parts/Profile.vue'

it('shows the profile', () => {
  const wrapper = mount(Profile)
  expect(wrapper.text()).toContain('Profile')
})
