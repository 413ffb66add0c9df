// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { userEvent as user } from '@testing-library/user-event'
import { afterEach, expect, it, vi } from 'vitest'
import { countTasks } from '../../shared/tasks'
import { TaskFilters } from '../../src-react/tasks/TaskFilters'
import { TaskList } from '../../src-react/tasks/TaskList'
import { TaskManager } from '../../src-react/tasks/TaskManager'
import { task } from './support/tasks'

afterEach(cleanup)

function manager() {
  const onAdd = vi.fn()
  render(<TaskManager totals={countTasks([])} onAdd={onAdd} />)
  return { onAdd, field: screen.getByLabelText('New task') }
}

function list() {
  const callbacks = { onToggle: vi.fn(), onRename: vi.fn(), onMove: vi.fn(), onRemove: vi.fn() }
  render(<TaskList tasks={[task('a'), task('b')]} {...callbacks} />)
  return callbacks
}

it('TaskManager calls back with the title and clears the field', async () => {
  const { onAdd, field } = manager()
  await user.type(field, 'Milk{Enter}')
  expect(onAdd.mock.calls).toEqual([['Milk']])
  expect(field.value).toBe('')
})

it('TaskManager keeps a title that is too long, and says why', async () => {
  const { onAdd, field } = manager()
  fireEvent.change(field, { target: { value: 'x'.repeat(2001) } })
  await user.click(screen.getByRole('button', { name: 'Add' }))
  expect(onAdd).not.toHaveBeenCalled()
  expect(screen.getByRole('alert').textContent).toContain('at most 2,000')
  expect(field.value).toHaveLength(2001)
})

it('TaskList hands its callbacks to the rows', async () => {
  const { onToggle, onMove, onRemove } = list()
  for (const name of ['Task b', 'Move up: Task b', 'Delete: Task a'])
    await user.click(screen.getByLabelText(name))
  expect([onToggle, onMove, onRemove].map(({ mock }) => mock.calls)).toEqual([
    [['b']],
    [['b', 'up']],
    [['a']],
  ])
})

it.each([
  [{ key: 'Enter' }, [['a', 'New']], false],
  [{ key: 'Escape' }, [], false],
  [{ key: 'Enter', isComposing: true }, [], true],
])('an edit ended by %o', async (key, renames, staysOpen) => {
  const { onRename } = list()
  await user.dblClick(screen.getByText('Task a'))
  fireEvent.change(screen.getByLabelText('Edit task'), { target: { value: 'New' } })
  fireEvent.keyDown(screen.getByLabelText('Edit task'), key)
  expect(onRename.mock.calls).toEqual(renames)
  expect(screen.queryByLabelText('Edit task') !== null).toBe(staysOpen)
})

it('TaskFilters is controlled by its value', async () => {
  const onChange = vi.fn()
  render(<TaskFilters value="active" onChange={onChange} />)
  await user.click(screen.getByText('Completed'))
  expect(onChange.mock.calls).toEqual([['completed']])
  expect(screen.getByRole('link', { current: true }).textContent).toBe('Active')
})
