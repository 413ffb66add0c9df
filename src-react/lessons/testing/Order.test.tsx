import '@testing-library/jest-dom/vitest'
import { cleanup, render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { afterEach, expect, it, vi } from 'vitest'
import Order from './Order'

afterEach(cleanup)

it('counts each press', async () => {
  const user = userEvent.setup()
  render(<Order />)

  await user.click(screen.getByRole('button', { name: 'More' }))

  expect(screen.getByRole('status')).toHaveTextContent('2')
})

it('reports the order', async () => {
  const user = userEvent.setup()
  const onOrder = vi.fn()
  render(<Order onOrder={onOrder} />)

  await user.click(screen.getByRole('button', { name: 'More' }))
  await user.click(screen.getByRole('button', { name: 'Order' }))

  expect(onOrder).toHaveBeenCalledExactlyOnceWith(2)
})
