import type { Expectation } from '../../lessons/checks'

export const exercise: Expectation[] = [
  {
    that: 'Each row is a component named TaskItem.',
    run: (page) => page.ensure('three of TaskItem', () => page.renders('TaskItem') >= 3),
  },
]
