import { useState } from 'react'

export function useDraft() {
  return useState(() => localStorage.getItem('draft') ?? '')
}
