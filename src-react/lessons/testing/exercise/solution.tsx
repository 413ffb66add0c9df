import '@testing-library/jest-dom/vitest'
import { cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { afterEach, expect, it, vi } from 'vitest'
import TagForm from './TagForm'

afterEach(cleanup)

it('starts empty', () => {
  render(<TagForm onAdd={vi.fn()} />)

  expect(screen.getByLabelText('Tag')).toHaveValue('')
})

it('disables Add while the field is empty', async () => {
  const user = userEvent.setup()
  render(<TagForm onAdd={vi.fn()} />)
  const button = screen.getByRole('button', { name: 'Add' })
  expect(button).toBeDisabled()

  await user.type(screen.getByLabelText('Tag'), 'urgent')

  expect(button).toBeEnabled()
})

it('reports the tag, and empties the field', async () => {
  const user = userEvent.setup()
  const onAdd = vi.fn()
  render(<TagForm onAdd={onAdd} />)
  const field = screen.getByLabelText('Tag')

  await user.type(field, 'urgent')
  await user.click(screen.getByRole('button', { name: 'Add' }))

  expect(onAdd).toHaveBeenCalledExactlyOnceWith('urgent')
  expect(field).toHaveValue('')
})
