export const groceries = [
  { id: 1, name: 'Apples' },
  { id: 2, name: 'Bread' },
  { id: 3, name: 'Cheese' },
  { id: 4, name: 'Dates' },
]
