import { mount } from '@vue/test-utils'
import { expect, it } from 'vitest'
import TagForm from './TagForm.vue'

it('starts empty', () => {
  expect(mount(TagForm).get('input').element.value).toBe('')
})

it('disables Add while the field is empty', async () => {
  const wrapper = mount(TagForm)
  expect(wrapper.get('button').element.disabled).toBe(true)

  await wrapper.get('input').setValue('urgent')

  expect(wrapper.get('button').element.disabled).toBe(false)
})

it('reports the tag, and empties the field', async () => {
  const wrapper = mount(TagForm)

  await wrapper.get('input').setValue('urgent')
  await wrapper.get('form').trigger('submit')

  expect(wrapper.emitted('add')).toEqual([['urgent']])
  expect(wrapper.get('input').element.value).toBe('')
})
