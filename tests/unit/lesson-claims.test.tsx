// @vitest-environment jsdom
// What lessons say in passing, where no twin shows it.
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit'
import { render } from '@testing-library/react'
import { mount } from '@vue/test-utils'
import { createPinia, defineStore } from 'pinia'
import { Activity } from 'react'
import { createPortal } from 'react-dom'
import { expect, it, vi } from 'vitest'

it('teleport: React listens on a portal’s container', () => {
  const container = document.createElement('div')
  const listen = vi.spyOn(container, 'addEventListener')
  render(createPortal(<p />, container))
  expect(listen.mock.calls.map(([type]) => type)).toContain('click')
})

it('jsx: attribute names are camelCase, where the DOM’s properties are not', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  render(<input autoComplete="off" spellCheck={false} />)
  expect(error).not.toHaveBeenCalled()
  render(<input autocomplete="off" />)
  expect(error.mock.calls[0]).toContain('autoComplete')
  error.mockRestore()
})

it('thunks: unwrap throws a plain copy, or the value given to rejectWithValue', async () => {
  const { dispatch } = configureStore({ reducer: () => null })
  const run = (body) => dispatch(createAsyncThunk('run', body)())
  const error = Object.assign(new RangeError('Too long'), { code: 'E1', fields: ['title'] })

  const copy = await run(() => Promise.reject(error))
    .unwrap()
    .catch((thrown) => thrown)
  expect(copy).toStrictEqual({
    name: 'RangeError',
    message: 'Too long',
    code: 'E1',
    stack: error.stack,
  })
  const refused = run((_, { rejectWithValue }) => rejectWithValue(error.fields))
  await expect(refused.unwrap()).rejects.toBe(error.fields)
  expect((await refused).payload).toBe(error.fields)
})

it.each([
  ['concat', ['object']],
  ['prepend', ['function', 'object']],
])('middleware: added with %s, it sees %j', (method, expected) => {
  const seen = []
  const spy = () => (next) => (action) => (seen.push(typeof action), next(action))
  configureStore({
    reducer: () => null,
    middleware: (defaults) => defaults()[method](spy),
  }).dispatch((dispatch) => dispatch({ type: 'inner' }))
  expect(seen).toEqual(expected)
})

it('middleware: an object patch merges a nested object, and Object.assign replaces it', () => {
  const store = defineStore('one', { state: () => ({ marks: { a: 1 } }) })(createPinia())
  store.$patch({ marks: { b: 2 } })
  expect(store.marks).toEqual({ a: 1, b: 2 })
  store.$patch((state) => Object.assign(state, { marks: { c: 3 } }))
  expect(store.marks).toEqual({ c: 3 })
})

it('conditionals: hidden does nothing on a component, and Activity hides it', () => {
  const Note = () => <p />
  expect(render(<Note hidden />).container.innerHTML).toBe('<p></p>')
  const { container } = render(
    <Activity mode="hidden">
      <Note />
    </Activity>,
  )
  expect(container.querySelector('p').style.display).toBe('none')
})

it.each([
  ['v-model.number="value"', '', ''],
  ['v-model.number="value"', '12px', 12],
  ['v-model="value" type="number"', '12', 12],
])('v-model-inputs: %s reads %j as %j', async (attributes, typed, expected) => {
  const wrapper = mount({ data: () => ({ value: 1 }), template: `<input ${attributes}>` })
  await wrapper.get('input').setValue(typed)
  expect(wrapper.vm.value).toBe(expected)
})
