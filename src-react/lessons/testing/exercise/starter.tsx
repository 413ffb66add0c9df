import '@testing-library/jest-dom/vitest'
import { cleanup, render, screen } from '@testing-library/react'
// eslint-disable-next-line @typescript-eslint/no-unused-vars
import userEvent from '@testing-library/user-event'
import { afterEach, expect, it, vi } from 'vitest'
import TagForm from './TagForm'

afterEach(cleanup)

it('starts empty', () => {
  render(<TagForm onAdd={vi.fn()} />)

  expect(screen.getByLabelText('Tag')).toHaveValue('')
})
