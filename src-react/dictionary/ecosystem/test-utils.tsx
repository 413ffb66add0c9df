import '@testing-library/jest-dom/vitest'
import { render, screen } from '@testing-library/react'
import { expect, it } from 'vitest'
import { Profile } from '../parts/components'

it('shows the profile', () => {
  render(<Profile />)
  expect(screen.getByText('Profile')).toBeInTheDocument()
})
