export const BOOKS = [
  'Winter Bees',
  'Salt Roads',
  'Low Tide',
  'Paper Moons',
  'Two Owls',
  'Slow Trains',
  'Tall Grass',
]
