import { render, screen } from '@testing-library/react'
import { expect, it } from 'vitest'
import { Profile } from '../parts/components'

it('shows the profile', () => {
  render(<Profile />)
  expect(screen.queryByText('Profile')).not.toBeNull()
})
