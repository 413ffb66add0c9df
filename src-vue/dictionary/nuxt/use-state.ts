import { useState } from '#imports'

export const useTheme = () => useState('theme', () => 'light')
