import { useState } from 'react'

function readDraft() {
  if (typeof window === 'undefined') return ''
  return localStorage.getItem('draft') ?? ''
}

export function useDraft() {
  return useState(readDraft)
}
