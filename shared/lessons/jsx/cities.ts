export const oslo = {
  name: 'Oslo',
  celsius: 4,
  humidity: 80,
  tip: 'Take a <strong>warm coat</strong>.',
}

export const cairo = {
  name: 'Cairo',
  celsius: 31,
  humidity: 35,
  tip: 'Take a <strong>sun hat</strong>.',
}
