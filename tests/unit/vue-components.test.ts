// @vitest-environment jsdom
import { mount } from '@vue/test-utils'
import { expect, it } from 'vitest'
import { countTasks } from '../../shared/tasks'
import TaskFilters from '../../src-vue/tasks/TaskFilters.vue'
import TaskList from '../../src-vue/tasks/TaskList.vue'
import TaskManager from '../../src-vue/tasks/TaskManager.vue'
import { task } from './support/tasks'

const manager = () => mount(TaskManager, { props: { totals: countTasks([]) } })
const list = () => mount(TaskList, { props: { tasks: [task('a'), task('b')] } })

it('TaskManager emits the title and clears the field', async () => {
  const wrapper = manager()
  await wrapper.get('input').setValue('Milk')
  await wrapper.get('form').trigger('submit')
  expect(wrapper.emitted('add')).toEqual([['Milk']])
  expect(wrapper.get('input').element.value).toBe('')
})

it('TaskManager keeps a title that is too long, and says why', async () => {
  const wrapper = manager()
  await wrapper.get('input').setValue('x'.repeat(2001))
  await wrapper.get('form').trigger('submit')
  expect(wrapper.emitted('add')).toBeUndefined()
  expect(wrapper.get('[role=alert]').text()).toContain('at most 2,000')
  expect(wrapper.get('input').element.value).toHaveLength(2001)
})

it('TaskList passes on what its rows emit', async () => {
  const wrapper = list()
  await wrapper.get('[aria-label="Task b"]').setValue(true)
  await wrapper.get('[aria-label="Move up: Task b"]').trigger('click')
  await wrapper.get('[aria-label="Delete: Task a"]').trigger('click')
  expect(wrapper.emitted()).toMatchObject({ toggle: [['b']], move: [['b', 'up']], remove: [['a']] })
})

it.each([
  [{ key: 'Enter' }, [['a', 'New']], false],
  [{ key: 'Escape' }, undefined, false],
  [{ key: 'Enter', isComposing: true }, undefined, true],
])('an edit ended by %o', async (key, renames, staysOpen) => {
  const wrapper = list()
  await wrapper.get('label').trigger('dblclick')
  await wrapper.get('.edit').setValue('New')
  await wrapper.get('.edit').trigger('keydown', key)
  expect(wrapper.emitted('rename')).toEqual(renames)
  expect(wrapper.find('li.editing').exists()).toBe(staysOpen)
})

it('TaskFilters works with v-model', async () => {
  const wrapper = mount(TaskFilters, { props: { modelValue: 'active' } })
  expect(wrapper.get('.selected').text()).toBe('Active')
  await wrapper.get('[href="#/completed"]').trigger('click')
  expect(wrapper.emitted('update:modelValue')).toEqual([['completed']])
})
